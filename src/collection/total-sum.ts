import { toExactNumber, writeNumber } from '../values/decimals.js';
import type { Decimal } from '../values/number-text.js';
import { decimalOf, isNumberObject } from '../values/number-values.js';
import type { SortStep } from './sort-step.js';
import { ExactSum } from './exact-sum.js';
import type { Accumulator } from './total.js';

/** A BigInt or another library's number comes with itself, so that the sum can be of its type. */
export type Addend = number | Decimal | { digits: number | Decimal; like: unknown };

/** Any 15 digits survive in a float, which is added much faster. */
const shortened = (decimal: Decimal): number | Decimal =>
  decimal.length <= 15 && !/e/i.test(decimal) ? Number(decimal) : decimal;

/** Undefined for a value that is no number. */
export function addendOf(value: unknown, column: SortStep): Addend | undefined {
  if (typeof value === 'number') return Number.isNaN(value) ? undefined : value;
  if (typeof value === 'bigint' || isNumberObject(value)) return { digits: shortened(decimalOf(value)!), like: value };
  if (typeof value !== 'string' || !value) return undefined;
  const decimal = column.readingFor(value).numbers?.decimalOf(value.trim()) ?? decimalOf(value);
  return decimal === undefined ? undefined : shortened(decimal);
}

/** The sum or the mean of a group's numbers. */
export class Sum implements Accumulator<Addend> {
  #isMean: boolean;
  #exact = new ExactSum();
  #count = 0;
  #infinitelyHigh = 0;
  #infinitelyLow = 0;
  /** How many of the numbers have a type of their own, and the latest of those. */
  #typed = 0;
  #like: unknown;
  #result: unknown;

  constructor(isMean: boolean) {
    this.#isMean = isMean;
  }

  add(addend: Addend): void {
    if (typeof addend === 'object') this.#like = addend.like;
    this.#change(addend, 1);
  }

  remove(addend: Addend): void {
    this.#change(addend, -1);
  }

  result(): unknown {
    this.#result ??= this.#workOut();
    return this.#result;
  }

  #change(addend: Addend, sign: 1 | -1): void {
    this.#result = undefined;
    this.#count += sign;
    if (typeof addend === 'object') {
      this.#typed += sign;
      this.#exact.add(addend.digits, sign);
    } else if (addend === Infinity) this.#infinitelyHigh += sign;
    else if (addend === -Infinity) this.#infinitelyLow += sign;
    else this.#exact.add(addend, sign);
  }

  #workOut(): unknown {
    if (!this.#count) return this.#isMean ? null : 0;
    if (this.#infinitelyHigh) return this.#infinitelyLow ? NaN : Infinity;
    if (this.#infinitelyLow) return -Infinity;
    const decimal = this.#exact.toDecimal(this.#isMean ? this.#count : 1);
    const typed = this.#typed ? this.#inOwnType(decimal) : undefined;
    if (typed !== undefined) return typed;
    if (!this.#exact.isExact) return Number(Number(decimal).toPrecision(15));
    // A sum that a float would get wrong by cents or more is given as its digits.
    return this.#isMean ? Number(decimal) : (toExactNumber(decimal) ?? decimal);
  }

  /** Undefined where that type cannot hold it, as a BigInt cannot hold a half. */
  #inOwnType(decimal: Decimal): unknown {
    try {
      return writeNumber(decimal, this.#like);
    } catch {
      return undefined;
    }
  }
}
