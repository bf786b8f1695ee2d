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
  // Left stale, one whose expression gives a new array each time would run without end.
  if (setter) setter.flags = flags!;
}

const touchListener = (event: Event): void => touchElement(event.currentTarget!);

/** Makes the current reader depend on an element's properties. With `events`, on the user's changes to them too. */
export function followElement(element: Element, events = true): void {
  if (!runtime.reader) return;
  (marked<Signal>(element, SIGNAL) ?? mark(element, SIGNAL, new Signal())).track();
  if (!events) return void setters.add(runtime.reader);
  for (const type of ['input', 'change', 'toggle', 'close']) unmasked(element).addEventListener(type, touchListener);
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
