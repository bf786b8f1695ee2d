import { emit } from '../../src/base/emit.js';
import { holdEdit, releaseEdit, type Occasion, type UnsentEdit } from '../../src/binding/unsent-edits.js';
import type { Sequence } from '../../src/collection/sequence.js';
import { writePath } from '../../src/items/model/accessor.js';
import type { Row } from '../../src/items/rows/row.js';
import { toFault } from '../../src/store/diagnostics.js';
import { raw } from '../../src/store/observer.js';
import { runtime } from '../../src/store/runtime.js';
import { afterEffects } from '../../src/store/scheduler.js';
import { translate } from '../../src/store/settings.js';
import type { Cell } from './cells.js';
import type { BwGrid } from './grid.js';
import { continues } from './lineage.js';
import { editingFor, type CellEditing } from './values.js';

const stateOf = ({ value, checked, indeterminate }: HTMLInputElement): string => [value, checked, indeterminate].join();

interface Edit<Item> {
  cell: Cell;
  input: HTMLInputElement;
  path: string;
  editing: CellEditing;
  /** The collection that its item was in at the start. */
  among: Sequence<Item>;
  /** An editor that is still in this state writes nothing, so that it cannot undo what a feed has changed meanwhile. */
  untouched: string;
  /** Set once a setter has thrown. It has to hear of the next value, even if that is the old one. */
  isRefused?: boolean;
}

const isTouched = ({ input, untouched, isRefused }: Edit<unknown>): boolean =>
  stateOf(input) !== untouched || input.validity.badInput || !!isRefused;

/** The one editor of a grid. It lies over its cell, whose content goes on following the item. */
export class Editor<Item> implements UnsentEdit {
  readonly element: BwGrid<Item>;
  /** Set when the editor was taken from under the user. What they go on typing was not meant for the next record. */
  isInterrupted = false;
  #edit: Edit<Item> | undefined;
  /** A listener may move the focus, as `confirm()` does, or submit the form. Neither must commit a second time. */
  #isWriting = false;

  constructor(grid: BwGrid<Item>) {
    this.element = grid;
  }

  isIn(cell: Cell | undefined): boolean {
    return !!cell && cell === this.#edit?.cell;
  }

  isInRow(row: Row): boolean {
    return row === this.#edit?.cell.row;
  }

