import { clamp, isRightToLeft } from '../../../../src/base/attributes.js';
import type { Drag } from '../../../../src/base/drag-session.js';
import type { GridContext } from '../../feature.js';
import type { Column } from '../../model/column.js';
import type { Cell } from '../../view/cell.js';
import { canChangePlaces } from './moves.js';
import { addOverlay } from './overlay.js';

/** How far into another header the pointer has to go to take its place. */
const SHARE_TO_PASS = 1 / 3;

/** A header that is being dragged: a label that follows the pointer, and a marker where the column would land. */
export class ColumnDrag<Item> implements Drag {
  #grid: GridContext<Item>;
  #header: Cell<Item>;
  #drop: (target: Column) => void;
  #label: HTMLElement;
  #isRightToLeft: boolean;
  #target: Cell<Item> | undefined;

  constructor(grid: GridContext<Item>, header: Cell<Item>, drop: (target: Column) => void) {
    this.#grid = grid;
    this.#header = header;
    this.#drop = drop;
    this.#isRightToLeft = isRightToLeft(grid.host);
    this.#label = addOverlay(grid.host, header, { 'data-bw-drag-label': '', 'aria-hidden': true });
    this.#label.textContent = header.column.heading;
    this.#label.showPopover();
    // The cursor's column stays rendered however far the view scrolls.
    grid.cursor.moveTo(header.address);
    header.element.toggleAttribute('data-bw-dragged', true);
  }

  move({ clientX, clientY }: PointerEvent): void {
    this.#label.style.inset = `${clientY}px auto auto ${clientX}px`;
    const { left, right } = this.#grid.items.viewport!.getBoundingClientRect();
    this.#mark(this.#header.disposed ? undefined : this.#targetAt(clamp(clientX, left, right)));
  }

  end(isCancelled: boolean): void {
    const target = this.#target;
    this.#mark(undefined);
    this.#label.remove();
    this.#header.element.removeAttribute('data-bw-dragged');
    if (target && !isCancelled && !target.disposed && !this.#header.disposed) this.#drop(target.column);
  }

  /** The furthest header that the pointer has passed on its way from the dragged one. */
  #targetAt(x: number): Cell<Item> | undefined {
    const { column, row } = this.#header;
    const others = row.cells.filter((cell) => canChangePlaces(column, cell.column));
    const shareBeforePointer = ({ element }: Cell<Item>): number => {
      const { left, right, width } = element.getBoundingClientRect();
      return (this.#isRightToLeft ? right - x : x - left) / width;
    };
    return (
      others.find((cell) => cell.column.index < column.index && shareBeforePointer(cell) < 1 - SHARE_TO_PASS) ??
      others.findLast((cell) => cell.column.index > column.index && shareBeforePointer(cell) > SHARE_TO_PASS)
    );
  }

  #mark(target: Cell<Item> | undefined): void {
    if (target === this.#target) return;
    this.#target?.element.removeAttribute('data-bw-drop');
    this.#target = target;
    target?.element.setAttribute('data-bw-drop', target.column.index < this.#header.column.index ? 'before' : 'after');
  }
}
