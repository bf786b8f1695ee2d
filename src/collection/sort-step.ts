import { untracked } from '../store/graph.js';
import { readColumn, type ColumnReading, type ValueKind } from '../values/column.js';
import { dateTextReading } from '../values/date-column.js';
import { sortKeyOf, type SortKey } from '../values/sort-key.js';
import { columnOf } from './column-values.js';
import { KeyOrder } from './order.js';
import { Path } from './path.js';
import type { SortOrder } from './source.js';

/** A step of a sort order, with the kind that a grid's column has declared for its values. */
export interface TypedSortOrder extends SortOrder {
  kind?: ValueKind;
  /** How that column's cells read its text, which holds where the values no longer tell. */
  shownAs?: () => ColumnReading;
}

/** Gives the keys of one step of a sort. How text is read is decided for the whole column, when the first is met. */
export class SortStep {
  readonly path: Path;
  readonly order: KeyOrder;
  #kind: ValueKind | undefined;
  #decide: () => ColumnReading;
  #reading: ColumnReading | undefined;
  #isInDoubt = false;
  /** Set once the column has its first keys, after which a value may be one that the reading has not weighed. */
  expectsNewValues = false;

  constructor(
    { path, direction, kind, shownAs }: TypedSortOrder,
    locales: Intl.LocalesArgument,
    items: () => readonly unknown[],
  ) {
    const locale = [locales ?? []].flat()[0]?.toString();
    this.path = new Path(path);
    this.order = new KeyOrder(direction, locales);
    this.#kind = kind;
    this.#decide = () =>
      untracked(() => {
        const shown = shownAs?.();
        const before = shown?.numbers || shown?.dates ? shown : this.#reading;
        return readColumn(columnOf(items(), path), { locale, readDates: dateTextReading, declared: kind, before });
      });
  }

  keyOf(value: unknown): SortKey {
    if (typeof value !== 'string' && this.#kind !== 'boolean') return sortKeyOf(value);
    return this.readingFor(value).sortKeyOf(value);
  }

  /** How the column that has this value is read. */
  readingFor(value: unknown): ColumnReading {
    if (!this.#reading) this.#reading = this.#decide();
    else if (this.expectsNewValues) this.#isInDoubt ||= this.#reading.weigh(value);
    return this.#reading;
  }

  /** Whether newer values have shown that the column reads otherwise, so that its keys are out of date. */
  readsOtherwise(): boolean {
    if (!this.#isInDoubt) return false;
    this.#isInDoubt = false;
    const before = this.#reading!;
    this.#reading = this.#decide();
    return this.#reading.id !== before.id;
  }
}
