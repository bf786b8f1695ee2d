// JavaScript lists keys such as `2021` first and in ascending order, whatever order a file had them in.
import { raw } from '../store/observer.js';
import { shared } from '../store/shared.js';

const orders = (): WeakMap<object, readonly string[]> => shared('fieldOrders', () => new WeakMap());

/** Whether JavaScript may move a key of this name. */
export const isIntegerLike = (name: string): boolean => /^(0|[1-9]\d{0,9})$/.test(name);

/** Remembers the order that a file had. Records may share one list, and may lack some of its names. */
export function setFieldOrder(record: object, names: readonly string[]): void {
  orders().set(record, names);
}

/** A record's own keys: in its file's order if it was loaded, followed by those that it has gained since. */
export function fieldNamesOf(record: object): string[] {
  const keys = Object.keys(record);
  const order = orders().get(raw(record));
  if (!order) return keys;
  const present = new Set(keys);
  return [...new Set([...order.filter((name) => present.has(name)), ...keys])];
}
