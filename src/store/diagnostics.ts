import { fireErrorEvent, type Diagnostic } from './error-event.js';
import { afterEffects } from './scheduler.js';

export { toFault, type Diagnostic, type Fault } from './error-event.js';

/** Throws an error that is reported under this code. */
export function fail(code: string, message: string, position?: number): never {
  throw Object.assign(new Error(message), { diagnostic: { code, message, position } });
}

export function needFunction(value: unknown, caller: string): void {
  if (typeof value !== 'function') throw new TypeError(`${caller} needs a function, but got: ${typeof value}.`);
}

/** Fires `bw-error` and, unless a listener cancels that, warns on the console. */
export function report(diagnostic: Diagnostic): void {
  // The work that gave this fault runs again by itself: see `need`.
  if (diagnostic.code === 'waiting') return;
  // A new row is bound before it is inserted, and its event has to reach the page.
  afterEffects(() => fireErrorEvent(diagnostic));
}
