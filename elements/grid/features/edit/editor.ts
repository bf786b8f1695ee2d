import { createElement } from '../../../../src/base/attributes.js';
import { holdEdit, releaseEdit, type Occasion, type UnsentEdit } from '../../../../src/binding/unsent-edits.js';
import type { Sequence } from '../../../../src/collection/sequence.js';
import { toFault } from '../../../../src/store/diagnostics.js';
import { raw } from '../../../../src/store/observer.js';
import { runtime } from '../../../../src/store/runtime.js';
import { afterEffects } from '../../../../src/store/scheduler.js';
import { translate } from '../../../../src/store/settings.js';
import type { GridContext } from '../../feature.js';
import { continues } from '../../model/lineage.js';
import type { Cell } from '../../view/cell.js';
import { editingFor, type CellEditing } from './cell-editing.js';

interface Edit<Item> {
  cell: Cell<Item>;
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

const stateOf = ({ value, checked, indeterminate }: HTMLInputElement): string => [value, checked, indeterminate].join();

const isTouched = <Item>({ input, untouched, isRefused }: Edit<Item>): boolean =>
  stateOf(input) !== untouched || input.validity.badInput || !!isRefused;

function createInput(editing: CellEditing, label: string): HTMLInputElement {
  const input = createElement('input', {
    type: editing.inputType,
    'aria-label': label,
    'data-bw-editor': '',
    autocomplete: 'off',
    // Without it Safari does not focus a checkbox that is clicked.
    tabindex: 0,
  });
  Object.assign(input, editing.initial);
  // With these defaults, a form reset does not look like the user's clearing it.
  if (input.type === 'checkbox') input.defaultChecked = input.checked;
  else input.defaultValue = input.value;
  // On the grid, these two mean that the selection has changed.
  for (const type of ['input', 'change']) input.addEventListener(type, (event) => event.stopPropagation());
  input.addEventListener('input', () => input.setCustomValidity(''));
  return input;
}

/** The one editor of a grid. It lies over its cell, whose content goes on following the item. */
export class Editor<Item> implements UnsentEdit {
  readonly element: Element;
  /** Set when the editor was taken from under the user. What they go on typing was not meant for the next record. */
  isInterrupted = false;
  #grid: GridContext<Item>;
  #opened: (cell: Cell<Item>) => void;
  #edit: Edit<Item> | undefined;
  /** A listener may move the focus, as `confirm()` does, or submit the form. Neither must commit a second time. */
  #isWriting = false;

  constructor(grid: GridContext<Item>, opened: (cell: Cell<Item>) => void) {
    this.element = grid.host;
    this.#grid = grid;
    this.#opened = opened;
  }

