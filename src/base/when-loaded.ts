import { effect } from '../store/effects.js';
import { untracked } from '../store/graph.js';
import type { Part } from '../store/part.js';

/**
 * For code that is not tracked, and has found a part missing: calls `use` when it has come, after however many tries.
 * Returns the function that ends the wait.
 */
export function whenLoaded<Code>(part: Part<Code>, use: (code: Code) => void): () => void {
  return effect(() => {
    const code = part.get();
    if (code) untracked(() => use(code));
  });
}
