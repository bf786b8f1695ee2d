import { isObject, kindOf } from '../store/observer.js';
import type { SortOrder } from './source.js';

/** A path, one or more steps, or a comparator. */
export type Sort<Item> = string | SortOrder | readonly SortOrder[] | ((a: Item, b: Item) => number);

/** A checked, plain copy of a sort order, in its longest form. */
export function toSortOrder(sort: unknown): Required<SortOrder>[] {
  if (sort == null) return [];
  return (Array.isArray(sort) ? sort : [sort]).map((step: unknown) => {
    const { path, direction = 'ascending' } = isObject(step) ? step : { path: step };
    if (typeof path !== 'string') throw new TypeError(`A sort step needs a path, but got: ${kindOf(path)}.`);
    if (direction !== 'ascending' && direction !== 'descending') {
      throw new TypeError(`A sort direction is "ascending" or "descending", not "${String(direction)}".`);
    }
    return { path, direction };
  });
}
