// Writes values in the forms that both a spreadsheet and `load` read.
import { isObject } from '../../../../src/store/observer.js';
import { booleanOf } from '../../../../src/values/booleans.js';
import { kindOfValue } from '../../../../src/values/column.js';
import { shapedLike, timeOfIso, writeIso } from '../../../../src/values/date-iso.js';
import { fieldsOf, modelDate } from '../../../../src/values/date-model.js';
import { wallOf } from '../../../../src/values/date-pieces.js';
import { expand } from '../../../../src/values/decimals.js';
import { notationIn } from '../../../../src/values/number-text.js';
import { asIso, decimalIn, declaredKind, type CellFormat } from '../../model/cell-format.js';
import { hasChoices } from '../../model/choices.js';
import type { Column } from '../../model/column.js';
import { inQuotes, looksLikeFormula } from '../../model/fields.js';

export interface Dialect {
  separator: string;
  decimalMark: string;
}

/** What a spreadsheet in this locale expects. Swiss ones part fields with semicolons, although they have a decimal point. */
export function dialectOf(format: 'csv' | 'tsv', locale: string | undefined): Dialect {
  const decimalMark = notationIn(locale).decimal === ',' ? ',' : '.';
  if (format === 'tsv') return { separator: '\t', decimalMark };
  const isSwiss = /-(CH|LI)\b/i.test(locale ?? navigator.language);
  return { separator: decimalMark === ',' || isSwiss ? ';' : ',', decimalMark };
}

/** Spreadsheets let the user split at several separators at once, and `load` trims what is not quoted. */
const NEEDS_QUOTES = /["\t\r\n,;|]|^[\s#]|\s$|^0\d/;
const PLAIN_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?$/;

export function textField(text: string, isAmongNumbers = false): string {
  const inert = looksLikeFormula(text, isAmongNumbers) ? `'${text}` : text;
  return NEEDS_QUOTES.test(inert) ? inQuotes(inert) : inert;
}

/** Excel takes a file that starts with a bare `ID` for another format. */
export const headingField = (text: string): string => (text.startsWith('ID') ? inQuotes(text) : textField(text));

/** ISO 8601 with a space and no zone, which spreadsheets of every language read. Undefined for what is no date. */
function dateText({ type, format, contents, locale }: CellFormat, value: unknown): string | undefined {
  if (type ? declaredKind(type) !== 'date' : kindOfValue(value) !== 'date') return undefined;
  const date = modelDate(asIso(value, contents.reading), locale);
  if (!date) return undefined;
  const shownZone = (isObject(format) ? (format.timeZone as string | undefined) : undefined) ?? date.timeZone;
  const fields = fieldsOf(date, shownZone);
  const shape = date.iso ?? { year: fields.year, month: fields.month, day: fields.day };
  const iso = { ...shapedLike(shape, fields), separator: ' ', offset: undefined, offsetText: undefined, notes: '' };
  iso.fraction = iso.fraction?.replace(/0+$/, '');
  // In the hour that the clocks repeat, only the offset tells which time is meant.
  const isAmbiguous = !shownZone && date.time !== undefined && timeOfIso(iso) !== date.time;
  return writeIso(isAmbiguous ? { ...iso, offset: wallOf(fields) - date.time! } : iso);
}

/** All digits, with a point. Undefined for what is no number. */
function numberText(format: CellFormat, value: unknown): string | undefined {
  const decimal = decimalIn(format, value);
  if (decimal !== undefined) return expand(decimal);
  if (format.type || typeof value !== 'string' || !PLAIN_NUMBER.test(value)) return undefined;
  // Text such as 12.5, from a file or a server, would be a day in May to a German spreadsheet.
  return Number(format.contents.reading.numbers?.decimalOf(value)) === Number(value) ? value : undefined;
}

function booleanText({ type }: CellFormat, value: unknown): string | undefined {
  const isBoolean = type ? type === 'boolean' : typeof value === 'boolean';
  return isBoolean ? booleanOf(value)?.toString().toUpperCase() : undefined;
}

export function cellWriter(column: Column, { decimalMark }: Dialect): (item: unknown) => string {
  const { format } = column;
  const isAmongNumbers = format.contents.reading.kind === 'number';
  // Its values are keys, which mean nothing without their labels.
  if (hasChoices(format)) return (item) => textField(column.textOf(item));
  return (item) => {
    const value = column.read(item);
    if (value == null || value === '') return textField(column.textOf(item));
    return (
      numberText(format, value)?.replace('.', decimalMark) ??
      dateText(format, value)?.replace('.', decimalMark) ??
      booleanText(format, value) ??
      textField(column.textOf(item), isAmongNumbers)
    );
  };
}
