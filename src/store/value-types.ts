import { report, toFault } from './diagnostics.js';
import { untracked } from './graph.js';
import { isDate, isObject, kindOf, raw } from './observer.js';
import { shared } from './shared.js';

/** What a value of another library comes down to. */
export type PlainValue = string | number | bigint | Date;

export interface ValueTypeDefinition<Value = unknown, Plain extends PlainValue = PlainValue> {
  /** Whether an object is such a value. The kit asks this of the objects that it meets, so keep it cheap. */
  is: ((value: unknown) => value is Value) | ((value: unknown) => boolean);
  toPlain(value: Value): Plain;
  fromPlain(plain: Plain): Value;
}

export interface ValueType extends ValueTypeDefinition {
  /** Storage keeps a value under this name. */
  name: string;
}

const defined = /* @__PURE__ */ shared('valueTypes', () => new Map<string, ValueType>());
/** By class, since a page may hold both the browser's Temporal and a polyfill. */
const temporalTypes = /* @__PURE__ */ shared('temporalTypes', () => new Map<unknown, ValueType>());

const TEMPORAL = 'Temporal.';

interface TemporalClass {
  from(text: unknown): unknown;
}

function temporalType(name: string, temporalClass: TemporalClass): ValueType {
  let type = temporalTypes.get(temporalClass);
  if (!type) {
    const is = (value: unknown): boolean => kindOf(value) === name;
    type = { name, is, toPlain: String, fromPlain: (text) => temporalClass.from(text) };
    temporalTypes.set(temporalClass, type);
  }
  return type;
}

/** `is` meets every object of the page. If it throws for one, that means no, and must not stop the store. */
function guardedTest(name: string, definition: Pick<ValueTypeDefinition, 'is'>): (value: unknown) => boolean {
  let hasReported = false;
  return (value) =>
    untracked(() => {
      try {
        return definition.is(value);
      } catch (cause) {
        if (hasReported) return false;
        hasReported = true;
        report(toFault(new Error(`"is" of the value type "${name}" threw: ${toFault(cause).message}`, { cause })));
        return false;
      }
    });
}

/**
 * Teaches the kit an immutable value of another library, which it then never observes or takes apart. A second call
 * with the same name replaces the first.
 */
export function defineValueType<Value, Plain extends PlainValue>(
  name: string,
  definition: ValueTypeDefinition<Value, Plain>,
): void {
  if (typeof name !== 'string' || !name) throw new TypeError('A value type needs a name, under which it is stored.');
  for (const member of ['is', 'toPlain', 'fromPlain'] as const) {
    if (typeof definition?.[member] !== 'function') {
      throw new TypeError(`The value type "${name}" needs a function called "${member}".`);
    }
  }
  defined.set(name, {
    name,
    is: guardedTest(name, definition),
    toPlain(value) {
      const plain = definition.toPlain(raw(value) as Value);
      if (/^(String|Number|BigInt|Date)$/.test(kindOf(plain))) return plain;
      throw new TypeError(
        `"toPlain" of the value type "${name}" must give a string, number, BigInt or Date, but gave: ${kindOf(plain)}.`,
      );
    },
    fromPlain: (plain) => definition.fromPlain(plain as Plain),
  });
}

/** The type of a registered or Temporal value. Undefined for any other. */
export function valueTypeOf(value: unknown): ValueType | undefined {
  if (!isObject(value)) return;
  if (defined.size) for (const type of defined.values()) if (type.is(raw(value))) return type;
  if (Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype) return;
  const kind = kindOf(value);
  if (kind.startsWith(TEMPORAL)) return temporalType(kind, value.constructor as unknown as TemporalClass);
}

/** The type that a stored value names. Undefined where the page has not defined it, or has no Temporal. */
export function valueTypeNamed(name: string): ValueType | undefined {
  if (defined.has(name) || !name.startsWith(TEMPORAL)) return defined.get(name);
  const inUse = [...temporalTypes.values()].find((type) => type.name === name);
  const builtIn = (globalThis as { Temporal?: Record<string, TemporalClass> }).Temporal?.[name.slice(TEMPORAL.length)];
  return inUse ?? (builtIn && temporalType(name, builtIn));
}

/** The plain form of a registered or Temporal value. Anything else comes back as it is. */
export const toPlain = (value: unknown): unknown => valueTypeOf(value)?.toPlain(value) ?? value;

const isSameTime = (a: unknown, b: unknown): boolean => isDate(a) && isDate(b) && Object.is(a.getTime(), b.getTime());

/** `Object.is`, but Dates count by their time, and two values of one value type by their plain forms. */
export function isSameValue(a: unknown, b: unknown): boolean {
  if (Object.is(raw(a), raw(b)) || isSameTime(a, b)) return true;
  const type = valueTypeOf(a);
  if (!type || type.name !== valueTypeOf(b)?.name) return false;
  try {
    const [first, second] = [type.toPlain(a), type.toPlain(b)];
    return Object.is(first, second) || isSameTime(first, second);
  } catch {
    // A value with no plain form, such as an invalid date, equals only itself.
    return false;
  }
}
