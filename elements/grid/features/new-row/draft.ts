import { setAttributes } from '../../../../src/base/attributes.js';
import { holdEdit, releaseEdit, type Occasion, type UnsentEdit } from '../../../../src/binding/unsent-edits.js';
import type { Sequence } from '../../../../src/collection/sequence.js';
import { effect } from '../../../../src/store/effects.js';
import { untracked } from '../../../../src/store/graph.js';
import { afterEffects } from '../../../../src/store/scheduler.js';
import { translate } from '../../../../src/store/settings.js';
import type { GridContext } from '../../feature.js';
import type { Column } from '../../model/column.js';
import { continues, identityOf } from '../../model/lineage.js';
import type { CellRow } from '../../view/cell-row.js';
import type { Cell } from '../../view/cell.js';

/** By path. */
type Values = ReadonlyMap<string, unknown>;

const hasValue = (draft: unknown, column: Column): boolean => (column.read(draft) ?? '') !== '';

const areSame = (a: Values, b: Values): boolean =>
  a.size === b.size && [...a].every(([path, value]) => Object.is(value, b.get(path)));

/** What the user has typed in the new-item row. It is that row's item, which the page's collection never sees. */
export class Draft<Item> implements UnsentEdit {
  readonly element: Element;
  #grid: GridContext<Item>;
  /** By collection: what was typed for one that the grid no longer shows. It comes back with that collection. */
  #setAside = new WeakMap<object, Item>();
  /** The collections with such a draft, until a submit has told the user. */
  #untold = new Set<object>();
  /** A listener for `item-add` may submit the form or move the focus. Neither must add the item a second time. */
  #isOffering = false;
  /** The values for which the page last cancelled `item-add`. It may have posted them, so only Enter offers them again. */
  #refused: Values | undefined;
  #lastPainted: CellRow<Item> | undefined;

  constructor(grid: GridContext<Item>) {
    this.element = grid.host;
    this.#grid = grid;
  }

