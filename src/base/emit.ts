import { untracked } from '../store/graph.js';

/** Fires a bubbling event. Returns false if a listener cancelled it. */
export function emit(element: Element, type: string, detail?: unknown, cancelable = false): boolean {
  const event = new CustomEvent(type, { detail, bubbles: true, cancelable });
  return untracked(() => element.dispatchEvent(event));
}
