import { Computed, Effect, untracked } from './graph.js';

class FunctionEffect extends Effect {
  #body: () => unknown;
  #cleanup: unknown;

  constructor(body: () => unknown) {
    super();
    this.#body = body;
  }

  protected execute(): void {
    this.#cleanUp();
    this.#cleanup = this.#body();
    // It stopped itself.
    if (!this.flags) this.#cleanUp();
  }

  override dispose(): void {
    super.dispose();
    this.#cleanUp();
  }

  #cleanUp(): void {
    const cleanup = this.#cleanup;
    this.#cleanup = undefined;
    if (typeof cleanup === 'function') untracked(cleanup as () => void);
  }
}

/** A lazy, cached value. */
export const computed = <T>(getter: () => T): { readonly value: T } => new Computed(getter);

/**
 * Runs `body` now, and again after each batch that changes what it read. A function that it returns runs before the
 * next run and on stopping. Returns the stop function.
 */
export function effect(body: () => unknown): () => void {
  const node = new FunctionEffect(body);
  node.run();
  return () => node.dispose();
}

/** Calls `listener` after each batch that gives `getter` another result. Returns the stop function. */
export function watch<T>(getter: () => T, listener: (now: T, before: T) => void): () => void {
  let started = false;
  let last: T;
  const stop = effect(() => {
    const before = last;
    last = getter();
    if (started && !Object.is(last, before)) untracked(() => listener(last, before));
  });
  started = true;
  return stop;
}
