import { translate } from '../../src/store/settings.js';
import { writePath } from '../../src/items/accessor.js';
import { toFault } from '../../src/store/diagnostics.js';
import { runtime } from '../../src/store/runtime.js';
import { afterEffects } from '../../src/store/scheduler.js';
import type { Cell } from './cells.js';
import type { BwGrid } from './grid.js';
import { editingFor, type CellEditing } from './values.js';

const stateOf = ({ value, checked, indeterminate }: HTMLInputElement): string => [value, checked, indeterminate].join();

interface Edit {
  cell: Cell;
  input: HTMLInputElement;
  path: string;
  editing: CellEditing;
  /** An editor that is still in this state writes nothing, so that it cannot undo what a feed has changed meanwhile. */
  untouched: string;
}

/** The one editor of a grid. It lies over its cell, whose content goes on following the item. */
export class Editor<Item> {
  #grid: BwGrid<Item>;
  #edit: Edit | undefined;

  constructor(grid: BwGrid<Item>) {
    this.#grid = grid;
  }

  isIn(cell: Cell | undefined): boolean {
    return !!cell && cell === this.#edit?.cell;
  }

  /** Says whether the cell can be edited. While another holds text that cannot be read, the focus goes back to that. */
  open(cell: Cell): boolean {
    const grid = this.#grid;
    const { row, column } = cell;
    const isOpenTo = row.index < 0 ? row === grid.head.rows[1] : row.loaded && !grid.data.isDisabled(row.item as Item);
    if (!column.editable || !isOpenTo) return false;
    if (this.isIn(cell) || !this.#commit()) this.#edit!.input.focus();
    else this.#create(cell);
    // Safari fires no `focusin` for a date input.
    grid.cells.enter(this.#edit?.cell ?? cell);
    grid.cells.reveal();
    return true;
  }

  /** Says whether the key was handled. */
  handleKey(event: KeyboardEvent): boolean {
    const { cells, newRow } = this.#grid;
    const { cell, input } = this.#edit!;
    const { key, shiftKey } = event;
    const isTab = event.code === 'Tab';
    if (key === 'Escape') this.#close();
    else if (key !== 'Enter' && key !== 'F2' && !isTab) {
      // It may have been scrolled away or under the header, or a feed may have sorted its row elsewhere.
      if (!/^(Shift|Control|Alt|Meta)$/.test(event.key)) cells.reveal();
      if (event.target !== input) input.focus();
      return false;
    } else if (this.#commit()) {
      const editable = cell.siblings.filter((other) => other.column.editable);
      const next = isTab && editable[editable.indexOf(cell) + (shiftKey ? -1 : 1)];
      if (next) this.open(next);
      else if (cell.row.index < 0 && key !== 'F2' && !shiftKey) return (newRow.commit(cell.row), true);
    }
    // The edit may move the row, and a message makes it taller.
    afterEffects(() => this.#grid.matches(':focus-within') && cells.reveal());
    return true;
  }

  #create(cell: Cell): void {
    const grid = this.#grid;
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
    // Looking at another window is no reason to commit, and neither is a row being moved.
    input.onblur = () => runtime.moving || (input.getRootNode() as Document).activeElement === input || this.#commit();
    this.#edit = { cell, input, path: column.path!, editing, untouched: stateOf(input) };
    cell.own({ dispose: () => this.isIn(cell) && this.#close() });
    grid.rows.pinned.add(row.key);
    cell.first.toggleAttribute('data-bw-editing', true);
    // So that the editor, too, is told of an error that its cell shows.
    grid.errors.setUnreadable();
    input.focus({ preventScroll: true });
    input.select();
  }

  /** Says whether the editor is closed now. */
  #commit(): boolean {
    if (!this.#edit) return true;
    const grid = this.#grid;
    const { cell, input, editing, untouched } = this.#edit;
    try {
      if (stateOf(input) !== untouched || input.validity.badInput) {
        const value = input.validity.badInput ? undefined : editing.take(input);
        if (value === undefined) throw new Error('');
        this.#write(this.#edit, value);
      }
    } catch (error) {
      const message = (grid.announcement = toFault(error).message || translate('unreadable', 'Enter a valid value.'));
      input.setCustomValidity(message);
      grid.errors.setUnreadable([cell, message]);
      return false;
    }
    this.#close();
    return true;
  }

  #write({ cell: { row, column }, input, path }: Edit, value: unknown): void {
    const grid = this.#grid;
    if (Object.is(value, column.read(row.item))) return;
    // A listener may move the focus, as `confirm()` does, which must not commit a second time.
    const { onblur } = input;
    input.onblur = null;
    const detail = { item: grid.data.present(row.stored as Item), changes: { [path]: value } };
    const goesAhead = row.index < 0 || grid.emit('item-edit', detail, true);
    input.onblur = onblur;
    if (goesAhead) writePath(row.item, path, value, grid.data.all.items);
  }

  #close(): void {
    if (!this.#edit) return;
    const { cell, input } = this.#edit;
    this.#edit = cell.input = undefined;
    this.#grid.rows.pinned.delete(cell.row.key);
    this.#grid.errors.touch(cell);
    if (input.matches(':focus')) cell.first.focus({ preventScroll: true });
    cell.first.removeAttribute('data-bw-editing');
    input.remove();
  }
}
