import { CONTROLS } from './keyboard.js';

/** Each of these is one control, whatever it is made of. */
const WHOLE_CONTROLS = 'bw-checkbox, bw-switch, bw-slider, bw-combobox';

/** Controls that have no use of their own for the arrow keys. */
const PLAIN_CONTROLS = 'a, button, summary, [type=checkbox], [type=button], bw-checkbox, bw-switch';

/** The children as they are rendered: those of an open shadow root, or what a slot shows. */
function renderedChildren(element: Element): Element[] {
  const isFilledSlot = element.localName === 'slot' && (element as HTMLSlotElement).assignedNodes().length > 0;
  return isFilledSlot ? (element as HTMLSlotElement).assignedElements() : [...(element.shadowRoot ?? element).children];
}

/** The controls in a row or cell, in the order in which they are rendered. */
export function controlsIn(container: Element): HTMLElement[] {
  const root = container.getRootNode();
  const below = (parent: Element): Element[] =>
    renderedChildren(parent).flatMap((child) => {
      if (child.matches(WHOLE_CONTROLS)) return [child];
      // What a component keeps out of its own tab order, such as a scrolling box, is not meant for the user to reach.
      const isPrivate = child.getRootNode() !== root && child.matches('[tabindex="-1"]');
      return child.matches(CONTROLS) && !isPrivate ? [child, ...below(child)] : below(child);
    });
  return below(container) as HTMLElement[];
}

/** The innermost of these controls that an event comes from. */
export function controlOf(event: Event, controls: HTMLElement[]): HTMLElement | undefined {
  return event.composedPath().find((node): node is HTMLElement => controls.includes(node as HTMLElement));
}

/** Whether this is an arrow key that the control has no use for, so that the list or grid may take it. */
export const isSpareArrow = (event: KeyboardEvent, control: Element | undefined): boolean =>
  event.key.startsWith('Arrow') && !!control?.matches(PLAIN_CONTROLS);

function focusedIn(document: Document): Element | null {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused;
}

/** Moves the focus to the first of these that takes it, which a hidden or disabled one does not. Says whether one did. */
export function focusFirst(candidates: HTMLElement[]): boolean {
  return candidates.some((candidate) => {
    const before = focusedIn(candidate.ownerDocument);
    candidate.focus();
    return focusedIn(candidate.ownerDocument) !== before;
  });
}
