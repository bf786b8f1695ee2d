import { setAttributes } from '../../../../src/base/attributes.js';
import { holdEdit, releaseEdit, type Occasion, type UnsentEdit } from '../../../../src/binding/unsent-edits.js';
import type { Sequence } from '../../../../src/collection/sequence.js';
import { toFault } from '../../../../src/store/diagnostics.js';
import { raw } from '../../../../src/store/observer.js';
import { runtime } from '../../../../src/store/runtime.js';
import { afterEffects } from '../../../../src/store/scheduler.js';
import { translate } from '../../../../src/store/settings.js';
import type { GridContext } from '../../feature.js';
import { unreadableMessage } from '../../model/cell-editing.js';
import { hasChoices } from '../../model/choices.js';
import { continues } from '../../model/lineage.js';
import type { Cell } from '../../view/cell.js';
import { DeclaredColumn } from '../../view/declared-columns.js';
import { choiceControl } from './choice-control.js';
import type { EditorControl } from './control.js';
import { inputControl } from './input-control.js';
import { TemplateControl } from './template-control.js';

interface Edit<Item> {
  cell: Cell<Item>;
  control: EditorControl;
  path: string;
  /** The collection that its item was in at the start. */
  among: Sequence<Item>;
  /** Set once a setter has thrown. It has to hear of the next value, even if that is the old one. */
  isRefused?: boolean;
  /** Set while a commit waits for a reply that the control needs. */
  reply?: Promise<unknown>;
}

const isTouched = <Item>({ control, isRefused }: Edit<Item>): boolean => control.isTouched || !!isRefused;

function controlFor<Item>(cell: Cell<Item>): EditorControl {
  const { row, column } = cell;
  const { definition } = column;
  const value = column.read(row.scope.item);
  if (definition instanceof DeclaredColumn && definition.templates.inSlot('editor').length) {
    return new TemplateControl(cell, value, definition.templates);
  }
  return hasChoices(column.format) ? choiceControl(column, value) : inputControl(column, value);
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
    if (cell.editor || !this.commit()) this.focus();
    else this.#create(cell);
    // Safari fires no `focusin` for a date input.
    cursor.moveTo((this.#edit?.cell ?? cell).address);
    view.revealCursor();
    return true;
  }

  focus(): void {
    this.#edit?.control.focus();
  }

  /** Whether the open control has its own use for an Enter or a Tab. */
  keeps(event: KeyboardEvent): boolean {
    return !!this.#edit?.control.keeps?.(event);
  }

  /** Says whether the editor is closed now. */
  commit(): boolean {
    const edit = this.#edit;
    if (!edit || this.#isWriting) return true;
    const reply = edit.reply ?? edit.control.settle?.();
    if (!reply) return this.#finish(edit);
    edit.reply ??= reply.then(() => {
      edit.reply = undefined;
      if (this.#edit === edit) this.#finish(edit);
    });
    return false;
  }

  #finish(edit: Edit<Item>): boolean {
    const message = this.#write(edit);
    if (message === undefined) {
      this.close();
      return true;
    }
    this.#grid.items.announce(message);
    edit.control.refuse?.(message);
    this.#grid.errors.setFault({ address: edit.cell.address, message });
    return false;
  }

  /** Closes the editor, and writes nothing. */
  close(): void {
    if (!this.#edit) return;
    const { items, edits, errors } = this.#grid;
    const { cell, control, path } = this.#edit;
    this.#edit = undefined;
    cell.editor = undefined;
    edits.editor = undefined;
    releaseEdit(this);
    items.rows.pinned.delete(cell.row.scope.key);
    errors.touch(cell.row.scope.key, path);
    errors.setFault(undefined);
    control.dispose?.();
    if (control.element.matches(':focus-within')) cell.element.focus({ preventScroll: true });
    cell.element.removeAttribute('data-bw-editing');
    control.element.remove();
  }

  send(occasion: Occasion): Promise<unknown> | void {
    const edit = this.#edit;
    if (occasion === 'read' || !edit) return;
    const finishLine = (): void => {
      for (const listener of this.#grid.edits.listeners) listener.lineFinished?.(edit.cell.row.kind, occasion);
    };
    if (this.commit()) finishLine();
    else if (edit.reply) return edit.reply.then(() => this.#edit !== edit && finishLine());
    // The page submits from `item-edit`, and has the value already.
    if (this.#isWriting) releaseEdit(this);
  }

  explain(): void {
    this.open(this.#edit!.cell);
  }

  drop(onlyUnreadable: boolean): void {
    if (!onlyUnreadable || this.#edit?.control.isInvalid) this.close();
  }

  #canEdit({ row: { kind, scope }, column }: Cell<Item>): boolean {
    if (!column.editable) return false;
    const { items, edits } = this.#grid;
    if (kind !== 'item') return kind === 'draft';
    return scope.loaded && !edits.isPaused && !items.data.isDisabled(scope.item);
  }

  #create(cell: Cell<Item>): void {
    const { items, edits, errors } = this.#grid;
    const { row, column } = cell;
    const control = controlFor(cell);
    const { element } = control;
    setAttributes(element, { 'aria-label': column.heading, 'data-bw-editor': '' });
    // On the grid, these two mean that the selection has changed.
    for (const type of ['input', 'change']) element.addEventListener(type, (event) => event.stopPropagation());
    const hearLeaving = ({ relatedTarget }: FocusEvent): void => {
      // Looking at another window is no reason to commit, and neither is a row being moved.
      const focused = (relatedTarget as Node | null) ?? (element.getRootNode() as Document).activeElement;
      if (!runtime.moving && this.#edit?.control === control && !element.contains(focused)) this.commit();
    };
    // A field of the page's may send its text only when it hears `blur`, which comes before `focusout`.
    element.addEventListener(control.settle ? 'focusout' : 'blur', hearLeaving);
    this.#edit = { cell, control, path: column.path!, among: items.data.all };
    this.isInterrupted = false;
    edits.editor = { lineKind: row.kind, commit: () => this.commit(), interrupt: () => this.#interrupt() };
    holdEdit(this);
    cell.editor = element;
    cell.element.prepend(element);
    cell.element.toggleAttribute('data-bw-editing', true);
    cell.own({ dispose: () => this.#loseCell(cell) });
    if (row.kind === 'item') items.rows.pinned.add(row.scope.key);
    this.#opened(cell);
    // The focus tells that it has opened. This lets the same words be spoken again when it closes.
    items.announce('');
    // The errors are painted again, so that the editor too is told of one that its cell shows.
    errors.setFault(undefined);
    errors.setMarks([]);
    control.start();
  }

  #interrupt(): void {
    this.isInterrupted = true;
    if (!this.commit()) this.close();
  }

  /** Gives the item what the editor holds. If it cannot, it gives the reason. */
  #write(edit: Edit<Item>): string | undefined {
    if (!isTouched(edit)) return undefined;
    const unreadable = unreadableMessage();
    this.#isWriting = true;
    try {
      const value = edit.control.take();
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
    if (!edit.isRefused && Object.is(value, raw(column.read(row.scope.item)))) return;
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
    this.isInterrupted = edit.control.element.matches(':focus-within');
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