  /** Says whether the cell can be edited. While another holds text that cannot be read, the focus goes back to that. */
  open(cell: Cell<Item>): boolean {
    const { cursor, view } = this.#grid;
    if (!this.#canEdit(cell)) return false;
    if (cell.editor || !this.commit()) this.#edit!.input.focus();
    else this.#create(cell);
    // Safari fires no `focusin` for a date input.
    cursor.moveTo((this.#edit?.cell ?? cell).address);
    view.revealCursor();
    return true;
  }

  /** Says whether the editor is closed now. */
  commit(): boolean {
    const edit = this.#edit;
    if (!edit || this.#isWriting) return true;
    const message = this.#write(edit);
    if (message === undefined) {
      this.close();
      return true;
    }
    this.#grid.items.announce(message);
    edit.input.setCustomValidity(message);
    this.#grid.errors.setFault({ address: edit.cell.address, message });
    return false;
  }

  /** Closes the editor, and writes nothing. */
  close(): void {
    if (!this.#edit) return;
    const { items, edits, errors } = this.#grid;
    const { cell, input, path } = this.#edit;
    this.#edit = undefined;
    cell.editor = undefined;
    edits.editor = undefined;
    releaseEdit(this);
    items.rows.pinned.delete(cell.row.scope.key);
    errors.touch(cell.row.scope.key, path);
    errors.setFault(undefined);
    if (input.matches(':focus')) cell.element.focus({ preventScroll: true });
    cell.element.removeAttribute('data-bw-editing');
    input.remove();
  }

  send(occasion: Occasion): void {
    if (occasion === 'read') return;
    const { kind } = this.#edit!.cell.row;
    if (this.commit()) for (const listener of this.#grid.edits.listeners) listener.lineFinished?.(kind, occasion);
    // The page submits from `item-edit`, and has the value already.
    if (this.#isWriting) releaseEdit(this);
  }

  explain(): void {
    this.open(this.#edit!.cell);
  }

  drop(onlyUnreadable: boolean): void {
    if (!onlyUnreadable || this.#edit?.input.validity.valid === false) this.close();
  }

  #canEdit({ row: { kind, scope }, column }: Cell<Item>): boolean {
    if (!column.editable) return false;
    return kind === 'draft' || (kind === 'item' && scope.loaded && !this.#grid.items.data.isDisabled(scope.item));
  }

  #create(cell: Cell<Item>): void {
    const { items, edits, errors } = this.#grid;
    const { row, column } = cell;
    const editing = editingFor(column.format, column.read(row.scope.item));
    const input = createInput(editing, column.heading);
    input.addEventListener('blur', () => {
      // Looking at another window is no reason to commit, and neither is a row being moved.
      if (!runtime.moving && (input.getRootNode() as Document).activeElement !== input) this.commit();
    });
    this.#edit = { cell, input, path: column.path!, editing, among: items.data.all, untouched: stateOf(input) };
    this.isInterrupted = false;
    edits.editor = { lineKind: row.kind, commit: () => this.commit(), interrupt: () => this.#interrupt() };
    holdEdit(this);
    cell.editor = input;
    cell.element.prepend(input);
    cell.element.toggleAttribute('data-bw-editing', true);
    cell.own({ dispose: () => this.#loseCell(cell) });
    if (row.kind === 'item') items.rows.pinned.add(row.scope.key);
    this.#opened(cell);
    // The focus tells that it has opened. This lets the same words be spoken again when it closes.
    items.announce('');
    // The errors are painted again, so that the editor too is told of one that its cell shows.
    errors.setFault(undefined);
    input.focus({ preventScroll: true });
    input.select();
  }

  #interrupt(): void {
    this.isInterrupted = true;
    if (!this.commit()) this.close();
  }

  /** Gives the item what the editor holds. If it cannot, it gives the reason. */
  #write(edit: Edit<Item>): string | undefined {
    if (!isTouched(edit)) return undefined;
    const { input, editing } = edit;
    const unreadable = translate('unreadable', 'Enter a valid value.');
    this.#isWriting = true;
    try {
      const value = input.validity.badInput ? undefined : editing.take(input);
      if (value === undefined) return unreadable;
      this.#apply(edit, value);
      return undefined;
    } catch (error) {
      return toFault(error).message || unreadable;
    } finally {
      this.#isWriting = false;
    }
  }

  #apply(edit: Edit<Item>, value: unknown): void {
    const { row, column } = edit.cell;
    if (!edit.isRefused && Object.is(value, column.read(row.scope.item))) return;
    const type = row.kind === 'draft' ? 'draft' : 'edit';
    try {
      this.#grid.edits.apply([{ type, item: row.scope.stored as Item, values: new Map([[edit.path, value]]) }]);
    } catch (error) {
      edit.isRefused = true;
      throw error;
    }
  }

  /** A cell has gone. If the editor was open in it, the text goes to its own record, unless that was removed. */
  #loseCell(cell: Cell<Item>): void {
    const edit = this.#edit;
    if (edit?.cell !== cell) return;
    this.isInterrupted = edit.input.matches(':focus');
    this.close();
    if (!isTouched(edit)) return;
    // The rows are in the middle of their update, so the write has to wait.
    afterEffects(() => {
      const isSaved = !this.#isRemoved(edit) && this.#write(edit) === undefined;
      if (!isSaved) this.#grid.items.announce(translate('editLost', 'The cell is gone, and its edit was not saved.'));
    });
  }

  #isRemoved({ cell: { row }, among }: Edit<Item>): boolean {
    const { items, view } = this.#grid;
    if (row.kind === 'draft') return row !== view.head.rowOf('draft');
    // A server's record is still there when its page is not.
    if (among.remote) return false;
    const { all } = items.data;
    const index = all.indexOf(row.scope.key);
    if (index >= 0) return raw(all.items[index]) !== raw(row.scope.stored);
    return continues(among, all) || (among.length === 1 && !all.length);
  }
}
