// Numbers as people type them into a field that shows them in a format.
import { isCurrency, isSameLabel, labelsOf, namesCurrency } from './currencies.js';
import { writeNumber } from './decimals.js';
import {
  DECIMAL_POINT,
  isPercentSign,
  moneyNotationsIn,
  notationOf,
  splitAmount,
  toDecimal,
  type Amount,
  type Decimal,
} from './number-text.js';

/** A user who changes the digits need not mend the plural of the unit's name beside them. */
const PLURAL_SAMPLES = [0, 1, 2, 3, 5, 11, 100, 1e6, 0.5, 1.5];

function fitsLabel(label: string, decimal: Decimal, format: Intl.NumberFormat): boolean {
  if (!label) return true;
  const { style, currency, locale } = format.resolvedOptions();
  const own = [Number(decimal), ...PLURAL_SAMPLES].map((sample) => labelsOf(format, sample).join(''));
  if (own.some((known) => known && isSameLabel(label, known))) return true;
  // Pounds that are typed into a field of euros are no euros.
  if (style === 'currency') return namesCurrency(label, currency!, locale);
  return style === 'percent' ? isPercentSign(label) : style === 'decimal' && isCurrency(label, locale);
}

function typedDecimal(amount: Amount, format: Intl.NumberFormat): Decimal | undefined {
  const { style, locale } = format.resolvedOptions();
  const shift = style === 'percent' ? -2 : 0;
  const notation = notationOf(format);
  const decimal = toDecimal(amount, notation, shift);
  if (decimal !== undefined || notation.group) return decimal;
  // Where a dot cannot be a group mark, it is taken for the decimal mark that a numeric keypad types.
  const keypad = toDecimal(amount, { ...DECIMAL_POINT, group: '' }, shift);
  const asMoney = moneyNotationsIn(locale).flatMap((money) => toDecimal(amount, money, shift) ?? []);
  const readings = new Set(keypad === undefined ? asMoney : [keypad, ...asMoney]);
  return readings.size === 1 ? [...readings][0] : undefined;
}

/**
 * Reads a number as people type it in the format's locale, into the type of `current`. Gives null for empty text, and
 * undefined for text that is no number or could be misread.
 */
export function readNumber(typed: unknown, format: Intl.NumberFormat, current?: unknown): unknown {
  if (typeof typed === 'number') return Number.isFinite(typed) ? writeNumber(String(typed), current) : typed;
  const text = String(typed ?? '');
  if (!/[^\s\p{Cf}]/u.test(text)) return null;
  const amount = splitAmount(text);
  const decimal = amount && typedDecimal(amount, format);
  return decimal && fitsLabel(amount.label, decimal, format) ? writeNumber(decimal, current) : undefined;
}
