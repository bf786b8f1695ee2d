// Reading and writing live objects, for persist, draft and undo alike.
import { isPlain, isRecord, observable } from './observable.js';
import { splice } from './observe-array.js';
import { isDate, isMapOrSet, isObject, raw } from './observer.js';
import { isData } from './snapshot.js';

export type Fields = Record<string, unknown>;

/** Stands for a value that is not there, which `undefined` cannot. */
export const ABSENT = Symbol();

/** Marks what a call returns as no part of the data, since it often is a field of the very model that it works on. */
export const asHandle = <T extends object>(members: T): T =>
  Object.defineProperty(members, Symbol.toStringTag, { value: 'Handle' });

/** Whether a value holds other values that the store observes. */
export const isBranch = (value: unknown): value is object =>
  isObject(value) && (Array.isArray(value) || isRecord(value) || isMapOrSet(value));

/** `Object.is`, but Dates count by their time. */
export const isSame = (a: unknown, b: unknown): boolean =>
  Object.is(a, b) || (isDate(a) && isDate(b) && Object.is(a.getTime(), b.getTime()));

/** The fields that hold data, with original values. A getter's value is derived, and so left out. */
export function dataFields(target: object): [string, unknown][] {
  const plain = isPlain(target);
  const fields: [string, unknown][] = [];
  for (const key of Object.keys(target)) {
    const { get, set } = Object.getOwnPropertyDescriptor(target, key)!;
    // The fields of an observed instance are accessors too.
    if (get && (plain || !set)) continue;
    const value = raw((target as Fields)[key]);
    if (isData(value)) fields.push([key, value]);
  }
  return fields;
}

/** Writes a field, an array slot, a Map entry or a Set member, so that the store sees it. */
export function setKey(target: object, key: unknown, value: unknown): void {
  const live = observable(target) as Map<unknown, unknown> & Set<unknown>;
  if (isRecord(target) || Array.isArray(target)) Reflect.set(live, key as string, value);
  else if ('add' in target) live.add(key);
  else live.set(key, value);
}

export function deleteKey(target: object, key: unknown): void {
  const live = observable(target);
  if (isRecord(target) || Array.isArray(target)) Reflect.deleteProperty(live, key as string);
  else (live as Set<unknown>).delete(key);
}

/** Whether an array can be given these items in place. */
export function canTakeItems(array: unknown[], items: unknown[]): boolean {
  if (!Object.isExtensible(array) || !Object.getOwnPropertyDescriptor(array, 'length')!.writable) return false;
  return array.every((item, index) => {
    if (isSame(raw(item), items[index])) return true;
    const { writable, configurable } = Object.getOwnPropertyDescriptor(array, index)!;
    return writable && configurable;
  });
}

/** Gives an array these items with one splice, which leaves out the start and end that already agree. */
export function setItems(array: unknown[], items: unknown[]): void {
  const old = raw(array);
  let start = 0;
  let kept = 0;
  const most = Math.min(old.length, items.length);
  while (start < most && isSame(raw(old[start]), items[start])) start++;
  while (kept < most - start && isSame(raw(old[old.length - 1 - kept]), items[items.length - 1 - kept])) kept++;
  splice(old, start, old.length - start - kept, items.slice(start, items.length - kept));
}

/** Gives a Map or Set these entries, in this order. */
export function setEntries(collection: Map<unknown, unknown> | Set<unknown>, entries: [unknown, unknown][]): void {
  const wanted = new Map(entries);
  const order = wanted.keys();
  let next = order.next();
  // Members can only be appended, so whatever is out of order has to leave first.
  for (const key of [...collection.keys()]) {
    if (!next.done && Object.is(raw(key), next.value)) next = order.next();
    else deleteKey(collection, key);
  }
  wanted.forEach((value, key) => setKey(collection, key, value));
}

/** `items` with what somebody else added and removed in going from `before` to `after`. */
export function carryOver(items: unknown[], before: unknown[], after: unknown[]): unknown[] {
  const [held, had, has] = [items, before, after].map((list) => new Set(list));
  return [
    ...items.filter((item) => has.has(item) || !had.has(item)),
    ...after.filter((item) => !had.has(item) && !held.has(item)),
  ];
}
