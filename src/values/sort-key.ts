import { isObject } from '../store/observer.js';
import { toPlain } from '../store/value-types.js';
import { isDateValue, timeOf } from './date-values.js';
import { decimalOf } from './number-values.js';
import { isPlainDecimal, type Decimal } from './number-text.js';

/** A value as it is compared. Null stands for every kind of empty. */
export type SortKey = number | bigint | string | null;

export const numberKey = (number: number): SortKey => (Number.isNaN(number) ? null : number);

/** Long whole numbers, such as ids, would tie as floats. */
export const decimalKey = (decimal: Decimal): SortKey =>
  decimal.length > 15 && /^-?\d+$/.test(decimal) ? BigInt(decimal) : Number(decimal);

function objectKey(value: object): SortKey {
  if (isDateValue(value)) return numberKey(timeOf(value));
  const decimal = decimalOf(value);
  if (decimal !== undefined) return decimalKey(decimal);
  const plain = toPlain(value);
  if (typeof plain === 'number') return numberKey(plain);
  // An object with no prototype has no text.
  return Object.getPrototypeOf(plain) ? String(plain) || null : null;
}

/** The key of a value by itself, where its column says nothing about how to read it. */
export function sortKeyOf(value: unknown): SortKey {
  if (typeof value === 'number') return numberKey(value);
  if (value == null || value === '') return null;
  // A collator would put "1.5" before "1.25", and "-1" before "-2".
  if (typeof value === 'string') return value < ':' && isPlainDecimal(value) ? decimalKey(value) : value;
  if (typeof value === 'bigint') return value;
  if (typeof value === 'boolean') return Number(value);
  return isObject(value) ? objectKey(value) : null;
}
