import { translate } from '../../../../src/store/settings.js';
import type { GridContext } from '../../feature.js';
import type { Column } from '../../model/column.js';
import type { Copy } from '../../model/last-copy.js';
import type { Area, Sheet } from './area.js';
import { Batch, type Content } from './batch.js';
import { unguarded } from './cell-text.js';
import { setCut, type Cut } from './cut.js';
import { cleared } from './fill.js';
import type { Table } from './table-text.js';

/** What is on the clipboard. It has a `copy` if it comes from this page, and a `cut` if its cells are to be moved. */
export interface Clip {
  readonly table: Table;
  readonly copy?: Copy;
  readonly cut?: Cut;
}

const contentsOf = ({ table, copy }: Clip, line: number): Content[] =>
  table[line].map((field, place) => {
    const column = copy?.columns[place];
    return column?.path ? { column, value: copy!.values[line][place] } : unguarded(field);
  });

const widthOf = (table: Table): number => table.reduce((most, line) => Math.max(most, line.length), 0);
const hasText = (fields: readonly string[]): boolean => fields.some(Boolean);

/** What was copied is repeated over a selection that it fits a whole number of times. */
const extentOf = (copied: number, selected: number): number => (selected % copied === 0 ? selected : copied);

const pasted = (count: number): string => translate('cellsPasted', 'Pasted. Cells changed: {count}.', { count });

/** Gathers a paste and writes it. The cells of a cut are emptied in the same step, unless they are another grid's. */
function write<Item>(
  grid: GridContext<Item>,
  sheet: Sheet<Item>,
  { cut }: Clip,
  gather: (batch: Batch<Item>) => void,
): void {
  const batch = new Batch(grid, sheet);
  const cells = cut?.cells() ?? [];
  const isFromHere = cut?.copy.host === grid.host;
  if (isFromHere) batch.willMove(cells);
  gather(batch);
  if (isFromHere) for (const cell of cells) if (!batch.covers(cell)) batch.empty(cell);
  batch.finish(pasted, () => {
    if (!cut || isFromHere) return;
    const source = new Batch(cut.grid, cut.sheet);
    for (const cell of cut.cells()) if (!batch.covers(cell)) source.empty(cell);
    source.finish(cleared);
  });
  if (!batch.isRefused) setCut(undefined);
}

/** Why a line does not fit, if it has values beyond the last column. */
function overflowOf(line: readonly string[], columns: readonly Column[]): string | undefined {
  if (!hasText(line.slice(columns.length))) return undefined;
  return translate('tooManyColumns', 'The pasted text has more columns than there is room for.');
}

function addLines<Item>(batch: Batch<Item>, clip: Clip, first: number, columns: readonly Column[]): void {
  const { table } = clip;
  for (let line = first; line < table.length; line++) {
    const overflow = overflowOf(table[line], columns);
    if (overflow) batch.refuseNew(columns.at(-1)!, overflow);
    batch.add(columns, contentsOf(clip, line), line + 1);
  }
}

/** Pastes from the area's first cell on. `select` is told which cells are about to take the text. */
export function paste<Item>(
  grid: GridContext<Item>,
  sheet: Sheet<Item>,
  area: Area,
  clip: Clip,
  select: (target: Area) => void,
): void {
  const { table, cut } = clip;
  const copiedWidth = widthOf(table);
  const selectedRows = sheet.itemRows(area.top, area.bottom);
  const rows = sheet.itemRows(
    area.top,
    sheet.last.row,
    cut ? table.length : extentOf(table.length, selectedRows.length),
  );
  const width = cut ? copiedWidth : extentOf(copiedWidth, area.end - area.start + 1);
  const columns = sheet.columns.slice(area.start, area.start + width);

  write(grid, sheet, clip, (batch) => {
    for (const [place, row] of batch.itemsIn(rows) ? rows.entries() : []) {
      const line = table[place % table.length];
      const contents = contentsOf(clip, place % table.length);
      const overflow = overflowOf(line, columns);
      if (overflow) batch.refuse(row, columns.at(-1)!, overflow);
      for (const [across, column] of columns.entries()) {
        // A line that is shorter than the others says nothing about its last cells.
        const content = contents.at(across % copiedWidth);
        if (content !== undefined) batch.put(row, column, content);
      }
    }

    if (grid.host.newItem) addLines(batch, clip, rows.length, columns);
    else if (table.slice(rows.length).some(hasText)) {
      const message = translate('tooManyLines', 'The pasted text has more lines than there are rows.');
      batch.refuse(rows.at(-1)!, columns[0], message);
    }
    const target = { top: rows[0], bottom: rows.at(-1)!, start: area.start, end: area.start + columns.length - 1 };
    if (!batch.isRefused) select(target);
  });
}

/** Adds an item for each line. */
export function pasteAsNew<Item>(grid: GridContext<Item>, sheet: Sheet<Item>, first: Column, clip: Clip): void {
  write(grid, sheet, clip, (batch) => addLines(batch, clip, 0, grid.columns.all.slice(first.index)));
}
