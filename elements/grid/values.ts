// How a column shows its values, and how its editor shows and reads one.
import { toText } from '../../src/binding/text.js';
import type { NodeOf } from '../../src/expression/ast.js';
import { converterNamed, type ConverterContext } from '../../src/expression/converters.js';
import { fail } from '../../src/store/diagnostics.js';
import { isObject } from '../../src/store/observer.js';
import { translate } from '../../src/store/settings.js';
import { booleanOf } from '../../src/values/booleans.js';
import { kindOfValue, type ColumnReading, type ValueKind } from '../../src/values/column.js';
import { namesCurrency } from '../../src/values/currencies.js';
import { dayOf } from '../../src/values/dates.js';
import { decimalOf, expand, refuseUnknownType } from '../../src/values/decimals.js';
import { isPercentSign, notationIn, splitAmount, type Decimal } from '../../src/values/number-text.js';
import { isValueObject, plainText, typedLike } from '../../src/values/same-type.js';
import { readValueObject } from '../../src/values/typed-text.js';
import type { ColumnContents } from './column-contents.js';

/** What a column says about its values. */
export interface CellFormat extends ConverterContext {
  type: string | undefined;
  format: unknown;
  contents: ColumnContents;
  /** Whether the grid made the column itself. */
  isAutomatic: boolean;
}

/** One cell's editor. */
export interface CellEditing {
  inputType: 'text' | 'date' | 'checkbox';
  show(input: HTMLInputElement): void;
  /** The value to write. Gives undefined, or throws, where the input cannot be read. */
  take(input: HTMLInputElement): unknown;
}

const KINDS = new Map<unknown, ValueKind>([
  ['text', 'text'],
  ['boolean', 'boolean'],
  ['number', 'number'],
  ['currency', 'number'],
  ['percent', 'number'],
  ['date', 'date'],
  ['time', 'date'],
  ['relativeTime', 'date'],
]);

/** Years get no group mark. A float loses its dust, and no other number loses a digit. */
const FLOAT = { useGrouping: 'min2', maximumSignificantDigits: 15 };
const EXACT = { useGrouping: 'min2', maximumFractionDigits: 20 };

const converter = (name: string): ReturnType<typeof converterNamed> => converterNamed({ name } as NodeOf<'pipe'>);

/** Undefined for no type, and for a converter of the page's own. */
export const declaredKind = (type: string | undefined): ValueKind | undefined => KINDS.get(type);

/** Whether a column would show text with the label that it has. Pounds must not turn into euros, or into a bare number. */
function keepsLabel({ type, format, locale }: CellFormat, text: string): boolean {
  const label = splitAmount(text)?.label;
  if (!label) return true;
  if (type === 'percent') return isPercentSign(label);
  const currency = isObject(format) ? format.currency : format;
  return type === 'currency' && typeof currency === 'string' && namesCurrency(label, currency, locale);
}

/** The digits of a cell's number. Text counts only in a column that is declared to be numbers. */
export function decimalIn(column: CellFormat, value: unknown): Decimal | undefined {
  const { type, contents } = column;
  if (type && declaredKind(type) !== 'number') return;
  if (typeof value !== 'string') return kindOfValue(value) === 'number' ? decimalOf(value) : undefined;
  if (!type || !value || !keepsLabel(column, value)) return;
  return contents.readingFor(value).numbers?.decimalOf(value.trim()) ?? decimalOf(value);
}

/** All of a number's digits, with the locale's decimal mark and no other. */
export const exactText = (decimal: Decimal, locale: string | undefined): string =>
  expand(decimal).replace('.', notationIn(locale).decimal);

/** Date text as the converters take it. Anything else comes back as it is. */
const asIso = (value: unknown, reading: ColumnReading): unknown =>
  (typeof value === 'string' && reading.dates?.toIso(value.trim())) || value;

function booleanFormatter(): (value: unknown) => string {
  const [no, yes] = [translate('no', 'No'), translate('yes', 'Yes')];
  return (value) => {
    const truth = booleanOf(value);
    return truth === undefined ? toText(value) : truth ? yes : no;
  };
}

/** With no type, text stays as it is, and each other value is shown as what it is. */
function untypedFormatter(column: CellFormat): (value: unknown) => string {
  const { format, contents, isAutomatic } = column;
  const [number, date, showBoolean] = [converter('number'), converter('date'), booleanFormatter()];
  return (value) => {
    contents.notice(value);
    if (typeof value === 'string') return value;
    const kind = kindOfValue(value);
    if (kind === 'date') return toText(date.to.call(column, value, format));
    if (isAutomatic && kind === 'boolean') return showBoolean(value);
    if (!isAutomatic || kind !== 'number') return plainText(value);
    const isFloat = typeof value === 'number' && !Number.isInteger(value);
    return toText(number.to.call(column, value, isFloat ? FLOAT : EXACT));
  };
}

