// Between a number's exact digits and the types that a model may keep it in.
import { fail } from '../store/diagnostics.js';
import { isObject } from '../store/observer.js';
import { translate } from '../store/settings.js';
import { valueTypeOf } from '../store/value-types.js';
import type { Decimal } from './number-text.js';
import { DECIMAL, decimalOf } from './number-values.js';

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
