// Writes cells as the fields of tab- or comma-separated text, which a spreadsheet reads as data and does not run.
import { isWellKnownCurrency } from '../../../src/values/currencies.js';
import { isPercentSign, splitAmount } from '../../../src/values/number-text.js';
import { decimalIn, exactText } from './cell-format.js';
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

const quoted = (text: string, separator: string): string =>
  /["\t\r\n]/.test(text) || text.includes(separator) ? `"${text.replaceAll('"', '""')}"` : text;

/** Whether text gets an apostrophe in front, so that a spreadsheet does not run it. */
export const looksLikeFormula = (text: string, isAmongNumbers = false): boolean =>
  FORMULA.test(text) && !isSignedAmount(text, isAmongNumbers);

/** Any text, such as a heading, as one field. */
export const toField = (text: string, separator: string, isAmongNumbers = false): string =>
  quoted(looksLikeFormula(text, isAmongNumbers) ? `'${text}` : text, separator);

/** Gives a column's values as a spreadsheet in the same locale reads them. Numbers keep all their digits. */
export function fieldWriter(column: Column, separator: string): (item: unknown) => string {
  const isNumeric = column.format.contents.reading.kind === 'number';
  return (item) => {
    const decimal = decimalIn(column.format, column.read(item));
    if (decimal === undefined) return toField(column.textOf(item), separator, isNumeric);
    return quoted(exactText(decimal, column.format.locale), separator);
  };
}
