// Tells dates from other values. It needs no language's dates, so a page that shows none does not download those.
import { isDate, isObject } from '../store/observer.js';
import { toPlain, valueTypeOf } from '../store/value-types.js';
import { readIso, timeOfIso } from './date-iso.js';
import { isDateLike } from './date-like.js';

/** The time of a Date, a timestamp, or an object such as a Day.js date. NaN for anything else. */
export function timeOfPlain(plain: unknown): number {
  if (isDate(plain)) return plain.getTime();
  const number = isObject(plain) ? plain.valueOf?.() : plain;
  return typeof number === 'number' || typeof number === 'bigint' ? new Date(Number(number)).getTime() : NaN;
}

/** Whether a value is a date by its type. Bare text and numbers are not, whatever they hold. */
export function isDateValue(value: unknown): boolean {
  if (!isObject(value)) return false;
  const type = valueTypeOf(value);
  if (!type) return isDate(value) || isDateLike(value);
  const plain = type.toPlain(value);
  const iso = typeof plain === 'string' ? readIso(plain) : undefined;
  // A Decimal's "2024" would be ISO text too.
  return isDate(plain) || iso?.month !== undefined || iso?.hour !== undefined;
}

/** A number to sort by, for a date value, a timestamp or ISO text. NaN for anything else. */
export function timeOf(value: unknown): number {
  if (value instanceof Date) return value.getTime();
  const plain = toPlain(value);
  if (typeof plain !== 'string') return isObject(plain) && !isDateLike(plain) ? NaN : timeOfPlain(plain);
  const iso = readIso(plain);
  return iso ? timeOfIso(iso) : NaN;
}

/**
 * A quick test that spares most words and amounts the cost of learning a language's dates. A date has a year beside a
 * word, or two numbers that are parted by more than a decimal mark, or three that are not grouped by commas.
 */
export const mayBeDate = (text: string): boolean =>
  /\d[^\d.,]\D*\d|\d[.,]\D+\d|\d\.\d+\.\d/.test(text) ||
  (/(?<!\d)[12]\d{3}(?!\d)/.test(text) && /[^\d.,-]/.test(text)) ||
  (/[^ -~]/.test(text) && /(?![0-9])\p{Nd}/u.test(text));
