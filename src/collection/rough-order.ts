import { roughFold } from '../values/fold.js';

/** Texts that begin alike for longer are left to the collator. */
const LONGEST = 200;
/** Up to this many texts are sorted faster by comparing them than by counting their bytes. */
const FEW = 12;

const DIGIT_0 = 48;
const DIGIT_9 = 57;
const CAPITAL_A = 65;
const CAPITAL_Z = 90;
const TO_LOWER_CASE = 32;
const BEYOND_ASCII = 128;

/**
 * Writes a text as bytes that order much as a collator would order it: no case or accents, and each number after its
 * length. A zero ends them. Returns where the next text starts.
 */
function encode(text: string, bytes: Uint8Array, start: number, isFolded = false): number {
  const length = Math.min(text.length, LONGEST);
  let end = start;
  // Where the length of the number that is being written stands, or -1 outside a number.
  let counter = -1;
  for (let at = 0; at < length; at++) {
    const code = text.charCodeAt(at);
    if (code < DIGIT_0 || code > DIGIT_9) counter = -1;
    else if (counter >= 0) bytes[counter]++;
    else {
      counter = end++;
      bytes[counter] = DIGIT_0;
    }
    if (code >= CAPITAL_A && code <= CAPITAL_Z) bytes[end++] = code + TO_LOWER_CASE;
    else if (code > 0 && code < BEYOND_ASCII) bytes[end++] = code;
    else if (!isFolded) return encode(roughFold(text.slice(0, LONGEST)), bytes, start, true);
    // What folding leaves beyond ASCII takes three bytes of seven bits each.
    else for (let shift = 14; shift >= 0; shift -= 7) bytes[end++] = BEYOND_ASCII | (code >> shift);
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
    const starts = new Uint32Array(length + 1);
    let bytes = new Uint8Array(length * 32 + 4 * LONGEST);
    for (let index = 0; index < length; index++) {
      if (starts[index] + 3 * LONGEST >= bytes.length) {
        const full = bytes;
        bytes = new Uint8Array(2 * full.length);
        bytes.set(full);
      }
      starts[index + 1] = encode(texts[index], bytes, starts[index]);
    }
    this.#bytes = bytes;
    this.#starts = starts;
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

/** The indexes of texts in nearly a collator's order, at a small part of the cost of collating them. */
export const roughOrder = (texts: string[]): Uint32Array => new TextSort(texts).order;

/** 0, 1, 2 and so on. */
export function countUp(length: number): Uint32Array {
  const numbers = new Uint32Array(length);
  for (let at = 0; at < length; at++) numbers[at] = at;
  return numbers;
}
