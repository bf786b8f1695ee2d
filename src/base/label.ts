import { setAttributes } from './attributes.js';
import type { FormControl } from './form-control.js';

/** An element's id, which it is given if it has none. A restored snapshot may hold earlier ids, so these are random. */
export function idOf(element: Element): string {
  element.id ||= `bw-${Math.random().toString(36).slice(2)}`;
  return element.id;
}

/**
 * Gives the element that carries the role, in the host's light DOM, the host's label, description and validity. The host
 * must have no role itself, or a screen reader would say the name for both.
 */
export function forwardLabel(control: Pick<FormControl, 'element' | 'internals'>, target: Element): void {
  const host = control.element;
  const canHaveLabels = host.id || host.closest('label');
  const labels = canHaveLabels ? Array.from(control.internals.labels as NodeListOf<Element>) : [];
  // This keeps the host out of the accessibility tree, where its `<label>` would name it beside the target.
  if (labels.length) control.internals.role = 'none';
  // A label that wraps the control would be read out with all the rows in it.
  const wrapper = labels.find((label) => label.contains(host));
  const ownText = wrapper && [...wrapper.childNodes].map((node) => (node.contains(host) ? '' : node.textContent));
  const label = host.getAttribute('aria-label') ?? ownText?.join('').trim();
  setAttributes(target, {
    'aria-label': label,
    'aria-labelledby': host.getAttribute('aria-labelledby') ?? (label ? null : labels.map(idOf).join(' ') || null),
    'aria-describedby': host.getAttribute('aria-describedby'),
    'aria-invalid': host.getAttribute('aria-invalid'),
  });
}
