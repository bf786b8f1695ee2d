import { ELEMENT_NODE } from '../expression/node-types.js';
import { unmasked } from '../expression/unmasked.js';
import { Signal } from '../store/graph.js';
import { runtime } from '../store/runtime.js';
import { sharedKey } from '../store/shared.js';
import { settlingObserver } from './mutations.js';
import { mark, marked, type Scope } from './scope.js';

const SIGNAL = /* @__PURE__ */ sharedKey('signal');

/** The bindings that follow an element in order to set it, as a select's does. What they set is no news to them. */
const setters = new WeakSet<object>();

/** Tells those who read an element's properties that one may have changed. */
export function touchElement(element: EventTarget): void {
  const signal = marked<Signal>(element, SIGNAL);
  if (!signal) return;
  const setter = runtime.reader && setters.has(runtime.reader) ? runtime.reader : undefined;
  const flags = setter?.flags;
  signal.trigger();
  // The setter is not marked stale: one whose expression gives a new array each time would run without end.
  if (setter) setter.flags = flags!;
}

const CHANGE_EVENTS = ['input', 'change', 'toggle', 'close'];

const touchListener = (event: Event): void => touchElement(event.currentTarget!);

/**
 * Makes the current reader depend on an element's properties. With `events`, it follows the user's changes too. Without,
 * it counts as one of the element's setters.
 */
export function followElement(element: Element, events = true): void {
  if (!runtime.reader) return;
  (marked<Signal>(element, SIGNAL) ?? mark(element, SIGNAL, new Signal())).track();
  if (!events) setters.add(runtime.reader);
  else for (const type of CHANGE_EVENTS) unmasked(element).addEventListener(type, touchListener);
}

/** The browser copies the chosen option into `<selectedcontent>` each time that a select is given a value. */
function isBrowsersCopy({ target }: MutationRecord): boolean {
  const element = unmasked(target).nodeType === ELEMENT_NODE ? (target as Element) : target.parentElement;
  return !!unmasked(element)?.closest('selectedcontent');
}

/** Counts it as a change of an element when descendants come or go, as a select's options and a form's buttons do. */
export function watchDescendants(element: Element, scope: Scope): void {
  const observer = settlingObserver((records) => {
    if (!records.every(isBrowsersCopy)) touchElement(element);
  }, element);
  observer.observe(element, { childList: true, subtree: true, characterData: true, attributeFilter: ['value'] });
  scope.own({ dispose: () => observer.disconnect() });
}
