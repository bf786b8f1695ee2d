import { observable } from '../store/observable.js';
import { shared } from '../store/shared.js';

/** Gives the error of one field of an original object, if it has one. What it reads is tracked. */
export type ErrorLookup = (owner: object, key: PropertyKey) => string | undefined;

/** The lookups of all live validations. */
export const fieldErrors = /* @__PURE__ */ shared('fieldErrors', () => observable(new Set<ErrorLookup>()));

export function errorAt(owner: object, key: PropertyKey): string | undefined {
  for (const lookup of fieldErrors) {
    const message = lookup(owner, key);
    if (message) return message;
  }
}
