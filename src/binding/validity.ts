import { observable } from '../store/observable.js';
import { shared, sharedKey } from '../store/shared.js';
import { touchElement } from './element-signal.js';

/** Gives the error of one field of an original object, if it has one. What it reads is tracked. */
export type ErrorLookup = (owner: object, key: PropertyKey) => string | undefined;

/** The lookups of all live validations. */
export const fieldErrors = /* @__PURE__ */ shared('fieldErrors', () => observable(new Set<ErrorLookup>()));

/** The key under which a lookup has the error of an object itself, and not of one of its fields. */
export const WHOLE = /* @__PURE__ */ sharedKey('whole');

/** What a validation knows that no control's validity can say. `records` gives the objects that a form edits. */
export interface ModelCheck {
  /** The async rules that are still running for a model with one of the records. */
  pending(records: () => Set<object>): PromiseLike<unknown> | undefined;
  /** The error of one of the records as a whole, or of an object that holds it. Tracked. */
  error(records: () => Set<object>): string | undefined;
}

/** The checks of all live validations. */
export const modelChecks = (): Set<ModelCheck> => shared('modelChecks', () => new Set());

export function errorAt(owner: object, key: PropertyKey): string | undefined {
  for (const lookup of fieldErrors) {
    const message = lookup(owner, key);
    if (message) return message;
  }
}

/** Gives the function that shows a control's error. It writes only changes, so that the page may set both too. */
export function validityOf(control: Element & Partial<HTMLInputElement>): (message: string, flagged: boolean) => void {
  let shownMessage = '';
  let wasFlagged = false;
  return (message, flagged) => {
    if (message !== shownMessage) {
      shownMessage = message;
      control.setCustomValidity?.(message);
      touchElement(control);
    }
    if (flagged === wasFlagged) return;
    wasFlagged = flagged;
    if (flagged) control.setAttribute('aria-invalid', 'true');
    else control.removeAttribute('aria-invalid');
  };
}
