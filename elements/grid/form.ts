// What a grid does for the form around it, besides handing in its unsent edits.
import { requestNotices } from '../../src/binding/forms.js';
import { NOTICE, type NoticeEvent } from '../../src/binding/notices.js';
import { errorAt, validityOf, WHOLE } from '../../src/binding/validity.js';
import { effect } from '../../src/store/effects.js';
import { untracked } from '../../src/store/graph.js';
import { isObject, raw } from '../../src/store/observer.js';
import { revealError } from './errors.js';
import type { BwGrid } from './grid.js';

/** The collections that the user can change through the grid: the one given, and the array under a view. Tracked. */
function editedBy<Item>(grid: BwGrid<Item>): object[] {
  const { columns } = grid;
  const { data } = grid.base;
  if (!data.collection || !columns.all.some((column) => column.editable)) return [];
  return [raw(data.collection), raw(data.all.items)];
}

/** The collections, and the items that the user can reach in them. */
function recordsIn<Item>(grid: BwGrid<Item>): object[] {
  const collections = editedBy(grid);
  return collections.length
    ? [...collections, ...(grid.base.data.shown.items.filter(isObject).map(raw) as object[])]
    : [];
}

/** Makes an error of the collection itself, such as too few lines, the grid's validity. Returns the stop function. */
export function showCollectionError<Item>(grid: BwGrid<Item>): () => void {
  const showValidity = validityOf(grid as Element);
  const stop = effect(() => {
    const messages = editedBy(grid).map((collection) => errorAt(collection, WHOLE));
    const message = messages.find(Boolean) ?? '';
    const isFlagged = !!message && grid.errors.isSubmitted;
    untracked(() => showValidity(message, isFlagged));
  });
  return () => {
    stop();
    showValidity('', false);
  };
}

export function hearForm<Item>(grid: BwGrid<Item>, signal: AbortSignal): void {
  const hearNotice = (event: Event): void => {
    const { detail, records } = event as NoticeEvent;
    if (detail === 'survey') for (const record of recordsIn(grid)) records!.add(record);
    else if (detail === 'reset') for (const edit of [grid.editor, grid.newRow]) edit.drop(false);
  };
  grid.addEventListener(NOTICE, hearNotice, { signal });
  requestNotices(grid);

  const hearFormEvent = (event: Event): void => {
    const { form } = grid;
    if (!form || (event.target !== form && (event.target as HTMLInputElement).form !== form)) return;
    grid.errors.hearForm(event.type);
    // The half-typed row may be the line that the collection lacks.
    if (event.target === grid && !grid.matches(':focus-within')) grid.newRow.send('submit');
    const skipsChecks = form.noValidate || (event as SubmitEvent).submitter?.hasAttribute('formnovalidate');
    // Not through its validity, which would have to follow every item all the time.
    if (event.type !== 'submit' || skipsChecks || grid.base.inactive || !revealError(grid)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  for (const type of ['submit', 'invalid', 'reset']) {
    grid.getRootNode().addEventListener(type, hearFormEvent, { capture: true, signal });
  }
}
