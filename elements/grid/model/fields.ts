// Writes cells as the fields of tab- or comma-separated text, which a spreadsheet reads as data and does not run.
import { defaultLabel } from '../../../src/items/model/accessor.js';
import { isObject } from '../../../src/store/observer.js';
import { kindOfValue } from '../../../src/values/column.js';
import { isWellKnownCurrency } from '../../../src/values/currencies.js';
import { isPercentSign, splitAmount } from '../../../src/values/number-text.js';
import { isValueObject } from '../../../src/values/same-type.js';
import { decimalIn, exactText } from './cell-format.js';
import { choicesOf, hasChoices } from './choices.js';
import type { Column } from './column.js';

/** A spreadsheet would run text that starts like this. */
const FORMULA = /^\s*[-+=@－＋＝＠]/;

/** Such as `+52,50`, `-4.5%` or `-£3`. A letter before the digits could name a cell, so `-R$5` is none. */
function isSignedAmount(text: string, isAmongNumbers: boolean): boolean {
  // A telephone number or its country code would lose its plus.
  if (/^\+[\d ]+$/.test(text)) return isAmongNumbers && text.length < 8;
  const label = /^[-+] ?\p{Sc}? ?[.,]?\d/u.test(text) ? splitAmount(text)?.label : undefined;
  return label === '' || (!!label && (isPercentSign(label) || isWellKnownCurrency(label)));
}

export const inQuotes = (text: string): string => `"${text.replaceAll('"', '""')}"`;

const quoted = (text: string, separator: string): string =>
  /["\t\r\n]/.test(text) || text.includes(separator) ? inQuotes(text) : text;

/** Whether text gets an apostrophe in front, so that a spreadsheet does not run it. */
export const looksLikeFormula = (text: string, isAmongNumbers = false): boolean =>
  FORMULA.test(text) && !isSignedAmount(text, isAmongNumbers);

/** Any text, such as a heading, as one field. */
export const toField = (text: string, separator: string, isAmongNumbers = false): string =>
  quoted(looksLikeFormula(text, isAmongNumbers) ? `'${text}` : text, separator);

export const isList = (value: unknown): value is unknown[] | Set<unknown> =>
  Array.isArray(value) || value instanceof Set;

/** Whether a value is a list or an object that its column has no way to write as text and read back. */
export function isStructure({ format }: Column, value: unknown): value is object {
  if (!isObject(value) || (format.type && format.type !== 'text')) return false;
  if (hasChoices(format)) return isList(value) && !choicesOf(format).find(value);
  return kindOfValue(value) === 'text' && !isValueObject(value);
}

/** A cell's text. A list gives its members, and an object its label or else its simple fields. */
export function readableText(column: Column, value: unknown): string {
  const textOf = (member: unknown): string => {
    if (!isStructure(column, member)) return column.show(member);
    const parts = [
      defaultLabel(member) ?? Object.values(member).filter((field) => kindOfValue(field) && !isObject(field)),
    ];
    return parts.flat().join(', ');
  };
  return isList(value) && isStructure(column, value) ? Array.from(value, textOf).join(', ') : textOf(value);
}

/** Gives a column's values as a spreadsheet in the same locale reads them. Numbers keep all their digits. */
export function fieldWriter(column: Column, separator: string): (item: unknown) => string {
  const isNumeric = column.format.contents.reading.kind === 'number';
  return (item) => {
    const value = column.read(item);
    const decimal = decimalIn(column.format, value);
    if (decimal === undefined) return toField(readableText(column, value), separator, isNumeric);
    return quoted(exactText(decimal, column.format.locale), separator);
  };
}
