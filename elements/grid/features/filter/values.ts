// A column's values as filters see them.
import { observable } from '../../../../src/store/observable.js';
import { isObject } from '../../../../src/store/observer.js';
import { booleanOf } from '../../../../src/values/booleans.js';
import { kindOfValue, type ColumnReading } from '../../../../src/values/column.js';
import { expand } from '../../../../src/values/decimals.js';
import type { Decimal } from '../../../../src/values/number-text.js';
import { decimalOf } from '../../../../src/values/number-values.js';
import { isValueObject, plainText } from '../../../../src/values/same-type.js';
import type { Column } from '../../model/column.js';

export type ValueTest = (value: unknown) => boolean;

/** What stands for a value in a filter. Null stands for every kind of empty. */
export type Plain = string | number | boolean | null;

/** An array of tags can change in place, so it is read through the store. */
export const shownText = (column: Column, value: unknown): string => column.show(observable(value));

export function isEmptyValue(value: unknown): boolean {
  if (typeof value === 'string') return !value.trim();
  return value == null || (Array.isArray(value) && !observable(value).length);
}

/** The digits of a value in a column of numbers. Text is read in the way that the column writes it. */
export function decimalAt(reading: ColumnReading, value: unknown): Decimal | undefined {
  if (typeof value === 'string') return reading.numbers?.decimalOf(value.trim()) ?? decimalOf(value);
  return kindOfValue(value) === 'number' ? decimalOf(value) : undefined;
}

/** A number where that loses no digit, and else the digits as text. */
export function plainNumber(decimal: Decimal): number | string {
  const digits = expand(decimal);
  const number = Number(digits);
  return Number.isFinite(number) && expand(String(number)) === digits ? number : digits;
}

/** One of a column's values as a filter would hold it. Values that the column reads alike give the same. */
export function plainOf(column: Column, reading: ColumnReading, value: unknown): Plain {
  if (isEmptyValue(value)) return null;
  if (reading.kind === 'boolean') return booleanOf(value) ?? (value as string);
  if (typeof value === 'boolean' || Number.isFinite(value)) return value as Plain;
  const decimal = reading.kind === 'number' ? decimalAt(reading, value) : undefined;
  if (decimal !== undefined) return plainNumber(decimal);
  return isObject(value) && !isValueObject(value) ? shownText(column, value) : plainText(value);
}

/** Like `plainOf`, for a value that a filter holds. There a dot is a decimal point, however the column writes it. */
export function plainOfWanted(column: Column, reading: ColumnReading, value: unknown): Plain {
  const decimal = reading.kind === 'number' ? decimalOf(value) : undefined;
  return decimal === undefined ? plainOf(column, reading, value) : plainNumber(decimal);
}

/** Equal for 7 and "7", as a filter from an address or a form has it. */
export const identityOf = (plain: Plain): string => String(plain ?? '');
