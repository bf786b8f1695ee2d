import { Signal } from '../store/graph.js';
import { runtime } from '../store/runtime.js';
import { sharedKey } from '../store/shared.js';
import { mark, marked, type Scope } from './scope.js';

const SIGNAL = /* @__PURE__ */ sharedKey('signal');

/** Tells those who read an element's properties that one may have changed. */
export function touchElement(element: EventTarget): void {
  marked<Signal>(element, SIGNAL)?.trigger();
}

const touchListener = (event: Event): void => touchElement(event.currentTarget!);

/** Makes the current reader depend on an element's properties. With `events`, on the user's changes to them too. */
export function followElement(element: Element, events = true): void {
  if (!runtime.reader) return;
  (marked<Signal>(element, SIGNAL) ?? mark(element, SIGNAL, new Signal())).track();
  if (events) for (const type of ['input', 'change', 'toggle', 'close']) element.addEventListener(type, touchListener);
}

/** Counts it as a change of an element when descendants come or go, as a select's options and a form's buttons do. */
export function watchDescendants(element: Element, scope: Scope): void {
  const observer = new MutationObserver(() => touchElement(element));
  observer.observe(element, { childList: true, subtree: true, characterData: true, attributeFilter: ['value'] });
  scope.own({ dispose: () => observer.disconnect() });
}