  get #row(): CellRow<Item> | undefined {
    return this.#grid.view.head.rowOf('draft');
  }

  get #firstCell(): Cell<Item> | undefined {
    const { view, columns } = this.#grid;
    return view.cellOf(this.#row, columns.editable[0]?.id);
  }

  get #values(): Values {
    const draft = this.#row?.scope.item;
    const filled = draft ? this.#grid.columns.editable.filter((column) => hasValue(draft, column)) : [];
    return new Map(filled.map(({ path, read }) => [path!, read(draft)]));
  }

  get #isFilled(): boolean {
    return this.#values.size > 0;
  }

  /** Follows the grid from one collection to another. Returns the stop function. */
  start(): () => void {
    const { host, items } = this.#grid;
    let last: Sequence<Item> | undefined;
    const stop = effect(() => {
      if (!host.newItem || items.data.collection == null) return;
      const before = last;
      const now = items.data.all;
      last = now;
      if (before) untracked(() => this.#changeCollection(before, now));
    });
    return () => {
      stop();
      releaseEdit(this);
    };
  }

  /** Tracked. */
  paint(row: CellRow<Item>): void {
    const { columns, errors } = this.#grid;
    // A row that is made anew starts empty, so a message about the last one no longer holds.
    if (row !== this.#lastPainted) errors.clearFaultIn('draft');
    this.#lastPainted = row;
    const draft = row.scope.item;
    const [first] = columns.editable;
    for (const cell of row.cells) {
      const isFilled = hasValue(draft, cell.column);
      const needsHint = cell.column === first && !isFilled;
      cell.showText(isFilled ? cell.column.textOf(draft) : '');
      setAttributes(cell.element, { 'data-hint': needsHint ? translate('newItem', 'Add a row…') : null });
    }
  }

  /** Holds the draft as an unsent edit for as long as there is something in it. */
  holdWhileFilled(): void {
    if (this.#isFilled || this.#untold.size) holdEdit(this);
    else releaseEdit(this);
  }

  /** Adds the item, if anything has been typed, and makes the row ready for the next. */
  addAndGoOn(): void {
    const item = this.#add();
    if (item === undefined) return;
    this.#firstCell?.element.focus();
    afterEffects(() => this.#grid.host.scrollToItem(item));
  }

  /** Says whether there was anything to discard. */
  discard(): boolean {
    const row = this.#row;
    if (!row) return false;
    const hadValues = Object.keys(row.scope.stored!).length > 0;
    this.#refused = undefined;
    this.#replace(row, {} as Item);
    return hadValues;
  }

  /** The page has stored an item itself. That may have been a pasted one, and then the draft is still needed. */
  discardIfOffered(): void {
    if (this.#isOffering) this.discard();
  }

  send(occasion: Occasion): void {
    const { items, edits } = this.#grid;
    if (occasion === 'read') return;
    // A page that submits from `item-add` has the item already.
    if (items.inactive || this.#isOffering) return releaseEdit(this);
    // The last cell may still be in its editor.
    const isComplete = edits.editor?.commit() ?? true;
    const wasRefused = !!this.#refused && areSame(this.#refused, this.#values);
    if (isComplete && !wasRefused) this.#add();
    this.holdWhileFilled();
  }

  explain(): void {
    const { items, errors, cursor, view } = this.#grid;
    const message = this.#isFilled
      ? translate('itemNotAdded', 'This row has not been added. Complete it, or clear it with Escape.')
      : translate('itemLeftBehind', 'A new row in another list has not been added. Go back to it, or submit again.');
    this.#untold.clear();
    this.holdWhileFilled();
    items.announce(message);
    const address = this.#firstCell?.address;
    if (!address) return;
    errors.setFault({ address, message });
    cursor.moveTo(address);
    view.revealCursor();
  }

  drop(onlyUnreadable: boolean): void {
    if (onlyUnreadable) return;
    this.#setAside = new WeakMap();
    this.#untold.clear();
    this.discard();
  }

  /** Gives the new item, unless nothing was typed or the page has cancelled `item-add`. */
  #add(): Item | undefined {
    const { host, items } = this.#grid;
    const values = this.#values;
    if (!values.size) return undefined;
    const item = host.createItem?.() ?? ({} as Item);
    if (this.#offer(item, values)) {
      this.discard();
      items.announce(translate('itemAdded', 'Row added'));
      return item;
    }
    this.#refused = this.#values;
    // A submit by a listener has let go of the draft.
    this.holdWhileFilled();
    return undefined;
  }

  #offer(item: Item, values: Values): boolean {
    this.#isOffering = true;
    try {
      return this.#grid.edits.apply([{ type: 'add', item, values }]);
    } finally {
      this.#isOffering = false;
    }
  }

  #replace({ scope }: CellRow<Item>, draft: Item): void {
    scope.setItem(draft, scope.index);
    this.#grid.errors.clearFaultIn('draft');
    this.holdWhileFilled();
  }

  /** Puts the draft aside for the collection that the grid has left, and brings back the next one's. */
  #changeCollection(before: Sequence<Item>, now: Sequence<Item>): void {
    const row = this.#row;
    const left = identityOf(before);
    const entered = identityOf(now);
    if (!row || left === entered) return;
    const { editor } = this.#grid.edits;
    const isBeingEdited = editor?.lineKind === 'draft';
    if (!this.#setAside.has(entered)) {
      if (!isBeingEdited && !this.#isFilled) return;
      // Two empty lists cannot be told apart. With the user in the row, the second is taken for fresh data.
      const isStillEmpty = !before.length && !now.length && row.scope.element.matches(':focus-within');
      if (isStillEmpty || continues(before, now)) return;
    }
    if (isBeingEdited) editor.interrupt();
    if (this.#isFilled) {
      this.#setAside.set(left, row.scope.stored as Item);
      this.#untold.add(left);
    }
    const returning = this.#setAside.get(entered);
    this.#setAside.delete(entered);
    this.#untold.delete(entered);
    this.#replace(row, returning ?? ({} as Item));
  }
}
