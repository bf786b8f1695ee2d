// Where a column may go, and taking it there. The frozen columns and the others each move among themselves.
import { afterEffects } from '../../../../src/store/scheduler.js';
import { translate } from '../../../../src/store/settings.js';
import type { GridContext } from '../../feature.js';
import type { Column } from '../../model/column.js';
import type { Layout } from './layout.js';

export const holdsData = (column: Column): boolean => column.content !== 'control';

export const canChangePlaces = (column: Column, other: Column): boolean =>
  holdsData(other) && other.frozen === column.frozen;

/** The column whose place this one takes by one step back or forward, if it can go that way. */
export function neighbourOf<Item>({ columns }: GridContext<Item>, column: Column, step: 1 | -1): Column | undefined {
  const other = columns.all[column.index + step];
  return other && canChangePlaces(column, other) ? other : undefined;
}

/** Takes the cursor to a column's header once the columns have been arranged. */
export function revealHeader<Item>(
  { columns, cursor, lines, view }: GridContext<Item>,
  { definition }: Pick<Column, 'definition'>,
): void {
  const column = columns.all.find((other) => other.definition === definition);
  if (column) cursor.moveTo({ ...lines.head[0], columnId: column.id });
  afterEffects(() => view.revealCursor());
}

export function moveColumn<Item>(grid: GridContext<Item>, layout: Layout<Item>, column: Column, target: Column): void {
  layout.move(column.definition, target.index < column.index ? 'before' : 'after', target.definition);
  const shown = grid.columns.all.filter(holdsData);
  const position = shown.findIndex(({ id }) => id === column.id) + 1;
  const values = { label: column.heading, position, count: shown.length };
  grid.items.announcer.sayAgain(translate('moved', '{label}, {position} of {count}', values));
  revealHeader(grid, column);
}
