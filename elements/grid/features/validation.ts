import { createElement, setAttributes } from '../../../src/base/attributes.js';
import { idOf } from '../../../src/base/label.js';
import { requestNotices } from '../../../src/binding/forms.js';
import { NOTICE, type NoticeEvent } from '../../../src/binding/notices.js';
import { skipsChecks, stop } from '../../../src/binding/submit-event.js';
import { errorAt, fieldErrors, validityOf, WHOLE } from '../../../src/binding/validity.js';
import { fieldAt } from '../../../src/collection/write-path.js';
import { controlsIn } from '../../../src/items/input/controls.js';
import { Derived } from '../../../src/store/derived.js';
import { effect } from '../../../src/store/effects.js';
import { untracked } from '../../../src/store/graph.js';
import { isObject, raw } from '../../../src/store/observer.js';
import { afterEffects } from '../../../src/store/scheduler.js';
import { translate } from '../../../src/store/settings.js';
import type { GridContext, GridFeature } from '../feature.js';
import type { ColumnDefinition } from '../model/column-definition.js';
import { headingOf } from '../model/column.js';
import type { CellRow } from '../view/cell-row.js';
import type { Cell } from '../view/cell.js';

/** What `validate()` says of one field. Tracked. */
function errorOf(item: unknown, path: string): string | undefined {
  // A record that lacks a key such as `Petal.Width` has its error under that whole key.
  const [owner, name] = fieldAt(item, path) ?? [item as object, path];
  return errorAt(raw(owner), name);
}

