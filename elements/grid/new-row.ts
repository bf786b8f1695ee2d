import { emit } from '../../src/base/emit.js';
import { holdEdit, releaseEdit, type Occasion, type UnsentEdit } from '../../src/binding/unsent-edits.js';
import type { Sequence } from '../../src/collection/sequence.js';
import { setAttributes } from '../../src/base/attributes.js';
import { writePath } from '../../src/items/model/accessor.js';
import type { Row } from '../../src/items/rows/row.js';
import { effect } from '../../src/store/effects.js';
import { untracked } from '../../src/store/graph.js';
import { afterEffects } from '../../src/store/scheduler.js';
import { translate } from '../../src/store/settings.js';
import { cellsOf, keepCells, type Cell } from './cells.js';
import type { Column } from './columns.js';
import type { BwGrid } from './grid.js';
import { continues, identityOf } from './lineage.js';

const isFilled = (row: Row, column: Column): boolean => (column.read(row.item) ?? '') !== '';
const firstEditable = (row: Row): Cell | undefined => cellsOf(row).find((cell) => cell.column.editable);

/** The row in which the user types a new item. Its own item is a draft, which the source never sees. */
export class NewRow<Item> implements UnsentEdit {
  readonly element: BwGrid<Item>;
  /** By collection: what was typed for one that the grid no longer shows. It comes back with that collection. */
  #setAside = new WeakMap<object, unknown>();
  /** The collections with such a draft, until a submit has told the user. */
  #untold = new Set<object>();
  /** A listener for `item-add` may submit the form or move the focus. Neither must add the item a second time. */
  #isOffering = false;
  /** The values for which the page last cancelled `item-add`. It may have posted them, so only Enter offers them again. */
  #refused: unknown[] | undefined;

  constructor(grid: BwGrid<Item>) {
    this.element = grid;
  }

  get #row(): Row | undefined {
    return this.element.head.rows[1];
  }

  get #filledColumns(): Column[] {
    const row = this.#row;
    return row ? this.element.columns.all.filter((column) => column.editable && isFilled(row, column)) : [];
  }

  get #values(): unknown[] {
    return this.#filledColumns.flatMap(({ path, read }) => [path, read(this.#row!.item)]);
  }

  get #isRefused(): boolean {
    const values = this.#values;
    return this.#refused?.length === values.length && values.every((value, at) => Object.is(value, this.#refused![at]));
  }

  /** Follows the grid from one collection to another. Returns the stop function. */
  start(): () => void {
    const grid = this.element;
    let before: Sequence<Item> | undefined;
    const stop = effect(() => {
      if (!grid.newItem || grid.base.data.collection == null) return;
      const now = grid.base.data.all;
      untracked(() => before && this.#changeCollection(before, now));
      before = now;
    });
    return () => {
      stop();
      releaseEdit(this);
    };
  }

  fill(row: Row): void {
    keepCells(
      this.element,
      row,
      () => {},
      (cells) => {
        const first = cells.find((cell) => cell.column.editable);
        for (const cell of cells) {
          const hasValue = isFilled(row, cell.column);
          const needsHint = cell === first && !hasValue;
          cell.showText(hasValue ? cell.column.textOf(row.item) : '');
          setAttributes(cell.first, { 'data-hint': needsHint ? translate('newItem', 'Add a row…') : null });
        }
        this.element.errors.show(cells);
      },
    );
  }

  /** Holds the draft as an unsent edit for as long as there is something in it. */
  changed(): void {
    if (this.#filledColumns.length || this.#untold.size) holdEdit(this);
    else releaseEdit(this);
  }

  /** Adds the item, if anything has been typed, and makes the row ready for the next. */
  commit(row: Row): void {
    const item = this.#add();
    if (item === undefined) return;
    firstEditable(row)!.first.focus();
    afterEffects(() => this.element.scrollToItem(item));
  }

  /** Says whether there was anything to discard. */
  discard(): boolean {
    const row = this.#row;
    if (!row) return false;
    const hadValues = Object.keys(row.stored!).length > 0;
    row.setItem({}, row.index);
    this.#refused = undefined;
    this.element.errors.clearUnreadable(row);
    this.changed();
    return hadValues;
  }

  send(occasion: Occasion): void {
    const grid = this.element;
    if (occasion === 'read') return;
    // A page that submits from `item-add` has the item already.
    if (grid.base.inactive || this.#isOffering) return releaseEdit(this);
    // The last cell may still be in its editor.
    if (grid.editor.commit() && !this.#isRefused) this.#add();
    this.changed();
  }

  explain(): void {
    const grid = this.element;
    const cell = this.#row && firstEditable(this.#row);
    const message = this.#filledColumns.length
      ? translate('itemNotAdded', 'This row has not been added. Complete it, or clear it with Escape.')
      : translate('itemLeftBehind', 'A new row in another list has not been added. Go back to it, or submit again.');
    this.#untold.clear();
    this.changed();
    grid.base.announce(message);
    if (!cell) return;
    grid.errors.setUnreadable([cell, message]);
    grid.cells.enter(cell);
    grid.cells.reveal();
  }

  drop(onlyUnreadable: boolean): void {
    if (onlyUnreadable) return;
    this.#setAside = new WeakMap();
    this.#untold.clear();
    this.discard();
  }

  #add(): Item | undefined {
    const grid = this.element;
    const filled = this.#filledColumns;
    if (!filled.length) return;
    const item = grid.createItem?.() ?? ({} as Item);
    for (const { path, read } of filled) writePath(item, path!, read(this.#row!.item), grid.base.data.all.items);
    if (!this.#offer(item)) return;
    grid.base.data.editable?.push(item);
    this.discard();
    grid.base.announce(translate('itemAdded', 'Row added'));
    return item;
  }

  /** Fires `item-add`, and says whether the page has let it pass. */
  #offer(item: Item): boolean {
    this.#isOffering = true;
    const isAccepted = emit(this.element, 'item-add', { item }, true);
    this.#isOffering = false;
    this.#refused = isAccepted ? undefined : this.#values;
    // A submit by a listener has let go of the draft.
    if (!isAccepted) this.changed();
    return isAccepted;
  }

  #changeCollection(before: Sequence<Item>, now: Sequence<Item>): void {
    const { editor } = this.element;
    const row = this.#row;
    const [left, entered] = [identityOf(before), identityOf(now)];
    if (!row || left === entered) return;
    const isInUse = editor.isInRow(row) || this.#filledColumns.length > 0;
    if (!isInUse && !this.#setAside.has(entered)) return;
    // Two empty lists cannot be told apart. With the user in the row, the second is taken for fresh data.
    const isStillEmpty = !before.length && !now.length && row.element.matches(':focus-within');
    if (!this.#setAside.has(entered) && (isStillEmpty || continues(before, now))) return;
    if (editor.isInRow(row)) editor.interrupt();
    if (this.#filledColumns.length) {
      this.#setAside.set(left, row.stored);
      this.#untold.add(left);
    }
    row.setItem(this.#setAside.get(entered) ?? {}, row.index);
    this.#setAside.delete(entered);
    this.#untold.delete(entered);
    this.element.errors.clearUnreadable(row);
    this.changed();
  }
}
