// Clearing and filling. Both pass over the cells that cannot be changed, since no value of the user's is lost by that.
import { isObject, raw } from '../../../../src/store/observer.js';
import { translate } from '../../../../src/store/settings.js';
import { isValueObject } from '../../../../src/values/same-type.js';
import type { GridContext } from '../../feature.js';
import { numberToEdit } from '../../model/cell-editing.js';
import { decimalIn } from '../../model/cell-format.js';
import { hasChoices } from '../../model/choices.js';
import type { Column } from '../../model/column.js';
import type { Area, Sheet } from './area.js';
import { Batch } from './batch.js';
import { fullText } from './cell-text.js';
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

/** Within a column the value itself is copied, with all that its text leaves out, such as a date's time. */
function copyCell<Item>(batch: Batch<Item>, source: Spot<Item>, { row, column }: Spot<Item>): void {
  const value = raw(source.column.read(source.item));
  // Two items must not come to share an object that can be changed in place.
  const canBeShared = !isObject(value) || isValueObject(value) || hasChoices(column.format);
  if (column === source.column && value instanceof Date) batch.set(row, column, new Date(value));
  else if (column === source.column && canBeShared && value !== undefined) batch.set(row, column, value);
  else batch.type(row, column, fullText(source.column, source.item));
}

function fillRun<Item>(batch: Batch<Item>, run: readonly Spot<Item>[], sourceLength: number): void {
  const sources = run.slice(0, sourceLength);
  const series = seriesOf(sources.map(({ column, item }) => decimalIn(column.format, column.read(item))));
  for (let place = sourceLength; place < run.length; place++) {
    const { row, column } = run[place];
    if (!batch.canChange(row, column)) batch.passedOver++;
    else if (series) batch.type(row, column, numberToEdit(column.format, series(place)));
    else copyCell(batch, sources[place % sourceLength], run[place]);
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

/** Gives each cell what an emptied editor would. */
export function clear<Item>(grid: GridContext<Item>, sheet: Sheet<Item>, area: Area): void {
  const batch = new Batch(grid, sheet);
  for (const { row, column } of runsIn(batch, sheet, area, 'forward').flat()) {
    if (batch.canChange(row, column)) batch.type(row, column, '');
    else batch.passedOver++;
  }
  batch.finish((count) => translate('cellsCleared', 'Cleared. Cells changed: {count}.', { count }));
}
