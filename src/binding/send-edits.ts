// Finds the unsent edits of a form, an area or a model, and sends them.
import { report, toFault } from '../store/diagnostics.js';
import { untracked } from '../store/graph.js';
import { runEffectsNow } from '../store/scheduler.js';
import { shared } from '../store/shared.js';
import { formOf, heldEdits, type Occasion, type UnsentEdit } from './held-edits.js';
import { recordsOf } from './notices.js';

/** By form: the submit that waits for replies. A later one takes its place, so that the form is submitted once. */
export const waitingSubmits = (): WeakMap<HTMLFormElement, object> => shared('waitingSubmits', () => new WeakMap());

/** The edits that are meant for one of a model's objects. */
export const editsFor = (isInModel: (record: object) => boolean): UnsentEdit[] =>
  [...heldEdits().keys()].filter(({ element }) => [...recordsOf([element])].some(isInModel));

/** Whether a submit of the edit's form is waiting for a reply. */
export const holdsUpSubmit = ({ element }: UnsentEdit): boolean => waitingSubmits().has(formOf(element)!);

/** Drops an edit that the user has cancelled, and with it a submit that was waiting for it. */
export function cancelEdit(edit: UnsentEdit): void {
  waitingSubmits().delete(formOf(edit.element)!);
  edit.drop?.(false);
}

const reportError = (error: unknown): void => report(toFault(error));

/** Sends edits, and gives the replies that are still to come. */
export function sendAll(edits: UnsentEdit[], occasion: Occasion): Map<UnsentEdit, PromiseLike<unknown>> {
  const replies = new Map<UnsentEdit, PromiseLike<unknown>>();
  for (const edit of edits) {
    // Sending one edit may have ended another.
    if (!heldEdits().has(edit)) continue;
    try {
      const reply = untracked(() => edit.send(occasion));
      if (reply) replies.set(edit, Promise.resolve(reply).catch(reportError));
    } catch (error) {
      reportError(error);
    }
  }
  if (edits.length) runEffectsNow();
  return replies;
}
