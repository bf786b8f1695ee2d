import { translate } from '../../../../src/store/settings.js';
import type { GridContext } from '../../feature.js';
import type { Column } from '../../model/column.js';
import type { Area, Sheet } from './area.js';
import { Batch } from './batch.js';
import { unguarded } from './cell-text.js';
import type { Table } from './table-text.js';

const widthOf = (table: Table): number => table.reduce((most, line) => Math.max(most, line.length), 0);
const hasText = (fields: readonly string[]): boolean => fields.some(Boolean);

/** What was copied is repeated over a selection that it fits a whole number of times. */
const extentOf = (copied: number, selected: number): number => (selected % copied === 0 ? selected : copied);

const pasted = (count: number): string => translate('cellsPasted', 'Pasted. Cells changed: {count}.', { count });

/** Why a line does not fit, if it has values beyond the last column. */
function overflowOf(line: readonly string[], columns: readonly Column[]): string | undefined {
  if (!hasText(line.slice(columns.length))) return undefined;
  return translate('tooManyColumns', 'The pasted text has more columns than there is room for.');
}

function addLines<Item>(batch: Batch<Item>, table: Table, first: number, columns: readonly Column[]): void {
  for (let line = first; line < table.length; line++) {
    const overflow = overflowOf(table[line], columns);
    if (overflow) batch.refuseNew(columns.at(-1)!, overflow);
    batch.add(columns, table[line].map(unguarded), line + 1);
  }
}

/** Pastes from the area's first cell on. `select` is told which cells are about to take the text. */
export function paste<Item>(
  grid: GridContext<Item>,
  sheet: Sheet<Item>,
  area: Area,
  table: Table,
  select: (target: Area) => void,
): void {
  const copiedWidth = widthOf(table);
  const selectedRows = sheet.itemRows(area.top, area.bottom);
  const rows = sheet.itemRows(area.top, sheet.last.row, extentOf(table.length, selectedRows.length));
  const width = extentOf(copiedWidth, area.end - area.start + 1);
  const columns = sheet.columns.slice(area.start, area.start + width);
  const batch = new Batch(grid, sheet);

  for (const [place, row] of batch.itemsIn(rows) ? rows.entries() : []) {
    const line = table[place % table.length];
    const overflow = overflowOf(line, columns);
    if (overflow) batch.refuse(row, columns.at(-1)!, overflow);
    for (const [across, column] of columns.entries()) {
      // A line that is shorter than the others says nothing about its last cells.
      const field = line.at(across % copiedWidth);
      if (field !== undefined) batch.type(row, column, unguarded(field));
    }
  }

  if (grid.host.newItem) addLines(batch, table, rows.length, columns);
  else if (table.slice(rows.length).some(hasText)) {
    const message = translate('tooManyLines', 'The pasted text has more lines than there are rows.');
    batch.refuse(rows.at(-1)!, columns[0], message);
  }
  const target = { top: rows[0], bottom: rows.at(-1)!, start: area.start, end: area.start + columns.length - 1 };
  if (!batch.isRefused) select(target);
  batch.finish(pasted);
}

/** Adds an item for each line. */
export function pasteAsNew<Item>(grid: GridContext<Item>, sheet: Sheet<Item>, first: Column, table: Table): void {
  const batch = new Batch(grid, sheet);
  addLines(batch, table, 0, grid.columns.all.slice(first.index));
  batch.finish(pasted);
}
