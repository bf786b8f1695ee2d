import { Signal } from '../store/graph.js';
import { shared } from '../store/shared.js';
import { rereadLanguages } from './locale.js';

/** Fires when a scope or a component has moved into another document, which has its own window and language. */
export const documentChanged = (): Signal => shared('documentChanged', () => new Signal());

/** What an element that binds its content does in its `adoptedCallback`. */
export function followAdoption(): void {
  documentChanged().trigger();
  rereadLanguages();
}
