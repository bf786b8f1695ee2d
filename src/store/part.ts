import { runtime } from './runtime.js';

/**
 * Code that not every page needs. A file named `*.part.ts` declares one, in exactly this form:
 *
 *     import * as code from './dates.js';
 *     export const dates = included(code);
 *
 * It is there from the start in every build but `dist/browser/`, where the build turns `included` into `onDemand`.
 */
export interface Part<Code> {
  /** Asking this fetches nothing. */
  isHere(): boolean;
  /** The code, if it is here. If not, it is fetched, `settled()` waits, and the current reader then runs again. */
  get(): Code | undefined;
  /** Calls `use` now if the code is here, or else when it comes, however many tries that takes. */
  whenHere(use: (code: Code) => void): void;
  /** For callers that can wait. It rejects if the code cannot be fetched. */
  load(): Promise<Code>;
}

/* @__NO_SIDE_EFFECTS__ */
export function included<Code>(code: Code): Part<Code> {
  return { isHere: () => true, get: () => code, whenHere: (use) => use(code), load: () => Promise.resolve(code) };
}

/** The part whose absence caused an error, if that was the cause. */
export const missingPartOf = (error: unknown): Part<unknown> | undefined =>
  (error as { missingPart?: Part<unknown> } | undefined)?.missingPart;

/**
 * A part's code, for work that cannot go on without it. While it is on its way this throws. Tracked work then runs
 * again once the code is here, so its fault has the code `waiting`, which is not reported.
 */
export function need<Code>(part: Part<Code>): Code {
  const code = part.get();
  if (code) return code;
  const message = 'A part of the kit is still on its way.';
  const diagnostic = { code: runtime.reader ? 'waiting' : 'not-loaded', message };
  throw Object.assign(new Error(message), { diagnostic, missingPart: part });
}

/** Resolves when a part has come, however many tries that takes. */
export const arrivalOf = (part: Part<unknown>): Promise<unknown> => new Promise((resolve) => part.whenHere(resolve));
