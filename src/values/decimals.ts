// Between a number's exact digits and the types that a model may keep it in.
import { fail } from '../store/diagnostics.js';
import { isObject } from '../store/observer.js';
import { translate } from '../store/settings.js';
import { toPlain, valueTypeOf } from '../store/value-types.js';
import { isDateLike } from './date-like.js';
import type { Decimal } from './number-text.js';

const DECIMAL = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d{1,4}))?$/i;

/** Whether text is a number as JavaScript writes one. */
export const isDecimal = (text: string): boolean => DECIMAL.test(text);

/** The same value with no exponent and no idle zeros, so that equal values are equal text. */
export function expand(decimal: Decimal): Decimal {
  const [, sign, whole, fraction = '', exponent = 0] = DECIMAL.exec(decimal)!;
  const point = whole.length + Number(exponent);
  const digits = '0'.repeat(Math.max(0, 1 - point)) + (whole + fraction).padEnd(point, '0');
  const split = Math.max(point, 1);
  const [before, after] = [digits.slice(0, split).replace(/^0+(?=\d)/, ''), digits.slice(split).replace(/0+$/, '')];
  const size = after ? `${before}.${after}` : before;
  return sign === '-' && size !== '0' ? `-${size}` : size;
}

/** Undefined where a number would lose digits that matter: whole ones, or cents. A long fraction is rounded. */
export function toExactNumber(decimal: Decimal): number | undefined {
  const number = Number(decimal);
  if (!Number.isFinite(number) || (number === 0 && /^[^e]*[1-9]/i.test(decimal))) return;
  // Any 15 digits survive.
  if (decimal.length <= 15 || Math.abs(number) < 1e12 || /e/i.test(decimal)) return number;
  const exact = expand(decimal);
  const places = exact.split('.')[1]?.length ?? 0;
  if (places > 2 && Math.abs(number) <= Number.MAX_SAFE_INTEGER) return number;
  if (expand(String(number)) === exact || (places && number.toFixed(Math.min(places, 2)) === exact)) return number;
}

/** The digits of a number, a BigInt, text such as `12.50`, or another library's number. Undefined for all else. */
export function decimalOf(value: unknown): Decimal | undefined {
  let plain = toPlain(value);
  // An unregistered Decimal says its value as text, and a page's own Money class through `valueOf`.
  if (isObject(plain)) plain = Array.isArray(plain) || 'getTime' in plain ? undefined : plain.valueOf?.();
  if (typeof plain !== 'number' && typeof plain !== 'bigint' && typeof plain !== 'string') return;
  const text = String(plain).trim();
  return isDecimal(text) ? text : undefined;
}

/** Whether a value is another library's number. Its dates have a number for their `valueOf` too, and are none. */
export const isNumberObject = (value: unknown): boolean =>
  isObject(value) && decimalOf(value) !== undefined && (!!valueTypeOf(value) || !isDateLike(value));

/** Shows every kind of number. Text such as "n/a" stays as it is, since it says more than "NaN". */
export function showNumber(value: unknown, format: Intl.NumberFormat): string {
  if (value == null) return '';
  if (typeof value !== 'string' && !isObject(value)) return format.format(value as number);
  const decimal = decimalOf(value);
  // Intl takes digits as text, and then loses none.
  if (decimal !== undefined) return format.format(decimal as `${number}`);
  return typeof value === 'string' || isNaN(Number(value)) ? String(value) : format.format(Number(value));
}

/** Any kind of number as a float, to draw with. */
export function finiteNumberOf(value: unknown): number | undefined {
  const number = typeof value === 'number' ? value : Number(decimalOf(value));
  return Number.isFinite(number) ? number : undefined;
}

function toPrimitive(decimal: Decimal, like: unknown): number | bigint {
  if (typeof like === 'bigint') {
    const exact = expand(decimal);
    if (exact.includes('.')) fail('unreadable', translate('notWhole', 'Enter a whole number.'));
    return BigInt(exact);
  }
  const number = toExactNumber(decimal);
  if (number === undefined) fail('unreadable', translate('tooManyDigits', 'This number has too many digits.'));
  return number;
}

/** Another instance of an unregistered class, provided that its constructor proves to need nothing but the digits. */
function rebuild(decimal: Decimal, like: object): unknown {
  const Kind = like.constructor as new (digits: unknown) => object;
  const argument = (digits: Decimal): unknown =>
    typeof like.valueOf() === 'string' ? digits : toPrimitive(digits, like.valueOf());
  try {
    if (JSON.stringify(new Kind(argument(decimalOf(like)!))) !== JSON.stringify(like)) return;
    const result = new Kind(argument(expand(decimal)));
    return expand(decimalOf(result)!) === expand(decimal) ? result : undefined;
  } catch {
    return undefined;
  }
}

/** For an edit that would have to replace an object with something of another type. */
export function refuseUnknownType(): never {
  fail(
    'unreadable',
    translate('unknownType', 'This value cannot be edited until the page calls defineValueType for it.'),
  );
}

/**
 * A number in the type of `current`: a BigInt, another library's value, or else a number. Throws, with a message for the
 * user, where that type cannot hold it.
 */
export function writeNumber(decimal: Decimal, current: unknown): unknown {
  const type = valueTypeOf(current);
  if (type) {
    const plain = type.toPlain(current);
    return type.fromPlain(typeof plain === 'string' ? expand(decimal) : toPrimitive(decimal, plain));
  }
  if (isObject(current) && decimalOf(current) !== undefined) return rebuild(decimal, current) ?? refuseUnknownType();
  return toPrimitive(decimal, current);
}
