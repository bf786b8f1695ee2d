import { fieldNamesOf } from '../../../src/collection/field-order.js';
import { Derived } from '../../../src/store/derived.js';
import { untracked } from '../../../src/store/graph.js';
import { isRecord } from '../../../src/store/observable.js';
import { isObject, raw } from '../../../src/store/observer.js';
import { translate } from '../../../src/store/settings.js';
import { valueTypeOf } from '../../../src/store/value-types.js';
import { kindOfValue } from '../../../src/values/column.js';
import { AutomaticColumn, type ColumnDefinition } from './column-definition.js';
import type { ColumnsSource } from './columns.js';
import type { Population } from './population.js';

/** After a small change, this many items at each end are looked at for new fields. */
const ENDS = 20;

const fitsInCell = (value: unknown): boolean =>
  isObject(value) ? kindOfValue(value) !== 'text' || !!valueTypeOf(value) : typeof value !== 'function';

/** The fields of some records, in the order in which they first appear. */
class Fields {
  /** What each field has held so far. One that has held only arrays and objects gets no column. */
  #held = new Map<string, 'nothing' | 'objects' | 'values'>();

  add(items: readonly unknown[]): void {
    for (const item of items) {
      const record = raw(item) as Record<string, unknown>;
      if (!isObject(record)) continue;
      for (const name in record) if (this.#held.get(name) !== 'values') this.#weigh(record, name);
    }
  }

  get names(): string[] {
    return [...this.#held].filter(([, held]) => held !== 'objects').map(([name]) => name);
  }

  #weigh(record: Record<string, unknown>, name: string): void {
    const held = this.#held;
    if (!Object.hasOwn(record, name)) return;
    if (!held.has(name)) {
      if (!isRecord(record) || kindOfValue(record) !== 'text') return;
      for (const other of fieldNamesOf(record)) if (!held.has(other)) held.set(other, 'nothing');
    }
    const value = record[name];
    if (value != null) held.set(name, fitsInCell(value) ? 'values' : 'objects');
  }
}

/** The columns of a grid that declares none. */
export class AutoColumns {
  #source: ColumnsSource;
  #population: Population;
  #fields = new Fields();
  /** The paged source or the generation of items that the fields were taken from, and how many items it had. */
  #seen: { origin?: unknown; length: number } = { length: 0 };
  #lastShape = '[]';

  /** As text, so that fresh items of the same shape leave the columns, and the widths that the user gave them, alone. */
  #shape = new Derived(() => {
    const { items } = this.#population;
    const hasItemTemplate = this.#source.hasItemTemplate();
    // While there are no items, as during a load, the columns stay.
    if (items.some((item) => item != null)) {
      const columns = hasItemTemplate ? [] : this.#fieldNames(items).map((path) => ({ path }));
      this.#lastShape = JSON.stringify(columns.length ? columns : [{ header: translate('item', 'Item') }]);
    }
    return this.#lastShape;
  });

  #definitions = new Derived(() => {
    const columns = JSON.parse(this.#shape.value) as Pick<ColumnDefinition, 'path' | 'header'>[];
    return columns.map((column) => new AutomaticColumn(this.#source.owner, column));
  });

  constructor(source: ColumnsSource, population: Population) {
    this.#source = source;
    this.#population = population;
  }

  /** Tracked. */
  get definitions(): readonly ColumnDefinition[] {
    return this.#definitions.value;
  }

  #fieldNames(items: readonly unknown[]): string[] {
    const { generation } = this.#population;
    // Pages come and go, and the columns that they brought stay.
    const remote = this.#source.items()?.remote;
    const origin = remote ?? generation;
    const isNew = origin !== this.#seen.origin;
    if (isNew) this.#fields = new Fields();
    const firstAppended = Math.min(this.#seen.length, items.length - ENDS);
    const unseen = remote || isNew ? items : [...items.slice(0, ENDS), ...items.slice(firstAppended)];
    untracked(() => this.#fields.add(unseen));
    this.#seen = { origin, length: items.length };
    return this.#fields.names;
  }
}
