// A control may change a list or an object in place, and the item must not see that before the commit.
import { isObject, raw } from '../../../../src/store/observer.js';

const isPlain = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && Object.getPrototypeOf(value) === Object.prototype;

/** The members of a list stay the same objects, since a control knows its chosen options by them. */
export function workingCopy(given: unknown): unknown {
  const value = raw(given);
  if (Array.isArray(value)) return [...(value as unknown[])];
  if (value instanceof Set) return new Set(value);
  if (!isPlain(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, workingCopy(field)]));
}

const haveSameMembers = (a: unknown[], b: unknown[]): boolean =>
  a.length === b.length && a.every((member, index) => Object.is(raw(member), raw(b[index])));

/** Whether two working copies hold the same. */
export function areAlike(first: unknown, second: unknown): boolean {
  const [a, b] = [raw(first), raw(second)];
  if (Array.isArray(a) && Array.isArray(b)) return haveSameMembers(a, b);
  if (a instanceof Set && b instanceof Set) return haveSameMembers([...a], [...b]);
  if (!isPlain(a) || !isPlain(b)) return Object.is(a, b);
  return Object.keys({ ...a, ...b }).every((name) => areAlike(a[name], b[name]));
}
