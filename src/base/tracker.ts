import { Effect } from '../store/graph.js';

/** Records what some work reads, and calls back when that changes, leaving it to its owner to do the work again. */
export class Tracker extends Effect {
  #changed: () => void;
  #work: (() => void) | undefined;

  constructor(changed: () => void) {
    super();
    this.#changed = changed;
  }

  record(work: () => void): void {
    let failure: { error: unknown } | undefined;
    this.#work = () => {
      try {
        work();
      } catch (error) {
        failure = { error };
      }
    };
    this.run();
    // An effect would report the error itself, but here it is the owner's to handle.
    if (failure) throw failure.error;
  }

  protected execute(): void {
    const work = this.#work ?? this.#changed;
    this.#work = undefined;
    work();
  }
}
