// What a paged source asks its loader, and what it takes for an answer.
import { isObject, kindOf, raw } from '../store/observer.js';
import type { GridQuery, SortOrder } from './source.js';

/** It has `filters` and `search` only while a grid that shows the source has one of the two. */
export interface PageRequest<Filter = unknown> extends Partial<GridQuery> {
  start: number;
  count: number;
  /** Empty when there is no order. */
  sort: Required<SortOrder>[];
  /** A plain copy of the source's `filter`. */
  filter: Filter | undefined;
  /** Aborts when the reply is no longer wanted. */
  signal: AbortSignal;
}

export interface PageReply<Item> {
  items: readonly Item[];
  /** How many items match the filter in all. Leave it out if that is not known. */
  total?: number | null;
}

export function checkReply(reply: unknown, count: number): { items: unknown[]; total?: number } {
  const { items, total } = isObject(reply) ? reply : ({} as Record<string, unknown>);
  if (!Array.isArray(items)) {
    const got = kindOf(reply) === 'Object' ? `items of type ${kindOf(items)}` : kindOf(reply);
    throw new TypeError(`A page must be { items, total } with an array of items, but got: ${got}.`);
  }
  if (total != null && !(Number.isInteger(total) && (total as number) >= 0 && (total as number) < 2 ** 32)) {
    throw new TypeError(`A page's total must be a count or left out, but got: ${kindOf(total)} ${String(total)}.`);
  }
  if (items.length > count) throw new RangeError(`A page has ${items.length} items, but ${count} were asked for.`);
  return { items: raw(items), total: (total ?? undefined) as number | undefined };
}
