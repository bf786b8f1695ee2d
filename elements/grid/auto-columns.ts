import { translate } from '../../src/binding/settings.js';
import { Derived } from '../../src/element/derived.js';
import { isRecord } from '../../src/store/observable.js';
import { raw } from '../../src/store/observer.js';
import type { BwColumn } from './column.js';
import type { BwGrid } from './grid.js';
import { typeOf } from './values.js';

/** How many items the fields and their types are taken from. */
const SAMPLE = 20;
/** Years get no group mark, and measurements lose no digit. */
const NUMBERS = { useGrouping: 'min2', maximumSignificantDigits: 15 };

export const createColumn = (properties: Partial<BwColumn>): BwColumn =>
  Object.assign(document.createElement('bw-column'), properties);

/** The columns of a grid that declares none. */
export function autoColumns<Item>(grid: BwGrid<Item>): Derived<BwColumn[]> {
  let last = '[]';
  // As text, so that fresh items of the same shape leave the columns, and the widths that the user gave them, alone.
  const fields = new Derived(() => {
    const { source } = grid.data;
    const sample = (source?.unfiltered?.() ?? source?.items() ?? []).slice(0, SAMPLE).filter((item) => item != null);
    const types = new Map<string, string | undefined>();
    for (const item of grid.renderItem || grid.itemTemplate || grid.templates.inSlot().length ? [] : sample) {
      for (const [path, value] of isRecord(item) ? Object.entries(raw(item)) : []) {
        const type = value == null ? undefined : typeOf(value);
        if (type !== 'text' || Object(value) !== value) types.set(path, types.get(path) ?? type);
      }
    }
    // A paged source has no first page while it loads or is scrolled far, and then the columns stay.
    if (!sample.length) return last;
    const columns = Array.from(types, ([path, type]) => ({
      path,
      type,
      format: type === 'number' ? NUMBERS : undefined,
      sortable: true,
    }));
    return (last = JSON.stringify(columns.length ? columns : [{ header: translate('item', 'Item') }]));
  });
  return new Derived(() => (JSON.parse(fields.value) as Partial<BwColumn>[]).map(createColumn));
}
