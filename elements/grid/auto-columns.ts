import { fieldNamesOf } from '../../src/collection/field-order.js';
import { Derived } from '../../src/base/derived.js';
import { untracked } from '../../src/store/graph.js';
import { isRecord } from '../../src/store/observable.js';
import { isObject, raw } from '../../src/store/observer.js';
import { translate } from '../../src/store/settings.js';
import { valueTypeOf } from '../../src/store/value-types.js';
import { kindOfValue } from '../../src/values/column.js';
import type { BwColumn } from './column.js';
import type { BwGrid } from './grid.js';
import type { Population } from './population.js';

/** After a small change, this many items at each end are looked at for new fields. */
const ENDS = 20;

export const createColumn = (properties: Partial<BwColumn>): BwColumn =>
  Object.assign(document.createElement('bw-column'), properties);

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
export function autoColumns<Item>(grid: BwGrid<Item>, population: Population<Item>): Derived<BwColumn[]> {
  let fields = new Fields();
  let seen: { origin?: unknown; length: number } = { length: 0 };
  let last = '[]';

  function fieldNames(items: readonly unknown[]): string[] {
    const { generation } = population;
    // Pages come and go, and the columns that they brought stay.
    const remote = grid.base.data.source?.remote;
    const origin = remote ?? generation;
    if (origin !== seen.origin) fields = new Fields();
    const needsAll = remote || origin !== seen.origin;
    const appended = Math.min(seen.length, items.length - ENDS);
    untracked(() => fields.add(needsAll ? items : [...items.slice(0, ENDS), ...items.slice(appended)]));
    seen = { origin, length: items.length };
    return fields.names;
  }

  // As text, so that fresh items of the same shape leave the columns, and the widths that the user gave them, alone.
  const described = new Derived(() => {
    const { items } = population;
    const hasOwnRows = grid.renderItem || grid.itemTemplate || grid.base.templates.inSlot().length;
    // While there are no items, as during a load, the columns stay.
    if (!items.some((item) => item != null)) return last;
    const columns = (hasOwnRows ? [] : fieldNames(items)).map((path) => ({ path, sortable: true }));
    return (last = JSON.stringify(columns.length ? columns : [{ header: translate('item', 'Item') }]));
  });
  return new Derived(() => (JSON.parse(described.value) as Partial<BwColumn>[]).map(createColumn));
}
