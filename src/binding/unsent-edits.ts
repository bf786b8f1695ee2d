// An unsent edit is something on screen that the model does not have yet. Fields, comboboxes and grids all hand
// theirs in here, so that nothing checks, submits or leaves the page without it.
//
// A control takes part with one `UnsentEdit` object:
//
// 1. It calls `holdEdit(edit)` each time the user changes the text, and notes the record that the text is meant for.
//    If the control comes to stand for another record, the text goes to the first one or is dropped.
// 2. `send(occasion)` gives the model what is on screen. Where that needs a reply, it returns a promise that settles
//    once the reply has been dealt with. A submit then waits, and goes on with the same submitter.
// 3. It calls `releaseEdit(edit)` once the text is sent or dropped, and when the control leaves the page.
// 4. An edit that is still held after that stops the submit. Its `explain()` has to tell the user why.
// 5. Its `drop()` forgets the text, when the draft that it was meant for is cancelled.
//
// While the user is in the control, `send('read')` should do nothing that gets in their way: some pages read their
// form after every key.
import { arrivalOf, type Part } from '../store/part.js';
import { requestNotices } from './forms.js';
import { heldEdits, type UnsentEdit } from './held-edits.js';
import { submitGuard } from './submit-guard.part.js';

export type { Occasion, UnsentEdit } from './held-edits.js';

/** Says that the control holds text which the model lacks. */
export function holdEdit(edit: UnsentEdit): void {
  const { element } = edit;
  heldEdits().set(edit, { awaited: false });
  if (!submitGuard.isHere()) requestNotices(element);
  submitGuard.whenHere(({ guardAround }) => guardAround(element));
}

/** Says that the text has been sent or dropped. It does no harm where nothing is held. */
export function releaseEdit(edit: UnsentEdit): void {
  if (heldEdits().delete(edit)) submitGuard.whenHere(({ guardUnload }) => guardUnload(edit.element));
}

/** Makes a submit wait until a control has its code. Before that, the form would send it blank or leave it out. */
export function holdFormUntil(element: Element, part: Part<unknown>): void {
  const arrival = arrivalOf(part);
  const wait: UnsentEdit = { element, send: (occasion) => (occasion === 'submit' ? arrival : undefined), explain() {} };
  holdEdit(wait);
  void arrival.then(() => releaseEdit(wait));
}
