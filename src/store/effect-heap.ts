import type { Effect } from './graph.js';

/** Effects that wait for their turn, as a binary heap with the oldest on top. */
export class EffectHeap {
  #effects: Effect[] = [];

  add(effect: Effect): void {
    const effects = this.#effects;
    let place = effects.length;
    while (place > 0) {
      const parent = (place - 1) >> 1;
      if (effects[parent].id < effect.id) break;
      effects[place] = effects[parent];
      place = parent;
    }
    effects[place] = effect;
  }

  /** Takes out the oldest effect, if it is older than `other`. */
  takeBefore(other: Effect): Effect | undefined {
    const effects = this.#effects;
    if (!effects.length || effects[0].id > other.id) return;
    const oldest = effects[0];
    const last = effects.pop()!;
    let place = 0;
    for (let child = 1; child < effects.length; child = 2 * place + 1) {
      if (child + 1 < effects.length && effects[child + 1].id < effects[child].id) child++;
      if (last.id < effects[child].id) break;
      effects[place] = effects[child];
      place = child;
    }
    if (effects.length) effects[place] = last;
    return oldest;
  }
}
