// Clearing and filling. Both pass over the cells that cannot be changed, since no value of the user's is lost by that.
import { raw } from '../../../../src/store/observer.js';
import { translate } from '../../../../src/store/settings.js';
import type { GridContext } from '../../feature.js';
import { numberToEdit } from '../../model/cell-editing.js';
import { decimalIn } from '../../model/cell-format.js';
import type { Column } from '../../model/column.js';
import type { Area, Sheet } from './area.js';
import { Batch } from './batch.js';
import { seriesOf } from './series.js';

interface Spot<Item> {
  row: number;
  item: Item;
  column: Column;
}

export type Direction = 'down' | 'up' | 'forward' | 'back';

/** The area's cells as runs in a direction. None if a row is not loaded. */
function runsIn<Item>(batch: Batch<Item>, sheet: Sheet<Item>, area: Area, direction: Direction): Spot<Item>[][] {
  const rows = sheet.itemRows(area.top, area.bottom);
  const columns = sheet.columnsIn(area);
  const items = batch.itemsIn(rows);
  if (!items) return [];
  const runs =
    direction === 'down' || direction === 'up'
      ? columns.map((column) => rows.map((row, place) => ({ row, item: items[place], column })))
      : rows.map((row, place) => columns.map((column) => ({ row, item: items[place], column })));
  return direction === 'up' || direction === 'back' ? runs.map((run) => run.reverse()) : runs;
}

function fillRun<Item>(batch: Batch<Item>, run: readonly Spot<Item>[], sourceLength: number): void {
  const sources = run.slice(0, sourceLength);
  const series = seriesOf(sources.map(({ column, item }) => decimalIn(column.format, column.read(item))));
  for (let place = sourceLength; place < run.length; place++) {
    const { row, column } = run[place];
    const source = sources[place % sourceLength];
    if (!batch.canChange(row, column)) batch.passedOver++;
    else if (series) batch.put(row, column, numberToEdit(column.format, series(place)));
    else batch.put(row, column, { column: source.column, value: raw(source.column.read(source.item)) });
  }
}

/** Fills an area from its first `sourceLength` rows or columns, as seen in the direction. */
export function fill<Item>(
  grid: GridContext<Item>,
  sheet: Sheet<Item>,
  area: Area,
  { direction, sourceLength }: { direction: Direction; sourceLength: number },
): void {
  const batch = new Batch(grid, sheet);
  for (const run of runsIn(batch, sheet, area, direction)) fillRun(batch, run, sourceLength);
  batch.finish((count) => translate('cellsFilled', 'Filled. Cells changed: {count}.', { count }));
}

export const cleared = (count: number): string =>
  translate('cellsCleared', 'Cleared. Cells changed: {count}.', { count });

/** Gives each cell what an emptied editor would. */
export function clear<Item>(grid: GridContext<Item>, sheet: Sheet<Item>, area: Area): void {
  const batch = new Batch(grid, sheet);
  for (const { row, column } of runsIn(batch, sheet, area, 'forward').flat()) {
    if (batch.canChange(row, column)) batch.put(row, column, '');
    else batch.passedOver++;
  }
  batch.finish(cleared);
}
