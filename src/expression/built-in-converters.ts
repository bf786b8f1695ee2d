import { raw } from '../store/observer.js';
import { need, type Part } from '../store/part.js';
import { showNumber } from '../values/number-values.js';
import { formatter } from '../values/formatter.js';
import { typedLike } from '../values/same-type.js';
import type { Converter, ConverterContext } from './converters.js';
import { dateConverters } from './date-converters.part.js';
import { numberReaders } from './number-readers.part.js';

type NumberOptions = Intl.NumberFormatOptions;
type Digits = number | NumberOptions | undefined;
type Table = Record<string, unknown>;

const withDigits = (digits: Digits): NumberOptions | undefined =>
  typeof digits === 'number' ? { minimumFractionDigits: digits, maximumFractionDigits: digits } : digits;

function numeric<Args extends unknown[]>(options: (...args: Args) => NumberOptions | undefined): Converter {
  const format = (context: ConverterContext, args: unknown[]): Intl.NumberFormat =>
    formatter(Intl.NumberFormat, context.locale, options(...(args as Args)));
  function from(this: ConverterContext, text: unknown, ...args: unknown[]): unknown {
    return need(numberReaders).readNumber(text, format(this, args), this.current);
  }
  return {
    to(value: unknown, ...args) {
      return value == null || value === '' ? '' : showNumber(value, format(this, args));
    },
    // A binding asks for this as it starts, so the reader is on its way before the user types.
    get from() {
      numberReaders.get();
      return from;
    },
  };
}

function bothWays(change: (text: string, locale?: string) => string): Converter {
  function convert(this: ConverterContext, value: unknown): unknown {
    return value == null ? null : change(String(value), this.locale);
  }
  return { to: convert, from: convert };
}

const not = (value: unknown): boolean => !value;

const inCore = /* @__PURE__ */ ((): Record<string, Converter> => ({
  not: { to: not, from: not },
  number: numeric(withDigits),
  percent: numeric((digits: Digits) => ({ style: 'percent', ...withDigits(digits) })),
  currency: numeric((currency: string | NumberOptions, digits: Digits) => ({
    style: 'currency',
    ...(typeof currency === 'string' ? { currency } : currency),
    ...withDigits(digits),
  })),
  upper: bothWays((text, locale) => text.toLocaleUpperCase(locale)),
  lower: bothWays((text, locale) => text.toLocaleLowerCase(locale)),
  trim: bothWays((text) => text.trim()),
  map: {
    to(key: string, table?: Table) {
      return table && Object.hasOwn(table, key) ? table[key] : undefined;
    },
    from(value: unknown, table: Table) {
      const key = Object.keys(table).find((name) => raw(table[name]) === raw(value));
      return key === undefined ? key : typedLike(this.current, key);
    },
  },
  json: { to: (value: unknown, indent = 2) => JSON.stringify(value, null, indent) },
}))();

const inParts: Record<string, Part<{ converters: Record<string, Converter> }>> = {
  date: dateConverters,
  time: dateConverters,
  relativeTime: dateConverters,
  points: numberReaders,
};

export const builtInNames = (): string[] => [...Object.keys(inCore), ...Object.keys(inParts)];

/** The part that holds a built-in converter, if it is in one. */
export const partWith = (name: string): Part<unknown> | undefined =>
  Object.hasOwn(inParts, name) ? inParts[name] : undefined;

/** Throws while the converter's code is on its way. */
export function builtInConverter(name: string): Converter | undefined {
  if (Object.hasOwn(inCore, name)) return inCore[name];
  if (partWith(name)) return need(inParts[name]).converters[name];
}
