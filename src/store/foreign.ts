// Which objects the model holds but does not own.
//
// The rule: an instance is a value, like a Date, when its class says so. The class turns it into a primitive (`valueOf`
// or `Symbol.toPrimitive`), offers no setter, and either compares by value (`equals`, `isSame`, …) or has a `toJSON`
// and no public field. Day.js, Luxon, Moment and the decimal libraries all do. A view model does not, even one with a
// `toJSON`, a `toString`, a `valueOf` or an `equals`.
//
// The fields of a value are its library's business: caches, and zones and locales that the whole page shares. So the
// kit never observes a value, looks inside it for changes, or writes into it or anything that it holds. `isRecord`
// is false for one, so every walk over the data stops there.
import { isObject, kindOf, raw } from './observer.js';
import { valueTypeOf } from './value-types.js';

type Members = Record<PropertyKey, unknown>;
type Verdict = 'value' | 'value if it has no public field' | 'model';

const COMPARISONS = ['equals', 'eq', 'isSame', 'isEqualTo'];

/** By prototype, so that each class is examined once. */
const verdicts = new WeakMap<object, Verdict>();

/** The members that a class and its bases declare, read without running a getter. */
export function classMembers(prototype: object): Map<PropertyKey, PropertyDescriptor> {
  const members = new Map<PropertyKey, PropertyDescriptor>();
  for (let level = prototype; Object.getPrototypeOf(level); level = Object.getPrototypeOf(level) as object) {
    for (const key of Reflect.ownKeys(level)) {
      if (!members.has(key)) members.set(key, Object.getOwnPropertyDescriptor(level, key)!);
    }
  }
  return members;
}

function judge(prototype: object): Verdict {
  const members = classMembers(prototype);
  const hasMethod = (name: PropertyKey): boolean => typeof members.get(name)?.value === 'function';
  // Luxon's zones and intervals are values too, but have no primitive form to tell them by.
  const isLuxonPart = ['offsetName', 'formatOffset'].every(hasMethod) || ['abutsStart', 'engulfs'].every(hasMethod);
  if (isLuxonPart) return 'value';
  if (!hasMethod('valueOf') && !hasMethod(Symbol.toPrimitive)) return 'model';
  if ([...members.values()].some((member) => member.set)) return 'model';
  if (COMPARISONS.some(hasMethod)) return 'value';
  return hasMethod('toJSON') ? 'value if it has no public field' : 'model';
}

/** Whether an original object is a value by the rule above, whether or not its type is registered. */
function looksLikeValue(original: object): boolean {
  const prototype = Object.getPrototypeOf(original) as Members | null;
  if (!prototype || prototype === Object.prototype) return false;
  let verdict = verdicts.get(prototype);
  if (!verdict) verdicts.set(prototype, (verdict = judge(prototype)));
  if (verdict === 'model' || kindOf(original) === 'Date') return false;
  return verdict === 'value' || Object.keys(original).every((key) => /^[_$]/.test(key));
}

/** Whether a value is another library's: registered, Temporal, or a value by the rule above. A Date is none. */
export function isForeign(value: unknown): value is object {
  if (!isObject(value)) return false;
  const original = raw(value);
  return !!valueTypeOf(original) || looksLikeValue(original);
}
