import { translate } from '../../src/binding/settings.js';
import { toText } from '../../src/binding/text.js';
import type { NodeOf } from '../../src/expression/ast.js';
import { typedLike } from '../../src/expression/built-in-converters.js';
import { converterNamed, type ConverterContext } from '../../src/expression/converters.js';
import { dayOf } from '../../src/values/dates.js';
import { isDate } from '../../src/data/objects.js';
import { fail } from '../../src/store/diagnostics.js';

/** How the values of a column are shown and read. */
export interface ValueType extends ConverterContext {
  type: string | undefined;
  format: unknown;
}

/** An editor shows every digit, or opening one would round the value. */
const ALL_DIGITS = { maximumSignificantDigits: 21, useGrouping: false };

const converter = (name: string): ReturnType<typeof converterNamed> => converterNamed({ name } as NodeOf<'pipe'>);

export const isNumeric = (type: string | undefined): boolean => /^(number|currency|percent)$/.test(type!);

export const typeOf = (value: unknown): string =>
  typeof value === 'number' || typeof value === 'boolean' ? typeof value : isDate(value) ? 'date' : 'text';

/** Gives the function that turns a value into a cell's text. */
export function formatterFor(column: ValueType): (value: unknown) => string {
  const { type, format } = column;
  if (type === 'text') return toText;
  if (type === 'boolean') {
    const [no, yes] = [translate('no', 'No'), translate('yes', 'Yes')];
    return (value) => (value == null || value === '' ? '' : value && value !== 'false' ? yes : no);
  }
  const { to } = converter(type ?? 'date');
  const numeric = isNumeric(type);
  return (value) => {
    // Text such as "n/a" among numbers says more than "NaN".
    const asItIs = type ? numeric && isNaN(Number(value)) : typeof value !== 'object' || !isDate(value);
    return toText(asItIs ? value : to.call(column, value, format));
  };
}

/** Throws where there is no way back from text to a value. */
export function checkEditable({ type }: ValueType): void {
  if (!type || type === 'text' || type === 'boolean' || converter(type).from) return;
  fail('not-assignable', `A column of the type "${type}" cannot be edited, since that converter has no "from".`);
}

/** The text that an editor starts with. */
export function editorText(column: ValueType, value: unknown): string {
  const { type } = column;
  if (value == null) return '';
  if (type === 'date') return dayOf(value, (column.format as Intl.DateTimeFormatOptions)?.timeZone, column.locale);
  const exact = { ...column, type: type === 'percent' ? type : 'number', format: ALL_DIGITS };
  return formatterFor(isNumeric(type) ? exact : column)(value);
}

/** What an editor holds, in the type of `column.current`. Gives undefined, or throws, where it cannot be read. */
export function readEditor(column: ValueType, { value, checked, validity }: HTMLInputElement): unknown {
  const { type, format, current } = column;
  if (type === 'boolean') return checked;
  if (type === 'text') return typedLike(current, value);
  if (!validity.badInput) return converter(type!).from!.call(column, value, format);
}
