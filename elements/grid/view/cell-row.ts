import type { Row } from '../../../src/items/rows/row.js';
import { untracked } from '../../../src/store/graph.js';
import { afterEffects } from '../../../src/store/scheduler.js';
import { reconcile } from '../../../src/template/reconcile.js';
import { isInBody, type Line, type LineKind } from '../model/lines.js';
import { Cell } from './cell.js';
import type { RenderedColumn } from './rendered-columns.js';

/** What all rows of a grid share. */
export interface RowRenderer<Item> {
  /** The columns that rows have cells for. They need not be all, since each knows its own index. Tracked. */
  columns(kind: LineKind): readonly RenderedColumn[];
  /** Gives a new cell the content that keeps itself current. */
  fill(cell: Cell<Item>): void;
  /** Brings the rest up to date. Tracked. */
  paint(row: CellRow<Item>): void;
  /** Takes the focus back, after the cell that had it has gone. */
  refocus(): void;
}

/** One rendered line: a row with a cell for each rendered column. One effect keeps all of them current. */
export class CellRow<Item> {
  readonly kind: LineKind;
  /** Has the element and the item, and owns what is bound in the row. */
  readonly scope: Row<Item>;
  cells: Cell<Item>[] = [];
  #renderer: RowRenderer<Item>;
  #columns: readonly RenderedColumn[] | undefined;
  #anchor = new Comment();

  constructor(kind: LineKind, scope: Row<Item>, renderer: RowRenderer<Item>) {
    this.kind = kind;
    this.scope = scope;
    this.#renderer = renderer;
    scope.element.append(this.#anchor);
    scope.own(this);
    scope.effect(() => this.update());
  }

  get line(): Line {
    const { kind, scope } = this;
    return { kind, rowKey: scope.key, index: isInBody(kind) ? scope.index : undefined };
  }

  /** Undefined if that column is not rendered. A detail's one cell stands for every column. */
  cellIn(columnId: string | undefined): Cell<Item> | undefined {
    if (this.kind === 'detail') return this.cells[0];
    return this.cells.find((cell) => cell.column.id === columnId);
  }

  dispose(): void {
    for (const cell of this.cells) cell.dispose();
  }

  /** The row's effect calls this. So may code that cannot wait for the effect. */
  update(): void {
    const columns = this.#renderer.columns(this.kind);
    if (columns !== this.#columns) {
      untracked(() => (this.cells.length ? this.#rearrange(columns) : this.#createAll(columns)));
      this.#columns = columns;
    }
    this.#renderer.paint(this);
  }

  /** Scrolling makes rows all the time, and they have nothing to reconcile. */
  #createAll(columns: readonly RenderedColumn[]): void {
    for (const column of columns) {
      const cell = this.#create(column);
      this.cells.push(cell);
      this.scope.element.insertBefore(cell.element, this.#anchor);
    }
  }

  /** The cells of the columns that stay keep their focus and their editor. */
  #rearrange(columns: readonly RenderedColumn[]): void {
    const { element } = this.scope;
    const hadFocus = element.matches(':focus-within');
    const before = new Set(this.#columns);
    const keys = columns.map((column) => column.key);
    this.cells = reconcile(this.cells, keys, this.#anchor, {
      create: (place) => {
        const cell = this.#create(columns[place]);
        return [cell, cell.element];
      },
      update(cell, place) {
        if (before.has(columns[place])) return;
        cell.column = columns[place].column;
        columns[place].dress(cell.element);
      },
    });
    if (hadFocus && !element.matches(':focus-within')) afterEffects(this.#renderer.refocus);
  }

  #create({ column, key, blank }: RenderedColumn): Cell<Item> {
    const cell = new Cell(this, column, blank.cloneNode() as HTMLElement);
    cell.key = key;
    this.#renderer.fill(cell);
    return cell;
  }
}
