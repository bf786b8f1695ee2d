import { mark, marked, RENDERED, Scope } from '../../src/binding/scope.js';
import { translate } from '../../src/store/settings.js';
import { createElement, setAttributes } from '../../src/base/attributes.js';
import { idOf } from '../../src/base/label.js';
import { Context } from '../../src/expression/context.js';
import type { Row } from '../../src/items/rows/row.js';
import { effect } from '../../src/store/effects.js';
import { untracked } from '../../src/store/graph.js';
import { raw } from '../../src/store/observer.js';
import { afterEffects } from '../../src/store/scheduler.js';
import { reconcile } from '../../src/template/reconcile.js';
import type { Column } from './columns.js';
import type { BwGrid } from './grid.js';
import { SelectionBox } from './selection-box.js';

/** One cell, and the scope of what is in it. */
export class Cell extends Scope {
  key: unknown;
  /** Its element. */
  readonly first: HTMLElement;
  readonly last: HTMLElement;
  readonly row: Row;
  column: Column;
  /** Its editor. */
  input: HTMLInputElement | undefined;
  checkbox: SelectionBox | undefined;
  #text: Text | undefined;
  #shown = '';
  #error: HTMLElement | undefined;

  constructor(row: Row, column: Column) {
    super(row.context, row.frame);
    this.row = row;
    this.column = column;
    mark((this.first = this.last = column.blank.cloneNode() as HTMLElement), RENDERED, this);
  }

  /** All cells of its row. */
  get siblings(): Cell[] {
    return cellsOf(this.row);
  }

  /** What has the focus while the keyboard is at this cell. */
  get focusTarget(): HTMLElement {
    return this.checkbox?.focusTarget ?? this.first;
  }

  showText(text: string): void {
    if (text === this.#shown) return;
    this.#shown = text;
    if (this.#text) this.#text.data = text;
    else this.first.prepend((this.#text = new Text(text)));
  }

  showError(message: string | undefined): void {
    if (!message && !this.#error) return;
    this.#error ??= this.first.appendChild(createElement('small', { 'data-bw-error': '' }));
    if (message) this.#error.textContent = message;
    else this.#error = void this.#error.remove();
    const invalid = { 'aria-invalid': message ? true : null };
    setAttributes(this.first, invalid);
    if (this.input) setAttributes(this.input, { ...invalid, 'aria-describedby': this.#error && idOf(this.#error) });
  }

  addCheckbox(label: string): void {
    this.checkbox = new SelectionBox(this.first, label);
  }

  addInput(attributes: Record<string, unknown>): HTMLInputElement {
    const input = (this.input = createElement('input', attributes));
    // On the grid, these two mean that the selection has changed.
    input.oninput = input.onchange = (event) => event.stopPropagation();
    this.first.prepend(input);
    return input;
  }
}

export const cellsOf = (row: Row): Cell[] => Array.from(row.element.children, (cell) => marked<Cell>(cell, RENDERED)!);

/** The grid's cell that a node is in. Those of a grid inside a cell do not count. */
export function cellAround<Item>(grid: BwGrid<Item>, node: EventTarget | null): Cell | undefined {
  const row = grid.base.rows.around(node) ?? grid.head.rows.find(({ element }) => element.contains(node as Node));
  return row && cellsOf(row).find((cell) => cell.first.contains(node as Node));
}

/**
 * Gives a row a cell for each column, and calls `paint`, which is tracked, with them. When the columns change, the
 * cells of those that stay keep their focus and their editor.
 */
export function keepCells<Item>(
  grid: BwGrid<Item>,
  row: Row,
  fill: (cell: Cell) => void,
  paint: (cells: Cell[]) => void,
): void {
  const anchor = row.element.appendChild(new Comment());
  let cells: Cell[] = [];
  let columns: Column[];
  const arrange = (): void => {
    const hadFocus = cells.length && row.element.matches(':focus-within');
    cells = reconcile(
      cells,
      columns.map((column) => column.key),
      anchor,
      {
        create(index) {
          const cell = new Cell(row, columns[index]);
          fill(cell);
          return [cell, cell.first];
        },
        update: (cell, index) => (cell.column = columns[index]).dress(cell.first),
      },
    );
    if (hadFocus && !row.element.matches(':focus-within')) afterEffects(() => grid.focus({ preventScroll: true }));
  };
  row.own({ dispose: () => cells.forEach((cell) => cell.dispose()) });
  row.effect(() => {
    if (columns !== (columns = grid.columns.all)) untracked(arrange);
    paint(cells);
  });
}

/** A cell with a template has a context of its own, under that of its column, which `bw-each` may have made. */
function fillFromTemplate<Item>(grid: BwGrid<Item>, cell: Cell, row: Row<Item>): void {
  const { element, place } = cell.column;
  const context = (cell.context = new Context(row.item, place.context, row.index));
  context.locals = row;
  cell.frame = place.frame;
  cell.own({
    dispose: effect(() => {
      context.item = row.item;
      context.index = row.index;
    }),
  });
  element.templates.fill(cell.first, cell, (binding) => {
    const { renderCell, templates } = element;
    if (renderCell)
      return renderCell(grid.base.data.present(raw(row.item)), renderCell.length === 1 ? -1 : row.index, row);
    const template = templates.choose(binding);
    if (template || !element.path) return template ?? grid.base.hooks.contentOf(row, binding);
    // Looked up, so that another type or format is noticed.
    return grid.columns.all.find((column) => column.element === element)?.textOf(row.item);
  });
}

/** Fills an item's row. One effect keeps all its plain cells current. */
export function fillItemRow<Item>(grid: BwGrid<Item>, row: Row<Item>): void {
  const fill = (cell: Cell): void => {
    if (!row.loaded || cell.column.isPlain) return;
    if (cell.column.selects) cell.addCheckbox(translate('selectRow', 'Select row'));
    else fillFromTemplate(grid, cell, row);
  };
  keepCells(grid, row, fill, (cells) => {
    if (!row.loaded) {
      const status = grid.base.hooks.contentOf(row, undefined as never) as string;
      return cells.forEach((cell, index) => cell.showText(index === +grid.base.selected.isMultiple ? status : ''));
    }
    const { item } = row;
    for (const cell of cells) {
      if (cell.column.isPlain) cell.showText(cell.column.textOf(item));
      else if (cell.column.selects) {
        const disabled = grid.base.inactive || grid.base.data.isDisabled(item);
        cell.checkbox!.show({ checked: row.selected, indeterminate: false, disabled });
      }
    }
    grid.errors.show(cells);
  });
}
