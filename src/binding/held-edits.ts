import { unmasked } from '../expression/unmasked.js';
import { shared } from '../store/shared.js';

/**
 * Why an edit is asked for: its form is being submitted, a `bw-command` is about to run, the user is leaving the
 * page, or a script reads the form's data or validity. Only the first two can wait, and only the first can be stopped.
 */
export type Occasion = 'submit' | 'command' | 'leave' | 'read';

export interface UnsentEdit {
  /** The control. The edit belongs to its `form`, or else to the form around it. */
  readonly element: Element;
  /** Gives the model what is on screen, if it can. It may be called several times for one submit. */
  send(occasion: Occasion): PromiseLike<unknown> | void;
  /** Shows the user why the edit could not be sent, and takes the focus there. */
  explain(): void;
  /** Shows the model again, after a draft was cancelled. An undo asks for that only where the text cannot be read. */
  drop?(onlyUnreadable: boolean): void;
}

/** `awaited` is set while a submit goes on after the edit's reply, so that it does not ask again. */
export const heldEdits = (): Map<UnsentEdit, { awaited: boolean }> => shared('heldEdits', () => new Map());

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
