// Text that replaces a value of another type, where no format says how to read it.
import { fail, toFault } from '../store/diagnostics.js';
import { isObject } from '../store/observer.js';
import { valueTypeOf } from '../store/value-types.js';
import { kindOfValue } from './column.js';
import { readDate } from './dates.js';
import { isDecimal, writeNumber } from './decimals.js';

/** Gives text from a key or an attribute the type of the value that it replaces. */
export function typedLike(current: unknown, text: string): unknown {
  if (typeof current === 'boolean' && /^(true|false)$/.test(text)) return text === 'true';
  if (typeof current === 'bigint' && /^(0|-?[1-9]\d*)$/.test(text)) return BigInt(text);
  return typeof current === 'number' && String(Number(text)) === text ? Number(text) : text;
}

/** Whether a value is of a registered or Temporal type, or is another library's number. */
export const isValueObject = (value: unknown): boolean =>
  isObject(value) && (!!valueTypeOf(value) || kindOfValue(value) === 'number');

/** A value as text. One of a registered type shows its plain form, which is what `readValueObject` reads. */
export function plainText(value: unknown): string {
  if (typeof value === 'string') return value;
  const plain = valueTypeOf(value)?.toPlain(value);
  return typeof plain === 'object' ? plain.toISOString() : String(plain ?? value ?? '');
}

/** Reads typed text as another value of the type of `current`, a value object. Undefined where it is none. */
export function readValueObject(typed: string, current: unknown, locale: string | undefined): unknown {
  const text = typed.trim();
  if (!text) return null;
  const type = valueTypeOf(current);
  if (type && typeof type.toPlain(current) === 'string' && kindOfValue(current) !== 'number') {
    try {
      return type.fromPlain(text);
    } catch (error) {
      fail('unreadable', toFault(error).message);
    }
  }
  if (kindOfValue(current) === 'date') return readDate(text, { locale, current });
  return isDecimal(text) ? writeNumber(text, current) : undefined;
}
