import { MOST_BYTES, SortBytes } from './sort-bytes.js';

/** Up to this many texts are sorted faster by comparing them than by counting their bytes. */
const FEW = 12;

/** A radix sort that puts texts in nearly a collator's order, at a small part of the cost of collating them. */
export class RoughOrder {
  /** The indexes of the texts. */
  readonly order: Uint32Array;
  /** See `SortBytes`. */
  readonly isExact: boolean;
  #bytes: Uint8Array;
  #starts: Uint32Array;
  // Scratch space.
  #spare: Uint32Array;
  #found: Uint8Array;
  #next = new Uint32Array(256);

  constructor(texts: string[]) {
    const { length } = texts;
    const { bytes, starts, isExact } = new SortBytes(texts);
    this.#bytes = bytes;
    this.#starts = starts;
    this.isExact = isExact;
    this.order = countUp(length);
    this.#spare = new Uint32Array(length);
    this.#found = new Uint8Array(length);
    this.#sort(0, length, 0);
  }

  /** Whether it cannot tell two texts apart. */
  areAlike(first: number, second: number): boolean {
    const differs = this.#alike(first, second, 0, MOST_BYTES);
    return this.#byte(first, differs) === this.#byte(second, differs);
  }

  /** Sorts a stretch of texts whose first `depth` bytes are alike. */
  #sort(from: number, to: number, depth: number): void {
    if (to - from <= FEW) return this.#sortFew(from, to, depth);
    depth = this.#sharedDepth(from, to, depth);
    this.#distribute(from, to, depth);
    const found = this.#found;
    for (let end = from; from < to; from = end) {
      while (end < to && found[end] === found[from]) end++;
      if (found[from] && end - from > 1) this.#sort(from, end, depth + 1);
    }
  }

  /** How far two texts run alike, up to a limit. */
  #alike(first: number, second: number, depth: number, limit: number): number {
    const bytes = this.#bytes;
    const a = this.#starts[first];
    const b = this.#starts[second];
    while (depth < limit && bytes[a + depth] && bytes[a + depth] === bytes[b + depth]) depth++;
    return depth;
  }

  #sharedDepth(from: number, to: number, depth: number): number {
    let shared = MOST_BYTES;
    for (let at = from + 1; at < to && shared > depth; at++) {
      shared = this.#alike(this.order[from], this.order[at], depth, shared);
    }
    return shared;
  }

  #byte(index: number, depth: number): number {
    return this.#bytes[this.#starts[index] + depth];
  }

  #sortFew(from: number, to: number, depth: number): void {
    const { order } = this;
    for (let at = from + 1; at < to; at++) {
      const index = order[at];
      let place = at;
      for (; place > from; place--) {
        const before = order[place - 1];
        const differs = this.#alike(before, index, depth, MOST_BYTES);
        if (this.#byte(before, differs) <= this.#byte(index, differs)) break;
        order[place] = before;
      }
      order[place] = index;
    }
  }

  /** Orders a stretch by its bytes at one depth, and leaves those in `#found`. */
  #distribute(from: number, to: number, depth: number): void {
    const { order } = this;
    const found = this.#found;
    const spare = this.#spare;
    const next = this.#next.fill(0);
    // Count the texts that have each byte.
    for (let at = from; at < to; at++) {
      spare[at] = order[at];
      found[at] = this.#byte(order[at], depth);
      next[found[at]]++;
    }
    // Turn each count into the place where those texts start.
    for (let byte = 0, start = from; start < to; byte++) {
      const count = next[byte];
      next[byte] = start;
      start += count;
    }
    // Put each text in its place, and the bytes in the same order.
    for (let at = from; at < to; at++) order[next[found[at]]++] = spare[at];
    for (let byte = 0, at = from; at < to; byte++) while (at < next[byte]) found[at++] = byte;
  }
}

/** 0, 1, 2 and so on. */
export function countUp(length: number): Uint32Array {
  const numbers = new Uint32Array(length);
  for (let at = 0; at < length; at++) numbers[at] = at;
  return numbers;
}
