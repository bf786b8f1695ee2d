import { kindOf } from '../store/observer.js';
import type { ColumnReading, ValueKind } from '../values/column.js';

const NAMES = ['sum', 'mean', 'min', 'max', 'count'] as const;

/** A function gets each item's value, empty or not, and the items in the same order. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- A path does not say what type its values have.
export type Total<Item = unknown> = (typeof NAMES)[number] | ((values: any[], items: Item[]) => unknown);

export interface TotalRule {
  /** What its result is found under. */
  name: string;
  path: string;
  total: Total;
  /** What the values are, where a grid's column has declared it. */
  kind?: ValueKind;
  /** How that column's cells read its text. */
  shownAs?: () => ColumnReading;
}

/** One total of one group. A term is what one entry adds to it, and is never undefined. */
export interface Accumulator<Term = unknown> {
  add(term: Term): void;
  remove(term: Term): void;
  /** For a total that may depend on the order of its terms. */
  regrouped?(): void;
  /** `follow` brings the view up to date, and makes the reader depend on it. */
  result(follow: () => unknown): unknown;
}

export function toTotal(total: unknown): Total {
  if (typeof total === 'function' || NAMES.some((name) => name === total)) return total as Total;
  const given = typeof total === 'string' ? `"${total}"` : kindOf(total);
  throw new TypeError(`A total is "sum", "mean", "min", "max", "count" or a function, but got: ${given}.`);
}
