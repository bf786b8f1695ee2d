/** How many removed items are remembered. */
const LIMIT = 1000;

/**
 * The items that other writers removed lately. When one is put back, as by an undo, this page gets its own object
 * again, and so its undo steps and selections still apply.
 */
export class Departed {
  #items = new Map<string, unknown>();

  get isEmpty(): boolean {
    return !this.#items.size;
  }

  add(name: string, item: unknown): void {
    this.#items.delete(name);
    this.#items.set(name, item);
    if (this.#items.size > LIMIT) this.#items.delete(this.#items.keys().next().value!);
  }

  take(name: string): unknown {
    const item = this.#items.get(name);
    this.#items.delete(name);
    return item;
  }
}
