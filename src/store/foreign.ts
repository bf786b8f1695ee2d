// Which objects the model holds but does not own.
//
// The rule: an instance is a value, like a Date, when it is of a well-known library, or when nothing shows a way to
// edit it. It then has a primitive form, a comparison or a `toJSON`, no public field, no setter, and no method that
// changes a field. In doubt it is a view model, since one that is not observed loses its edits in silence.
//
// The fields of a value are its library's business: caches, and zones and locales that the whole page shares. So the
// kit never observes a value, looks inside it for changes, or writes into it or anything that it holds. `isRecord`
// is false for one, so every walk over the data stops there.
import { isObject, kindOf, raw } from './observer.js';
import { classMembers } from './reflection.js';
import { valueTypeOf } from './value-types.js';

type Members = Record<PropertyKey, unknown>;
type Verdict = 'value' | 'value if it has no public field' | 'model';

const COMPARISONS = ['equals', 'eq', 'isSame', 'isEqualTo'];

/** Methods that together tell a library's class. These have public fields, or methods that assign to their fields. */
const LIBRARIES = [
  ['toISO', 'reconfigure'], // Luxon's dates and durations
  ['abutsStart', 'engulfs'], // Luxon's intervals
  ['offsetName', 'formatOffset'], // Luxon's zones
  ['isSame', 'startOf', 'utcOffset'], // Day.js and Moment
  ['humanize', 'asMilliseconds'], // their durations
  ['plus', 'times', 'toExponential'], // decimal.js, big.js and bignumber.js
  ['toFraction', 'toContinued'], // Fraction.js
];

/** How a method's source changes a field of `this`: by assigning, by stepping, or through a list's own methods. */
const EDITS = [
  /\bthis\.[#\w$.[\]]+\s*(\+\+|--|[-+*/%&|^]*=(?!=))/,
  /(\+\+|--|\bdelete |\.assign\()this\b/,
  /\bthis\.[#\w$.]+\.(push|pop|shift|unshift|splice|set|add|delete|clear)\(/,
];

/** By prototype, so that each class is examined once. */
const verdicts = new WeakMap<object, Verdict>();

function judge(prototype: object): Verdict {
  const members = classMembers(prototype);
  const hasMethod = (name: PropertyKey): boolean => typeof members.get(name)?.value === 'function';
  if (LIBRARIES.some((methods) => methods.every(hasMethod))) return 'value';
  if (!hasMethod('valueOf') && !hasMethod(Symbol.toPrimitive)) return 'model';
  if (!COMPARISONS.some(hasMethod) && !hasMethod('toJSON')) return 'model';
  const canEdit = [...members].some(([name, { set, value }]) => {
    const isMethod = name !== 'constructor' && hasMethod(name);
    return set || (isMethod && EDITS.some((edit) => edit.test(String(value))));
  });
  return canEdit ? 'model' : 'value if it has no public field';
}

/** Whether an original object is a value by the rule above, whether or not its type is registered. */
function looksLikeValue(original: object): boolean {
  const prototype = Object.getPrototypeOf(original) as Members | null;
  if (!prototype || prototype === Object.prototype) return false;
  let verdict = verdicts.get(prototype);
  if (!verdict) {
    verdict = judge(prototype);
    verdicts.set(prototype, verdict);
  }
  if (verdict === 'model' || kindOf(original) === 'Date') return false;
  return verdict === 'value' || Object.keys(original).every((key) => /^[_$]/.test(key));
}

/** Whether a value is another library's: registered, Temporal, or a value by the rule above. A Date is none. */
export function isForeign(value: unknown): value is object {
  if (!isObject(value)) return false;
  const original = raw(value);
  return !!valueTypeOf(original) || looksLikeValue(original);
}