/** Gives the function that turns a value into a cell's text. */
export function formatterFor(column: CellFormat): (value: unknown) => string {
  const { type, format, contents } = column;
  if (!type) return untypedFormatter(column);
  if (type === 'text') return plainText;
  if (type === 'boolean') return booleanFormatter();
  const { to } = converter(type);
  const kind = declaredKind(type);
  return (value) => {
    if (kind === 'number' && typeof value === 'string') {
      const decimal = decimalIn(column, value);
      return decimal === undefined ? value : toText(to.call(column, decimal, format));
    }
    if (kind === 'number' && Number.isNaN(value)) return 'NaN';
    const isDateText = kind === 'date' && typeof value === 'string';
    return toText(to.call(column, isDateText ? asIso(value, contents.readingFor(value)) : value, format));
  };
}

/** Throws where there is no way back from text to a value. */
export function checkEditable({ type }: CellFormat): void {
  if (!type || type === 'text' || type === 'boolean' || converter(type).from) return;
  fail('not-assignable', `A column of the type "${type}" cannot be edited, since that converter has no "from".`);
}

function checkboxEditing(value: unknown): CellEditing {
  const truth = booleanOf(value);
  return {
    inputType: 'checkbox',
    show: (input) => Object.assign(input, { checked: !!truth, indeterminate: truth === undefined }),
    take: (input) => input.checked,
  };
}

function textEditing({ type, current, locale }: CellFormat, value: unknown): CellEditing {
  return {
    inputType: 'text',
    show: (input) => (input.value = plainText(value)),
    take({ value: text }) {
      if (isValueObject(current)) return readValueObject(text, current, locale);
      return isObject(current) && !type ? refuseUnknownType() : typedLike(current, text);
    },
  };
}

function dateEditing(column: CellFormat, value: unknown, reading: ColumnReading): CellEditing {
  const { format, current } = column;
  const timeZone = (format as Intl.DateTimeFormatOptions | undefined)?.timeZone;
  const isOwnStyle = asIso(current, reading) !== current;
  return {
    inputType: 'date',
    show: (input) => (input.value = dayOf(asIso(value, reading), timeZone, column.locale)),
    take({ value: day }) {
      const inOwnStyle = day && isOwnStyle ? reading.dates!.withDay((current as string).trim(), day) : undefined;
      return inOwnStyle ?? converter('date').from!.call({ ...column, current: asIso(current, reading) }, day, format);
    },
  };
}

function converterEditing(column: CellFormat, type: string, value: unknown): CellEditing {
  const { format, locale } = column;
  const decimal = decimalIn(column, value);
  return {
    inputType: 'text',
    show(input) {
      // An editor shows every digit, or opening one would round the value.
      if (decimal === undefined) input.value = value == null ? '' : formatterFor(column)(value);
      else if (type === 'percent') input.value = `${exactText(`${expand(decimal)}e2`, locale)}%`;
      else input.value = exactText(decimal, locale);
    },
    take: (input) => converter(type).from!.call(column, input.value, column.type && format),
  };
}

/** A word among numbers, such as `n/a`, may become a number or another word. */
function wordOrNumberEditing(column: CellFormat, word: string): CellEditing {
  const number = converterEditing(column, 'number', word);
  return { ...number, take: (input) => number.take(input) ?? (input.value || null) };
}

/** The editor for one value. An empty one takes the type of the column's other values. */
export function editingFor(column: CellFormat, value: unknown): CellEditing {
  const ownKind = kindOfValue(value);
  const reading = ownKind && typeof value !== 'string' ? column.contents.reading : column.contents.readingToEdit;
  const { sample } = reading;
  const isWord = ownKind === 'text' && typeof value === 'string';
  if (isWord && !column.type && kindOfValue(sample) === 'number') {
    return wordOrNumberEditing({ ...column, current: sample }, value);
  }
  const takesAfterOthers = !ownKind || (isWord && !!column.type && typeof sample !== 'string');
  const current = takesAfterOthers ? (sample ?? value) : value;
  const type = column.type ?? kindOfValue(current) ?? 'text';
  const typed = { ...column, current };
  if (type === 'boolean') return checkboxEditing(value);
  if (type === 'text') return textEditing(typed, value);
  return type === 'date' ? dateEditing(typed, value, reading) : converterEditing(typed, type, value);
}
