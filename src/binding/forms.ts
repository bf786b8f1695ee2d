import { afterEffects, hold } from '../store/scheduler.js';
import { shared, sharedKey } from '../store/shared.js';
import { touchElement } from './element-signal.js';
import type { Field } from './field.js';
import { mark, marked } from './scope.js';

const FIELDS = /* @__PURE__ */ sharedKey('fields');

/** Those of an element's two-way bindings that are still alive. */
const fieldsOf = (element: EventTarget): Field[] =>
  marked<Field[]>(element, FIELDS)?.filter((field) => !field.scope.disposed) ?? [];

function syncAll(controls: Iterable<Element>, isReset: boolean): void {
  for (const control of controls) {
    touchElement(control);
    for (const field of fieldsOf(control)) field.sync(isReset);
  }
}

const eachField =
  (visit: (field: Field, event: Event) => unknown) =>
  (event: Event): void => {
    const target = event.target as HTMLFormElement;
    for (const control of event.type === 'submit' ? target.elements : [target]) {
      for (const field of fieldsOf(control)) visit(field, event);
    }
  };

/** The rarer events of all fields are heard once per document or shadow root, and not on every input. */
const listeners = /* @__PURE__ */ ((): Record<string, (event: Event) => void> => ({
  focusout: eachField((field) => field.touch()),
  invalid: eachField((field) => field.touch()),
  submit: eachField((field) => field.touch()),
  keydown: eachField((field, event) => (event as KeyboardEvent).key === 'Enter' && field.sendNow()),
  compositionend: eachField((field) => field.endComposition()),
  reset(event) {
    const controls = (event.target as HTMLFormElement).elements;
    // The controls change only once the event is over.
    const over = new Promise((resolve) => setTimeout(resolve));
    hold(over.then(() => event.defaultPrevented || syncAll(controls, true)));
  },
}))();

/** A radio gets no event when it loses its check. */
export function syncRadioGroup(radio: HTMLInputElement): void {
  const radios = (radio.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('input[type=radio]');
  const isRival = (other: HTMLInputElement): boolean =>
    other !== radio && other.name === radio.name && other.form === radio.form;
  if (radio.name) syncAll(Array.from(radios).filter(isRival), false);
}

function hear(root: Node): void {
  const heard = shared('formRoots', () => new WeakSet<Node>());
  if (heard.has(root)) return;
  heard.add(root);
  for (const type in listeners) root.addEventListener(type, listeners[type], true);
  // After Back, the browser may have put old values into the controls without an event.
  const showModel = (): void =>
    (root as ParentNode).querySelectorAll('input, select, textarea').forEach((control) => {
      for (const field of fieldsOf(control)) field.refresh();
    });
  (root as Document).defaultView?.addEventListener('pageshow', () => setTimeout(showModel));
}

export function enrol(field: Field): void {
  const { node } = field;
  mark(node, FIELDS, [...fieldsOf(node), field]);
  hear(node.ownerDocument);
  afterEffects(() => hear(node.getRootNode()));
}
