import { afterEffects } from './scheduler.js';

/** The `detail` of a `bw-error` event. */
export interface Diagnostic {
  code: string;
  message: string;
  element?: Element;
  expression?: string;
  /** Where in `expression` a syntax error lies, from 0. */
  position?: number;
  /** What was thrown, when the fault is in the page's own code. */
  error?: unknown;
}

/** An error that already knows its diagnostic code. */
export type Fault = Error & { diagnostic: Diagnostic };

export function fail(code: string, message: string, position?: number): never {
  throw Object.assign(new Error(message), { diagnostic: { code, message, position } });
}

export function needFunction(value: unknown, caller: string): void {
  if (typeof value !== 'function') throw new TypeError(`${caller} needs a function, but got: ${typeof value}.`);
}

export const toFault = (error: unknown): Diagnostic =>
  (error as Fault | undefined)?.diagnostic ?? {
    code: 'exception',
    message: (error as Error | undefined)?.message ?? String(error),
    error,
  };

/** Fires `bw-error` and, unless a listener cancels that, warns on the console. */
export function report(detail: Diagnostic): void {
  // The work that gave this fault runs again by itself: see `need`.
  if (detail.code === 'waiting') return;
  // A new row is bound before it is inserted, and its event has to reach the page.
  afterEffects(() => {
    const { code, message, element, expression, error } = detail;
    const target = element?.isConnected ? element : (element?.ownerDocument ?? globalThis.document);
    const init = { detail, bubbles: true, composed: true, cancelable: true };
    if (target?.dispatchEvent(new CustomEvent('bw-error', init)) === false) return;
    console.warn('[bindwell %s] %s', code, message, ...[expression, element, error].filter(Boolean));
  });
}

declare global {
  interface GlobalEventHandlersEventMap {
    'bw-error': CustomEvent<Diagnostic>;
  }
}
