import { raw } from '../store/observer.js';
import { readColumn } from '../values/column.js';
import { finiteNumberOf } from '../values/decimals.js';
import { formatter } from '../values/formatter.js';
import { readNumber, showNumber } from '../values/numbers.js';
import type { Converter, ConverterContext } from './converters.js';
import { typedLike } from '../values/same-type.js';
import { dateConverters } from './date-converters.js';

type NumberOptions = Intl.NumberFormatOptions;
type Digits = number | NumberOptions | undefined;
type Table = Record<string, unknown>;

const withDigits = (digits: Digits): NumberOptions | undefined =>
  typeof digits === 'number' ? { minimumFractionDigits: digits, maximumFractionDigits: digits } : digits;

function numeric<Args extends unknown[]>(options: (...args: Args) => NumberOptions | undefined): Converter {
  const format = (context: ConverterContext, args: unknown[]): Intl.NumberFormat =>
    formatter(Intl.NumberFormat, context.locale, options(...(args as Args)));
  return {
    to(value: unknown, ...args) {
      return value == null || value === '' ? '' : showNumber(value, format(this, args));
    },
    from(text: unknown, ...args) {
      return readNumber(text, format(this, args), this.current);
    },
  };
}

function bothWays(change: (text: string, locale?: string) => string): Converter {
  function convert(this: ConverterContext, value: unknown): unknown {
    return value == null ? null : change(String(value), this.locale);
  }
  return { to: convert, from: convert };
}

/** The numbers of one axis. Where text from a file could be read in two ways, a dot is a decimal point. */
function coordinates(values: unknown[]): (number | undefined)[] {
  const { numbers } = readColumn(values, { locale: 'en', declared: 'number' });
  return values.map((value) => finiteNumberOf(typeof value === 'string' ? numbers!.decimalOf(value.trim()) : value));
}

const not = (value: unknown): boolean => !value;

export const builtInConverters = /* @__PURE__ */ ((): Record<string, Converter> => ({
  not: { to: not, from: not },
  number: numeric(withDigits),
  percent: numeric((digits: Digits) => ({ style: 'percent', ...withDigits(digits) })),
  currency: numeric((currency: string | NumberOptions, digits: Digits) => ({
    style: 'currency',
    ...(typeof currency === 'string' ? { currency } : currency),
    ...withDigits(digits),
  })),
  ...dateConverters,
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
  points: {
    to(points: Iterable<Table> | null, x = 'x', y = 'y') {
      const pairs = Array.from(points ?? [], (point) => (Array.isArray(point) ? point : [point?.[x], point?.[y]]));
      const [xs, ys] = [0, 1].map((axis) => coordinates(pairs.map((pair) => pair[axis])));
      return xs
        .flatMap((across, at) => (across === undefined || ys[at] === undefined ? [] : `${across},${ys[at]}`))
        .join(' ');
    },
  },
}))();
