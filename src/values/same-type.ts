// Text that replaces a value of another type, where no format says how to read it.
import { valueTypeOf } from '../store/value-types.js';
import { isNumberObject } from './number-values.js';

/** Gives text from a key or an attribute the type of the value that it replaces. */
export function typedLike(current: unknown, text: string): unknown {
  if (typeof current === 'boolean' && /^(true|false)$/.test(text)) return text === 'true';
  if (typeof current === 'bigint' && /^(0|-?[1-9]\d*)$/.test(text)) return BigInt(text);
  return typeof current === 'number' && String(Number(text)) === text ? Number(text) : text;
}

/** Whether a value is of a registered or Temporal type, or is another library's number. */
export const isValueObject = (value: unknown): boolean => !!valueTypeOf(value) || isNumberObject(value);

/** A value as text. One of a registered type shows its plain form, which is what `readValueObject` reads. */
export function plainText(value: unknown): string {
  if (typeof value === 'string') return value;
  const plain = valueTypeOf(value)?.toPlain(value);
  return typeof plain === 'object' ? plain.toISOString() : String(plain ?? value ?? '');
}
