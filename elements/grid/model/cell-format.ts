// How a column shows its values.
import type { NodeOf } from '../../../src/expression/ast.js';
import { converterNamed, type ConverterContext } from '../../../src/expression/converters.js';
import { fail } from '../../../src/store/diagnostics.js';
import { isObject } from '../../../src/store/observer.js';
import { translate } from '../../../src/store/settings.js';
import { booleanOf } from '../../../src/values/booleans.js';
import { kindOfValue, type ColumnReading, type ValueKind } from '../../../src/values/column.js';
import { namesCurrency } from '../../../src/values/currencies.js';
import { expand } from '../../../src/values/decimals.js';
import { isPercentSign, notationIn, splitAmount, type Decimal } from '../../../src/values/number-text.js';
import { decimalOf } from '../../../src/values/number-values.js';
import { plainText } from '../../../src/values/same-type.js';
import { toText } from '../../../src/values/to-text.js';
import { choicesOf, hasChoices } from './choices.js';
import type { ColumnContents } from './column-contents.js';

/** What a column says about its values. */
export interface CellFormat extends ConverterContext {
  type: string | undefined;
  format: unknown;
  contents: ColumnContents;
  /** Whether the grid made the column itself. */
  isAutomatic: boolean;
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

export const converter = (name: string): ReturnType<typeof converterNamed> =>
  converterNamed({ name } as NodeOf<'pipe'>);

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

/** The digits of a cell's number. Text counts only in a column that is declared to be numbers, and an option's key never. */
export function decimalIn(column: CellFormat, value: unknown): Decimal | undefined {
  const { type, contents } = column;
  if ((type && declaredKind(type) !== 'number') || hasChoices(column)) return;
  if (typeof value !== 'string') return kindOfValue(value) === 'number' ? decimalOf(value) : undefined;
  if (!type || !value || !keepsLabel(column, value)) return;
  return contents.readingFor(value).numbers?.decimalOf(value.trim()) ?? decimalOf(value);
}

/** All of a number's digits, with the locale's decimal mark and no other. */
export const exactText = (decimal: Decimal, locale: string | undefined): string =>
  expand(decimal).replace('.', notationIn(locale).decimal);

/** Date text as the converters take it. Anything else comes back as it is. */
export const asIso = (value: unknown, reading: ColumnReading): unknown =>
  (typeof value === 'string' && reading.dates?.toIso(value.trim())) || value;

function booleanFormatter(): (value: unknown) => string {
  const yes = translate('yes', 'Yes');
  const no = translate('no', 'No');
  return (value) => {
    const truth = booleanOf(value);
    if (truth === undefined) return toText(value);
    return truth ? yes : no;
  };
}

/** With no type, text stays as it is, and each other value is shown as what it is. */
function untypedFormatter(column: CellFormat): (value: unknown) => string {
  const { format, contents, isAutomatic } = column;
  const number = converter('number');
  const showBoolean = booleanFormatter();
  return (value) => {
    contents.notice(value);
    if (typeof value === 'string') return value;
    const kind = kindOfValue(value);
    // Looked up only now, since the date converter's code may have to be fetched.
    if (kind === 'date') return toText(converter('date').to.call(column, value, format));
    if (isAutomatic && kind === 'boolean') return showBoolean(value);
    if (!isAutomatic || kind !== 'number') return plainText(value);
    const isFloat = typeof value === 'number' && !Number.isInteger(value);
    return toText(number.to.call(column, value, isFloat ? FLOAT : EXACT));
  };
}

function valueFormatter(column: CellFormat): (value: unknown) => string {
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

/** Gives the function that turns a value into a cell's text. */
export function formatterFor(column: CellFormat): (value: unknown) => string {
  const show = valueFormatter(column);
  return hasChoices(column) ? (value) => choicesOf(column).labelOf(value) ?? show(value) : show;
}

/** Throws where there is no way back from text to a value. */
export function checkEditable(column: CellFormat): void {
  const { type } = column;
  if (!type || hasChoices(column) || type === 'text' || type === 'boolean' || converter(type).from) return;
  fail('not-assignable', `A column of the type "${type}" cannot be edited, since that converter has no "from".`);
}
