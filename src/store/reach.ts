import type { Write } from './observer.js';
import type { Places } from './places.js';
import { afterEffects } from './scheduler.js';

/**
 * Whether objects can be reached from a root. It remembers the ways that it has found until the batch ends, so that a
 * write to each link of a long chain costs one climb in all.
 */
export class Reach {
  #places: Places;
  #closedFields: unknown[];
  /** For each object that is known to be reached, its holder on the way to the root. */
  #ways = new Map<unknown, object>();

  /** No way leads through the root's `closedFields`. */
  constructor(places: Places, closedFields: unknown[]) {
    this.#places = places;
    this.#closedFields = closedFields;
  }

  /** Forgets the ways if a write has cut one. */
  update(write: Write): void {
    if (write.type === 'move') return;
    const gone = write.type === 'splice' ? write.removed : [write.oldValue];
    if (gone.some((child) => this.#ways.get(child) === write.target)) this.#ways.clear();
  }

  has(target: object): boolean {
    const { root } = this.#places;
    if (target === root || this.#ways.has(target)) return true;
    const climbedFrom = new Map<object, object | undefined>([[target, undefined]]);
    for (const child of climbedFrom.keys()) {
      for (const [holder, keys] of this.#places.holdersOf(child)) {
        if (holder === root && keys.every((key) => this.#closedFields.includes(key))) continue;
        if (!climbedFrom.has(holder)) climbedFrom.set(holder, child);
        if (holder !== root && !this.#ways.has(holder)) continue;
        this.#remember(holder, climbedFrom);
        return true;
      }
    }
    return false;
  }

  #remember(top: object, climbedFrom: Map<object, object | undefined>): void {
    if (!this.#ways.size) afterEffects(() => this.#ways.clear());
    let holder = top;
    for (let child = climbedFrom.get(top); child; child = climbedFrom.get(child)) {
      this.#ways.set(child, holder);
      holder = child;
    }
  }
}
