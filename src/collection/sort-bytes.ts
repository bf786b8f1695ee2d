import { roughFold } from '../values/fold.js';

/** Texts that begin alike for longer are left to the collator. */
const LONGEST = 200;
/** No character takes more than three bytes. */
export const MOST_BYTES = 3 * LONGEST;

const DIGIT_0 = 48;
const DIGIT_9 = 57;
const SMALL_A = 97;
const BEYOND_ASCII = 128;

/** The marks of ASCII in the order that Unicode's collation gives them. They all come before digits and letters. */
const MARKS = ' _-,;:!?.\'"()[]{}@*/\\&#%`^+<=>|~$';

/** The byte for each letter and mark of ASCII, and 0 for the rest. */
const BYTES = /* @__PURE__ */ Uint8Array.from({ length: BEYOND_ASCII }, (_, code) => {
  const character = String.fromCharCode(code).toLowerCase();
  return /[a-z]/.test(character) ? character.charCodeAt(0) : MARKS.indexOf(character) + 1;
});

/** The languages that are known to order ASCII in that way. Czech, with its "ch", and Danish, with its "aa", do not. */
const ORDERS_ASCII_PLAINLY = /^(?:en|de|es|fr|it|nl|pt|ru|uk|el|ja|ko)(?:-[A-Z]{2})?$/;

export const ordersAsciiPlainly = (collator: Intl.Collator): boolean =>
  ORDERS_ASCII_PLAINLY.test(collator.resolvedOptions().locale);

/** Texts as bytes that order much as a collator would: no case or accents, and each number after its length. */
export class SortBytes {
  /** A zero ends each text. */
  bytes: Uint8Array;
  readonly starts: Uint32Array;
  /** Whether all is printable ASCII. Where `ordersAsciiPlainly`, texts whose bytes differ are then in their true order. */
  isExact = true;

  constructor(texts: string[]) {
    const { length } = texts;
    const starts = new Uint32Array(length + 1);
    this.starts = starts;
    this.bytes = new Uint8Array(length * 32 + 2 * MOST_BYTES);
    for (let index = 0; index < length; index++) {
      if (starts[index] + MOST_BYTES >= this.bytes.length) this.#grow();
      starts[index + 1] = this.#write(texts[index], starts[index], false);
    }
  }

  #grow(): void {
    const full = this.bytes;
    this.bytes = new Uint8Array(2 * full.length);
    this.bytes.set(full);
  }

  /** Returns where the next text starts. */
  #write(text: string, start: number, isFolded: boolean): number {
    const { bytes } = this;
    const length = Math.min(text.length, LONGEST);
    if (isFolded || length < text.length) this.isExact = false;
    let end = start;
    // Where the length of the number that is being written stands, or -1 outside a number.
    let counter = -1;
    for (let at = 0; at < length; at++) {
      const code = text.charCodeAt(at);
      if (code >= DIGIT_0 && code <= DIGIT_9) {
        if (counter < 0) {
          counter = end++;
          bytes[counter] = DIGIT_0;
        } else if (bytes[counter + 1] === DIGIT_0) {
          // A leading zero gives way to the next digit.
          end--;
        } else if (++bytes[counter] === SMALL_A) this.isExact = false;
        bytes[end++] = code;
        continue;
      }
      counter = -1;
      if (code < BEYOND_ASCII && BYTES[code]) bytes[end++] = BYTES[code];
      else if (!isFolded) return this.#write(roughFold(text.slice(0, LONGEST)), start, true);
      // What folding leaves takes three bytes of seven bits each.
      else for (let shift = 14; shift >= 0; shift -= 7) bytes[end++] = BEYOND_ASCII | (code >> shift);
    }
    bytes[end] = 0;
    return end + 1;
  }
}
