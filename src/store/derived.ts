import { Computed } from './graph.js';
import { afterEffects } from './scheduler.js';

/**
 * A computed value of an element. If no effect has taken it up by the end of the batch, it lets go of what it read, so
 * that reading a property of a removed element does not tie that element to the store.
 */
export class Derived<T> extends Computed<T> {
  override update(): boolean {
    if (!this.subs) afterEffects(() => this.subs || this.unwatched());
    return super.update();
  }
}
