import { roughFold } from '../values/fold.js';

/** Texts that begin alike for longer are left to the collator. */
const LONGEST = 200;
/** Up to this many texts are sorted faster by comparing them than by counting their bytes. */
const FEW = 12;

/**
 * Writes a text as bytes that order much as a collator would order it: no case or accents, and each number after its
 * length. A zero ends them. Returns where the next text starts.
 */
function encode(text: string, bytes: Uint8Array, start: number, isFolded = false): number {
  const length = Math.min(text.length, LONGEST);
  let end = start;
  for (let at = 0, counter = -1; at < length; at++) {
    const code = text.charCodeAt(at);
    if (code < 48 || code > 57) counter = -1;
    else if (counter < 0) bytes[(counter = end++)] = 48;
    else bytes[counter]++;
    if (code > 0 && code < 128) bytes[end++] = code >= 65 && code <= 90 ? code + 32 : code;
    else if (!isFolded) return encode(roughFold(text.slice(0, LONGEST)), bytes, start, true);
    else for (let shift = 14; shift >= 0; shift -= 7) bytes[end++] = 128 | (code >> shift);
  }
  bytes[end] = 0;
  return end + 1;
}

/** A radix sort of texts, from their first byte on. */
class TextSort {
  readonly order: Uint32Array;
  #bytes: Uint8Array;
  #starts: Uint32Array;
  // Scratch space.
  #spare: Uint32Array;
  #found: Uint8Array;
  #next = new Uint32Array(256);

  constructor(texts: string[]) {
    const { length } = texts;
    const starts = (this.#starts = new Uint32Array(length + 1));
    let bytes = new Uint8Array(length * 32 + 4 * LONGEST);
    for (let index = 0; index < length; index++) {
      if (starts[index] + 3 * LONGEST >= bytes.length) {
        const full = bytes;
        (bytes = new Uint8Array(2 * full.length)).set(full);
      }
      starts[index + 1] = encode(texts[index], bytes, starts[index]);
    }
    this.#bytes = bytes;
    this.order = countUp(length);
    this.#spare = new Uint32Array(length);
    this.#found = new Uint8Array(length);
    this.#sort(0, length, 0);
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
    let shared = 3 * LONGEST;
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
        const differs = this.#alike(before, index, depth, 3 * LONGEST);
        if (this.#byte(before, differs) <= this.#byte(index, differs)) break;
        order[place] = before;
      }
      order[place] = index;
    }
  }

  /** Orders a stretch by its bytes at one depth, and leaves those in `#found`. */
  #distribute(from: number, to: number, depth: number): void {
    const { order } = this;
    const [found, spare, next] = [this.#found, this.#spare, this.#next.fill(0)];
    for (let at = from; at < to; at++) next[(found[at] = this.#byte((spare[at] = order[at]), depth))]++;
    for (let byte = 0, end = from; end < to; byte++) next[byte] = (end += next[byte]) - next[byte];
    for (let at = from; at < to; at++) order[next[found[at]]++] = spare[at];
    for (let byte = 0, at = from; at < to; byte++) while (at < next[byte]) found[at++] = byte;
  }
}

/** The indexes of texts in nearly a collator's order, at a small part of the cost of collating them. */
export const roughOrder = (texts: string[]): Uint32Array => new TextSort(texts).order;

/** 0, 1, 2 and so on. */
export function countUp(length: number): Uint32Array {
  const numbers = new Uint32Array(length);
  for (let at = 0; at < length; at++) numbers[at] = at;
  return numbers;
}
