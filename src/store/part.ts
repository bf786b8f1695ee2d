/**
 * Code that not every page needs. A file named `*.part.ts` declares one, in exactly this form:
 *
 *     import * as code from './dates.js';
 *     export const dates = included(code);
 *
 * It is there from the start in every build but `dist/browser/`, where the build turns `included` into `onDemand`.
 */
export interface Part<Code> {
  /** The code, if it is here. If not, it is fetched, `settled()` waits, and the current reader then runs again. */
  get(): Code | undefined;
  /** For callers that can wait. It rejects if the code cannot be fetched. */
  load(): Promise<Code>;
}

/* @__NO_SIDE_EFFECTS__ */
export function included<Code>(code: Code): Part<Code> {
  return { get: () => code, load: () => Promise.resolve(code) };
}
