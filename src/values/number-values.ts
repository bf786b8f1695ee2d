// What counts as a number, whatever its type, and how it is shown.
import { isObject } from '../store/observer.js';
import { toPlain, valueTypeOf } from '../store/value-types.js';
import { isDateLike } from './date-like.js';
import type { Decimal } from './number-text.js';

/** Its groups are the sign, the whole digits, the fraction and the exponent. */
export const DECIMAL = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d{1,4}))?$/i;

/** Whether text is a number as JavaScript writes one. */
export const isDecimal = (text: string): boolean => DECIMAL.test(text);

/** The digits of a number, a BigInt, text such as `12.50`, or another library's number. Undefined for all else. */
export function decimalOf(value: unknown): Decimal | undefined {
  let plain = toPlain(value);
  // An unregistered Decimal says its value as text, and a page's own Money class through `valueOf`.
  if (isObject(plain)) plain = Array.isArray(plain) || 'getTime' in plain ? undefined : plain.valueOf?.();
  if (typeof plain !== 'number' && typeof plain !== 'bigint' && typeof plain !== 'string') return;
  const text = String(plain).trim();
  return isDecimal(text) ? text : undefined;
}

/** Whether a value is another library's number. Its dates have a number for their `valueOf` too, and are none. */
export const isNumberObject = (value: unknown): boolean =>
  isObject(value) && decimalOf(value) !== undefined && (!!valueTypeOf(value) || !isDateLike(value));

/** Shows every kind of number. Text such as "n/a" stays as it is, since it says more than "NaN". */
export function showNumber(value: unknown, format: Intl.NumberFormat): string {
  if (value == null) return '';
  if (typeof value !== 'string' && !isObject(value)) return format.format(value as number);
  const decimal = decimalOf(value);
  // Intl takes digits as text, and then loses none.
  if (decimal !== undefined) return format.format(decimal as `${number}`);
  return typeof value === 'string' || isNaN(Number(value)) ? String(value) : format.format(Number(value));
}

/** Any kind of number as a float, to draw with. */
export function finiteNumberOf(value: unknown): number | undefined {
  const number = typeof value === 'number' ? value : Number(decimalOf(value));
  return Number.isFinite(number) ? number : undefined;
}
