import { expand } from '../values/decimals.js';
import type { Decimal } from '../values/number-text.js';

/** A float holds each of these exactly. */
const POWERS = /* @__PURE__ */ Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));
/** A float adds whole numbers of 15 digits without loss for as long as it stays below this. */
const ROOM = 8e15;
/** Nearly all money has no more decimals than this. */
const USUAL_PLACES = 4;
const USUAL_SCALE = 1e4;
/** How far a product such as `19.99 * 3` may be from the amount that it means, as a share of that. */
const DUST = 5e-16;

/**
 * Adds numbers as the decimals that they are written as. It counts in whole units, so a number that is taken away leaves
 * no trace, and the order makes no difference. Floats do the counting where they can, since BigInts are slow.
 */
export class ExactSum {
  #usualUnits = 0;
  /** Other small counts of units, by their number of decimal places. */
  #otherUnits: Map<number, number> | undefined;
  #units = 0n;
  #places = USUAL_PLACES;
  /** How many of the numbers are no short decimals, as a third is not. */
  #inexact = 0;

  /** Whether the digits after the fifteenth mean something. */
  get isExact(): boolean {
    return !this.#inexact;
  }

  /** The number has to be finite. A sign of -1 takes it away. */
  add(number: number | Decimal, sign: 1 | -1): void {
    if (typeof number === 'string') return this.#addDecimal(number, sign);
    const size = Math.abs(number);
    if (size >= 1e11) return this.#addDecimal(String(number), sign);
    const scaled = number * USUAL_SCALE;
    const units = Math.round(scaled);
    if (Math.abs(scaled - units) > size * USUAL_SCALE * DUST) return this.#addFraction(number, sign);
    this.#usualUnits += sign * units;
    if (Math.abs(this.#usualUnits) < ROOM) return;
    this.#addLarge(BigInt(this.#usualUnits), USUAL_PLACES);
    this.#usualUnits = 0;
  }

  /** The sum, divided by a whole number. A quotient that does not end is cut off beyond 20 digits. */
  toDecimal(divisor = 1): Decimal {
    this.#addLarge(BigInt(this.#usualUnits), USUAL_PLACES);
    this.#usualUnits = 0;
    this.#otherUnits?.forEach((units, places) => this.#addLarge(BigInt(units), places));
    this.#otherUnits = undefined;
    // Idle zeros that earlier numbers have left would otherwise make a quotient longer.
    for (; this.#places > USUAL_PLACES && this.#units % 10n === 0n; this.#places--) this.#units /= 10n;
    const more = divisor === 1 ? 0 : 20 + String(divisor).length;
    return expand(`${(this.#units * 10n ** BigInt(more)) / BigInt(divisor)}e-${this.#places + more}`);
  }

  /** Adds its first 15 digits, which are all that a written decimal keeps in a float, and then any rest. */
  #addFraction(number: number, sign: 1 | -1): void {
    const size = Math.abs(number);
    let places = USUAL_PLACES;
    while (places < POWERS.length - 1 && size * POWERS[places] < 1e14) places++;
    const scale = POWERS[places];
    const units = Math.round(number * scale);
    const rest = number - units / scale;
    if (rest) this.#inexact += sign;
    if (rest && size * scale < 1e14) return this.#addDecimal(String(number), sign);
    this.#addSmall(sign * units, places);
    if (rest) this.#addSmall(sign * Math.round(rest * scale * 1000), places + 3);
  }

  #addSmall(units: number, places: number): void {
    this.#otherUnits ??= new Map();
    const sum = (this.#otherUnits.get(places) ?? 0) + units;
    const isFull = Math.abs(sum) >= ROOM;
    if (isFull) this.#addLarge(BigInt(sum), places);
    this.#otherUnits.set(places, isFull ? 0 : sum);
  }

  #addDecimal(decimal: Decimal, sign: 1 | -1): void {
    const [whole, fraction = ''] = expand(decimal).split('.');
    this.#addLarge(BigInt(sign) * BigInt(whole + fraction), fraction.length);
  }

  #addLarge(units: bigint, places: number): void {
    if (places > this.#places) {
      this.#units *= 10n ** BigInt(places - this.#places);
      this.#places = places;
    }
    this.#units += units * 10n ** BigInt(this.#places - places);
  }
}
