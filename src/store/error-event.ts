// The `bw-error` event itself. It stands below the scheduler, which has failures of its own to tell of.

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

export const toFault = (error: unknown): Diagnostic =>
  (error as Fault | undefined)?.diagnostic ?? {
    code: 'exception',
    message: (error as Error | undefined)?.message ?? String(error),
    error,
  };

/** Fires `bw-error` at once and, unless a listener cancels that, warns on the console. */
export function fireErrorEvent(detail: Diagnostic): void {
  const { code, message, element, expression, error } = detail;
  // eslint-disable-next-line no-restricted-globals -- Where there is no document, only the console is told.
  const target = element?.isConnected ? element : (element?.ownerDocument ?? globalThis.document);
  const init = { detail, bubbles: true, composed: true, cancelable: true };
  if (target?.dispatchEvent(new CustomEvent('bw-error', init)) === false) return;
  console.warn('[bindwell %s] %s', code, message, ...[expression, element, error].filter(Boolean));
}

declare global {
  interface GlobalEventHandlersEventMap {
    'bw-error': CustomEvent<Diagnostic>;
  }
}