  /** Says whether the cell can be edited. While another holds text that cannot be read, the focus goes back to that. */
  open(cell: Cell): boolean {
    const grid = this.element;
    const { row, column } = cell;
    const isOpenTo =
      row.index < 0 ? row === grid.head.rows[1] : row.loaded && !grid.base.data.isDisabled(row.item as Item);
    if (!column.editable || !isOpenTo) return false;
    if (this.isIn(cell) || !this.commit()) this.#edit!.input.focus();
    else this.#create(cell);
    // Safari fires no `focusin` for a date input.
    grid.cells.enter(this.#edit?.cell ?? cell);
    grid.cells.reveal();
    return true;
  }

  /** Says whether the key was handled. */
  handleKey(event: KeyboardEvent): boolean {
    const grid = this.element;
    const { cells, newRow } = grid;
    const { cell, input } = this.#edit!;
    const { key, shiftKey } = event;
    const isTab = event.code === 'Tab';
    if (key === 'Escape') {
      this.#close();
      grid.base.announce(translate('editCancelled', 'Edit cancelled'));
    } else if (key !== 'Enter' && key !== 'F2' && !isTab) {
      // It may have been scrolled away or under the header, or a feed may have sorted its row elsewhere.
      if (!/^(Shift|Control|Alt|Meta)$/.test(event.key)) cells.reveal();
      if (event.target !== input) input.focus();
      return false;
    } else if (this.commit()) {
      const editable = cell.siblings.filter((other) => other.column.editable);
      const next = isTab && editable[editable.indexOf(cell) + (shiftKey ? -1 : 1)];
      const value = cell.column.textOf(cell.row.item);
      if (next) this.open(next);
      else grid.base.announce(translate('editDone', 'Done editing: {value}', { value }));
      if (!next && cell.row.index < 0 && key !== 'F2' && !shiftKey) {
        newRow.commit(cell.row);
        return true;
      }
    }
    // The edit may move the row, and a message makes it taller.
    afterEffects(() => grid.matches(':focus-within') && cells.reveal());
    return true;
  }

  /** Says whether the editor is closed now. */
  commit(): boolean {
    const edit = this.#edit;
    if (!edit || this.#isWriting) return true;
    const message = this.#write(edit);
    if (message === undefined) this.#close();
    else {
      this.element.base.announce(message);
      edit.input.setCustomValidity(message);
      this.element.errors.setUnreadable([edit.cell, message]);
    }
    return message === undefined;
  }

  /** Closes the editor, since its cell is about to stand for another record. */
  interrupt(): void {
    this.isInterrupted = true;
    if (!this.commit()) this.#close();
  }

  send(occasion: Occasion): void {
    if (occasion === 'read') return;
    const isInNewRow = this.#edit!.cell.row.index < 0;
    // The new row's first value makes it an unsent edit only now.
    if (this.commit() && isInNewRow) this.element.newRow.send(occasion);
    // The page submits from `item-edit`, and has the value already.
    if (this.#isWriting) releaseEdit(this);
  }

  explain(): void {
    this.open(this.#edit!.cell);
  }

  drop(onlyUnreadable: boolean): void {
    if (!onlyUnreadable || this.#edit?.input.validity.valid === false) this.#close();
  }

  #create(cell: Cell): void {
    const grid = this.element;
    const { row, column } = cell;
    const editing = editingFor(column, column.read(row.item));
    const input = cell.addInput({
      type: editing.inputType,
      'aria-label': column.element.heading,
      'data-bw-editor': '',
      autocomplete: 'off',
      // Without it Safari does not focus a checkbox that is clicked.
      tabindex: 0,
    });
    editing.show(input);
    // So that a form reset does not look like the user's clearing it.
    if (input.type === 'checkbox') input.defaultChecked = input.checked;
    else input.defaultValue = input.value;
    // Looking at another window is no reason to commit, and neither is a row being moved.
    input.onblur = () => runtime.moving || (input.getRootNode() as Document).activeElement === input || this.commit();
    input.addEventListener('input', () => input.setCustomValidity(''));
    this.#edit = { cell, input, path: column.path!, editing, among: grid.base.data.all, untouched: stateOf(input) };
    this.isInterrupted = false;
    holdEdit(this);
    cell.own({ dispose: () => this.isIn(cell) && this.#loseCell() });
    grid.base.rows.pinned.add(row.key);
    grid.keptRow.keep(row);
    cell.first.toggleAttribute('data-bw-editing', true);
    // The focus tells that it has opened. This lets the same words be spoken again when it closes.
    grid.base.announce('');
    // So that the editor, too, is told of an error that its cell shows.
    grid.errors.setUnreadable();
    input.focus({ preventScroll: true });
    input.select();
  }

  /** Gives the item what the editor holds. If it cannot, it gives the reason. */
  #write(edit: Edit<Item>): string | undefined {
    const { input, editing } = edit;
    if (!isTouched(edit as Edit<unknown>)) return;
    this.#isWriting = true;
    try {
      const value = input.validity.badInput ? undefined : editing.take(input);
      if (value === undefined) throw new Error('');
      this.#assign(edit, value);
    } catch (error) {
      return toFault(error).message || translate('unreadable', 'Enter a valid value.');
    } finally {
      this.#isWriting = false;
    }
  }

  #assign(edit: Edit<Item>, value: unknown): void {
    const grid = this.element;
    const { row, column } = edit.cell;
    if (!edit.isRefused && Object.is(value, column.read(row.item))) return;
    const detail = { item: grid.base.data.present(row.stored as Item), changes: { [edit.path]: value } };
    if (row.index >= 0 && !emit(grid, 'item-edit', detail, true)) return;
    grid.keptRow.noteWrite();
    edit.isRefused = true;
    writePath(row.item, edit.path, value, grid.base.data.all.items);
    edit.isRefused = false;
    if (row.index < 0) grid.newRow.changed();
  }

  /** The cell has gone while the editor was open. The text goes to its own record, unless that was removed. */
  #loseCell(): void {
    const grid = this.element;
    const edit = this.#edit!;
    this.isInterrupted = edit.input.matches(':focus');
    this.#close();
    if (!isTouched(edit as Edit<unknown>)) return;
    // Not now, in the middle of the rows' update.
    afterEffects(() => {
      if (!this.#isRemoved(edit) && this.#write(edit) === undefined) return;
      grid.base.announce(translate('editLost', 'The cell is gone, and its edit was not saved.'));
    });
  }

  #isRemoved({ cell: { row }, among }: Edit<Item>): boolean {
    const { all } = this.element.base.data;
    if (row.index < 0) return row !== this.element.head.rows[1];
    // A server's record is still there when its page is not.
    if (among.remote) return false;
    const index = all.indexOf(row.key);
    if (index >= 0) return raw(all.items[index]) !== raw(row.stored);
    return continues(among, all) || (among.length === 1 && !all.length);
  }

  #close(): void {
    if (!this.#edit) return;
    const { cell, input } = this.#edit;
    this.#edit = cell.input = undefined;
    releaseEdit(this);
    this.element.base.rows.pinned.delete(cell.row.key);
    this.element.errors.touch(cell);
    if (input.matches(':focus')) cell.first.focus({ preventScroll: true });
    cell.first.removeAttribute('data-bw-editing');
    input.remove();
  }
}
