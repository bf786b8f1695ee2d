import { needFunction, toFault } from './diagnostics.js';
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
    // The body has stopped its own effect, before there was a clean-up to run.
    if (!this.flags) this.#cleanUp();
  }

  override dispose(): void {
    super.dispose();
    this.#cleanUp();
  }

  #cleanUp(): void {
    const cleanup = this.#cleanup;
    this.#cleanup = undefined;
    try {
      if (typeof cleanup === 'function') untracked(cleanup as () => void);
    } catch (error) {
      // If the error went further, the body would be skipped. It would then read nothing, and never run again.
      this.report(toFault(error));
    }
  }
}

/** A lazy, cached value. */
export function computed<T>(getter: () => T): { readonly value: T } {
  needFunction(getter, 'computed');
  return new Computed(getter);
}

/**
 * Runs `body` now, and again after each batch that changes what it read. A function that it returns runs before the
 * next run and on stopping. Returns the stop function.
 */
export function effect(body: () => unknown): () => void {
  needFunction(body, 'effect');
  const node = new FunctionEffect(body);
  node.run();
  return () => node.dispose();
}

/** Calls `listener` after each batch that gives `getter` another result. Returns the stop function. */
export function watch<T>(getter: () => T, listener: (now: T, before: T) => void): () => void {
  needFunction(getter, 'watch');
  needFunction(listener, 'watch');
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
