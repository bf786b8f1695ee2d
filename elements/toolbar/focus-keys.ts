import type { KeyMap } from '../../src/base/key-map.js';

/** Elements that the arrow keys go round, and which of them has the focus. */
export interface FocusRing {
  elements: HTMLElement[];
  index: number;
}

/** The ring, if an event comes from one of these elements. */
export function ringAround(event: Event, elements: HTMLElement[]): FocusRing | undefined {
  const path = event.composedPath();
  const index = elements.findIndex((element) => path.includes(element));
  return index < 0 ? undefined : { elements, index };
}

/** The keys that move the focus in a ring, given the names of its two arrows. */
export const focusKeys = (back: string, forward: string): KeyMap<FocusRing> => [
  { key: `Shift?-${back}`, run: ({ elements, index }) => elements.at(index - 1)!.focus() },
  { key: `Shift?-${forward}`, run: ({ elements, index }) => elements[(index + 1) % elements.length].focus() },
  { key: 'Shift?-Home', run: ({ elements }) => elements[0].focus() },
  { key: 'Shift?-End', run: ({ elements }) => elements.at(-1)!.focus() },
];
