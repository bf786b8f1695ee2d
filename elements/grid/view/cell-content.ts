// What the cells of the header and of the items show.
import { createElement } from '../../../src/base/attributes.js';
import type { Binding } from '../../../src/binding/binding.js';
import { Context } from '../../../src/expression/context.js';
import { effect } from '../../../src/store/effects.js';
import { raw } from '../../../src/store/observer.js';
import { afterEffects } from '../../../src/store/scheduler.js';
import type { GridContext } from '../feature.js';
import type { CellRow } from './cell-row.js';
import type { Cell } from './cell.js';
import { DeclaredColumn } from './declared-columns.js';
import { templatesOf } from './rendered-columns.js';

type Surroundings<Item> = Pick<GridContext<Item>, 'items' | 'columns'>;

export function fillHeaderCell<Item>({ items }: Surroundings<Item>, cell: Cell<Item>): void {
  const { column, element } = cell;
  element.role = 'columnheader';
  if (column.content === 'control') return;
  const templates = templatesOf(column, items.templates);
  const label = element.appendChild(createElement('span'));
  cell.context = templates.place.context ?? cell.context;
  cell.frame = templates.place.frame;
  // The grid's own `header` slot is for what stands above it.
  const headerTemplate = (): Element | undefined =>
    column.definition instanceof DeclaredColumn ? templates.inSlot('header')[0] : undefined;
  templates.fill(label, cell, () => headerTemplate() ?? column.heading);
}

/** A cell with a template has a context of its own, under that of its column, which `bw-each` may have made. */
export function fillTemplateCell<Item>(grid: Surroundings<Item>, cell: Cell<Item>): void {
  const row = cell.row.scope;
  const templates = templatesOf(cell.column, grid.items.templates);
  const context = new Context(row.item, templates.place.context, row.index);
  context.locals = row;
  cell.context = context;
  cell.frame = templates.place.frame;
  const stopFollowingRow = effect(() => {
    context.item = row.item;
    context.index = row.index;
  });
  cell.own({ dispose: stopFollowingRow });
  templates.fill(cell.element, cell, (binding) => {
    // New content takes the place of all that the cell holds.
    if (cell.lead) afterEffects(() => cell.showLead(cell.lead));
    return templateContent(grid, cell, binding);
  });
}

/** Tracked. */
function templateContent<Item>({ items, columns }: Surroundings<Item>, cell: Cell<Item>, binding: Binding): unknown {
  const row = cell.row.scope;
  const { definition, id } = cell.column;
  if (definition instanceof DeclaredColumn) {
    const { renderCell } = definition.element;
    // One that takes no index need not be called again when its row moves.
    if (renderCell) return renderCell(items.data.present(raw(row.item)), renderCell.length === 1 ? -1 : row.index, row);
    const template = definition.templates.choose(binding);
    if (template) return template;
    // The column is looked up, so that another type or format is noticed.
    if (definition.path) return columns.withId(id)?.textOf(row.item);
  }
  return items.hooks.contentOf(row, binding);
}

/** Tracked. */
export function paintTextCells<Item>({ scope, cells }: CellRow<Item>): void {
  const { item } = scope;
  for (const cell of cells) if (cell.column.content === 'text') cell.showText(cell.column.textOf(item));
}

/** Says in the first cell for data that the row's item is still loading, or has failed to. Tracked. */
export function paintStandIn<Item>({ items }: Surroundings<Item>, { scope, cells }: CellRow<Item>): void {
  // A row with no item has no template to choose, and so needs no binding.
  const status = items.hooks.contentOf(scope, undefined as never) as string;
  const first = cells.find((cell) => cell.column.content !== 'control');
  for (const cell of cells) cell.showText(cell === first ? status : '');
}
