import type { Reorder, ReorderHost } from '../../src/items/input/reorder.js';
import { reorder } from '../../src/items/input/reorder.part.js';
import type { Row } from '../../src/items/rows/row.js';
import { effect } from '../../src/store/effects.js';

type ReorderingHost<Item> = ReorderHost<Item> & { readonly inactive: boolean };

/** Gives an element its `Reorder` once it is `reorderable`, so that other pages do not load that code. */
export class Reordering<Item> {
  #host: ReorderingHost<Item>;
  #isOn: () => boolean;
  #reorder: Reorder<Item> | undefined;

  constructor(host: ReorderingHost<Item>, isOn: () => boolean) {
    this.#host = host;
    this.#isOn = isOn;
  }

  /** Returns the stop function. */
  start(): () => void {
    return effect(() => this.#load());
  }

  /** Says whether the key was one for moving. */
  handleKey(event: KeyboardEvent, row: Row<Item>): boolean {
    this.#load();
    return this.#isOn() && !!this.#reorder?.handleKey(event, row);
  }

  #load(): void {
    const code = !this.#reorder && this.#isOn() && reorder.get();
    if (code) this.#reorder = new code.Reorder(this.#host, () => this.#isOn() && !this.#host.inactive);
  }
}