/** Shows errors in cells, and does for the form around the grid what a field would, but for handing in unsent edits. */
export function validation<Item>(grid: GridContext<Item>): GridFeature<Item> {
  const { host, items, columns, lines, cursor, errors, stages, view } = grid;
  const { data } = items;
  /** The element with the message, for each cell that shows one. */
  const notes = new WeakMap<Cell<Item>, HTMLElement>();
  /** The editable columns that are hidden. Their errors stop a submit too. */
  const hidden = new Derived(() =>
    columns.placements.flatMap(({ definition, hidden }) =>
      hidden && definition.editable && definition.path ? [definition] : [],
    ),
  );
  const checkedColumns = (): ColumnDefinition[] => [
    ...columns.editable.map(({ definition }) => definition),
    ...hidden.value,
  ];
  let hasBeenInUse = false;

  /** The cell that speaks for a row's hidden columns. Tracked. */

  /** Tracked. */
  function hiddenErrorOf(item: unknown): string | undefined {
    for (const definition of hidden.value) {
      const message = errorOf(item, definition.path!);
      if (message)
        return translate('hiddenColumnError', '{column}: {message}', { column: headingOf(definition), message });
    }
    return undefined;
  }

  function showError(cell: Cell<Item>, message: string | undefined): void {
    if (!message && !notes.has(cell)) return;
    const note =
      notes.get(cell) ?? cell.element.appendChild(createElement('small', { 'data-bw-error': '', dir: 'auto' }));
    if (message) {
      note.textContent = message;
      notes.set(cell, note);
    } else {
      note.remove();
      notes.delete(cell);
    }
    const invalid = { 'aria-invalid': message ? true : null };
    setAttributes(cell.element, invalid);
    // The page's own editor is a group around its controls.
    const field = cell.editor && (controlsIn(cell.editor)[0] ?? cell.editor);
    if (field) setAttributes(field, { ...invalid, 'aria-describedby': message ? idOf(note) : null });
  }

  function paintRow({ kind, scope, cells }: CellRow<Item>): void {
    // Most grids never have an error to show, and their rows skip the loop.
    hasBeenInUse = errors.isInUse || hasBeenInUse;
    if (!hasBeenInUse || (kind !== 'item' && kind !== 'draft')) return;
    const { fault } = errors;
    const isFaultHere = fault?.address.kind === kind && Object.is(fault.address.rowKey, scope.key);
    const marks = errors.marksIn(kind, scope.key);
    const hiddenError =
      kind === 'item' && errors.isSubmitted && isObject(scope.item) ? hiddenErrorOf(scope.item) : undefined;
    for (const cell of cells) {
      const { id, path } = cell.column;
      if (isFaultHere && fault.address.columnId === id) showError(cell, fault.message);
      else if (marks?.has(id)) showError(cell, marks.get(id));
      else {
        const own = path && errors.isDue(scope.key, path) ? errorOf(scope.item, path) : undefined;
        showError(cell, own ?? (hiddenError && id === columns.first?.id ? hiddenError : undefined));
      }
    }
  }

  /** The collections that the user can change through the grid: the one given, and the array under a view. Tracked. */
  function editedCollections(): object[] {
    return data.collection && checkedColumns().length ? [raw(data.collection), raw(data.all.items)] : [];
  }

  /** The shown items, and after them those that a group or a tree has folded away. */
  function reachableItems(): Item[] {
    return data.shown.remote ? [...data.shown.items] : [...data.shown.items, ...(stages.ruled?.items() ?? [])];
  }

  /** Tells a validation which of the model's objects the user can change here. */
  function answerSurvey(event: Event): void {
    const { detail, records } = event as NoticeEvent;
    const collections = detail === 'survey' ? editedCollections() : [];
    if (!collections.length) return;
    for (const record of [...collections, ...reachableItems()]) if (isObject(record)) records!.add(raw(record));
  }

  /** Makes an error of the collection itself, such as too few lines, the grid's validity. Returns the stop function. */
  function showCollectionError(): () => void {
    const showValidity = validityOf(host as Element);
    const stopShowing = effect(() => {
      const messages = editedCollections().map((collection) => errorAt(collection, WHOLE));
      const message = messages.find((text) => !!text) ?? '';
      const isFlagged = !!message && errors.isSubmitted;
      untracked(() => showValidity(message, isFlagged));
    });
    return () => {
      stopShowing();
      showValidity('', false);
    };
  }

  /** Goes to the first editable cell that has an error, even a folded or hidden one. Says whether there is one. */
  function revealError(): boolean {
    const editable = checkedColumns();
    if (!fieldErrors.size || !editable.length) return false;
    const columnAtFault = (item: Item): ColumnDefinition | undefined =>
      editable.find(({ path }) => errorOf(item, path!));
    const item = reachableItems().find(columnAtFault);
    if (item === undefined) return false;
    const definition = columnAtFault(item)!;
    const wasHiddenByUser = hidden.value.includes(definition) && !definition.hidden;
    if (wasHiddenByUser) grid.revealColumn(definition);
    const goThere = (): void => {
      const index = items.indexOfItem(item);
      const columnId = columns.all.find((column) => column.definition === definition)?.id ?? columns.first?.id;
      if (index < 0 || !columnId) return;
      cursor.moveTo({ ...lines.itemAt(index), columnId });
      view.revealCursor();
    };
    if (!wasHiddenByUser && items.indexOfItem(item) >= 0) goThere();
    else {
      grid.revealItem(item);
      afterEffects(goThere);
    }
    return true;
  }

  function hearForm(event: Event): void {
    const { form } = host;
    if (!form || (event.target !== form && (event.target as HTMLInputElement).form !== form)) return;
    if (event.type === 'reset') errors.noteReset();
    else errors.noteSubmit();
    const isChecked = event.type === 'submit' && !skipsChecks(form, (event as SubmitEvent).submitter);
    // The cells' errors stop the submit here. As the grid's validity, they would have to follow every item all the time.
    if (isChecked && !items.inactive && revealError()) stop(event);
  }

  return {
    paintRow,
    start(signal) {
      host.addEventListener(NOTICE, answerSurvey, { signal });
      requestNotices(host);
      for (const type of ['submit', 'invalid', 'reset']) {
        host.getRootNode().addEventListener(type, hearForm, { capture: true, signal });
      }
      return showCollectionError();
    },
  };
}
