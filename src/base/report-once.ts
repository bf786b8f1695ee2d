import { report, toFault } from '../store/diagnostics.js';
import { effect } from '../store/effects.js';

const reportedByElement = /* @__PURE__ */ new WeakMap<Element, Set<unknown>>();

/**
 * Reports an error in an element's rendering, unless it has done so before: it would come again with each row and each
 * update. Errors count as the same if they have the same `source` or, with none, the same message.
 */
export function reportOnce(element: Element, error: unknown, source?: unknown): void {
  const fault = toFault(error);
  const key = source ?? fault.message;
  const reported = reportedByElement.get(element) ?? new Set();
  if (reported.has(key)) return;
  reportedByElement.set(element, reported.add(key));
  report({ ...fault, element });
}

/** An effect whose errors are reported once, on the element. Returns the stop function. */
export function renderEffect(element: Element, body: () => void): () => void {
  return effect(() => {
    try {
      body();
    } catch (error) {
      reportOnce(element, error);
    }
  });
}
