// Finds the unsent edits of a form, an area or a model, and sends them.
import { unmasked } from '../expression/unmasked.js';
import { report, toFault } from '../store/diagnostics.js';
import { untracked } from '../store/graph.js';
import { runEffectsNow } from '../store/scheduler.js';
import { shared } from '../store/shared.js';
import { heldEdits, type Occasion, type UnsentEdit } from './held-edits.js';
import { recordsOf } from './notices.js';

/** By form: the submit that waits for replies. A later one takes its place, so that the form is submitted once. */
export const waitingSubmits = (): WeakMap<HTMLFormElement, object> => shared('waitingSubmits', () => new WeakMap());

/** A node and all that is around it, through shadow roots. */
export function ancestorsOf(node: Node): Node[] {
  const ancestors: Node[] = [];
  for (let next: Node | null = node; next; next = next instanceof ShadowRoot ? next.host : unmasked(next).parentNode) {
    ancestors.push(next);
  }
  return ancestors;
}

export const isForm = (node: unknown): node is HTMLFormElement =>
  Object.prototype.toString.call(node) === '[object HTMLFormElement]';

export function formOf(element: Element): HTMLFormElement | undefined {
  const { form } = element as HTMLInputElement;
  return isForm(form) && !isForm(element) ? form : ancestorsOf(element).find(isForm);
}

/** The edits of a form, or those inside any other node. */
export function editsIn(area: Node): UnsentEdit[] {
  return [...heldEdits().keys()].filter(({ element }) =>
    isForm(area) ? element.isConnected && formOf(element) === area : ancestorsOf(element).includes(area),
  );
}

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
