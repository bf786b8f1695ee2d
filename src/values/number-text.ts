// The one reader of numbers in text. It works in two steps, so that a column can weigh several notations:
// `splitAmount` finds the sign, the digits and the label, and `toDecimal` gives the digits' marks a meaning.
import { plainDigits } from './digits.js';
import { formatter } from './formatter.js';

/** A number with all of its digits, as JavaScript would write it: `-1234.50`, `1e21`. */
export type Decimal = string;

/** What a dot and a comma mean. Spaces and apostrophes group digits in every notation. */
export interface Notation {
  decimal: string;
  /** A dot, a comma, or nothing. */
  group: string;
}

export const DECIMAL_POINT: Notation = { decimal: '.', group: ',' };
export const DECIMAL_COMMA: Notation = { decimal: ',', group: '.' };

/** A number in text, taken apart. */
export interface Amount {
  isNegative: boolean;
  /** The digits with their marks, such as `1.234,5`. */
  digits: string;
  /** Whether it says that it has no fraction, as `12,-` does. */
  isWhole: boolean;
  exponent: number;
  /** The words or signs that stand around it, such as `€` or `%`. */
  label: string;
}

const PLAIN_DECIMAL = /^-?\d+(?:\.\d+)?$/;
/** A dot after a letter or a slash ends a name, so that `Rs.500` is five hundred. */
const DIGITS = /(?:(?<![\p{L}\p{M}/])[.,٫](?=\d))?\d(?:\d|[.,'’٫٬، ]\d)*/u;
const EXPONENT = /^(?:[eEЕ]|[×·]10\^|أس|اس|×10)([-+−]?)(\d{1,4})(?!\d)/;
/** A dash where the cents would be, as in `12,-`, says that there are none. A lone last mark says the same. */
const NO_CENTS = /^(?:[.,:][-–—]{1,2}|[.,](?!\S))/;
/** A hyphen inside a word, as in `US-Dollar`, is none. */
const MINUS = /(?<![\p{L}\p{M}.])[-−–]|[-−–](?!\p{L})/gu;

export const isPlainDecimal = (text: string): boolean => PLAIN_DECIMAL.test(text);

export const isPercentSign = (label: string): boolean => label === '%' || label === '٪';

/** Takes one number apart. Undefined for text with none, or with more than one number or sign. */
export function splitAmount(written: string): Amount | undefined {
  const text = plainDigits(written).trim();
  const match = DIGITS.exec(text);
  if (!match) return;
  let before = text.slice(0, match.index);
  let after = text.slice(match.index + match[0].length);
  const digits = match[0];
  if (!before && !after) return { isNegative: false, digits, isWhole: false, exponent: 0, label: '' };

  let exponent = 0;
  const power = EXPONENT.exec(after);
  if (power) exponent = power[1] && power[1] !== '+' ? -power[2] : Number(power[2]);
  const noCents = NO_CENTS.exec(after);
  after = after.slice((power ?? noCents)?.[0].length);

  // Accountants put a negative amount in brackets, or the minus last.
  const isBracketed = before.includes('(') && after.includes(')');
  if (isBracketed) [before, after] = [before.replace('(', ''), after.replace(')', '')];
  const around = `${before} ${after}`;
  const minuses = around.match(MINUS)?.length ?? 0;
  const signs = minuses + Number(isBracketed) + Number(before.includes('+'));
  if (signs > 1 || /\d/.test(after)) return;
  // "5 -" is half a range.
  if (/^ +[-−–]$/.test(after) && !before) return;
  const label = `${before.replace('+', '').replace(MINUS, '').trim()} ${after.replace(MINUS, '').trim()}`.trim();
  return { isNegative: isBracketed || minuses > 0, digits, isWhole: !!noCents, exponent, label };
}

/** Groups of three, or of two before the last as in India, with one mark throughout. */
const GROUPED = /^[1-9]\d{0,2}(\D)(?:\d{3}\1)*\d{3}$|^[1-9]\d?(\D)(?:\d\d\2)+\d{3}$/;

/** The amount's value in a notation. Undefined where its marks do not fit that: `1.5` is never fifteen. */
export function toDecimal(amount: Amount, notation: Notation, shift = 0): Decimal | undefined {
  const { isNegative, digits, isWhole, exponent } = amount;
  const point = Math.max(digits.indexOf(notation.decimal), digits.indexOf('٫'));
  let whole = point < 0 ? digits : digits.slice(0, point);
  const fraction = point < 0 ? '' : digits.slice(point + 1);
  if (/\D/.test(fraction) || (fraction && isWhole)) return;
  const mark = /\D/.exec(whole)?.[0];
  if (mark) {
    if (!GROUPED.test(whole) || ((mark === '.' || mark === ',') && mark !== notation.group)) return;
    whole = whole.replaceAll(mark, '');
  }
  const power = exponent + shift;
  return `${isNegative ? '-' : ''}${whole || 0}${fraction && '.'}${fraction}${power ? `e${power}` : ''}`;
}

const notations = new WeakMap<Intl.NumberFormat, Notation>();

/** The notation in which a format writes. Money may have another one than plain numbers, as in Austria. */
export function notationOf(format: Intl.NumberFormat): Notation {
  let notation = notations.get(format);
  if (notation) return notation;
  const { locale, style, currency } = format.resolvedOptions();
  // Where a script has marks of its own, a dot and a comma mean what they do beside Latin digits.
  const options = {
    numberingSystem: 'latn',
    minimumFractionDigits: 1,
    ...(style === 'currency' && { style, currency }),
  };
  const parts = new Intl.NumberFormat(locale, options).formatToParts(1234567.5);
  const [decimal, group] = ['decimal', 'group'].map((type) => parts.find((part) => part.type === type)?.value ?? '');
  notations.set(format, (notation = { decimal, group: group === '.' || group === ',' ? group : '' }));
  return notation;
}

/** How a locale writes plain numbers. */
export const notationIn = (locale: string | undefined): Notation =>
  notationOf(formatter(Intl.NumberFormat, locale, undefined));

/** How a locale writes money. A few write their own currency in one way and the euro in another. */
export const moneyNotationsIn = (locale: string | undefined): Notation[] =>
  ['USD', 'EUR'].map((currency) => notationOf(formatter(Intl.NumberFormat, locale, { style: 'currency', currency })));
