// Text that the user types over another library's value, where no format says how to read it.
import { fail, toFault } from '../store/diagnostics.js';
import { valueTypeOf } from '../store/value-types.js';
import { isDateValue } from './date-values.js';
import { readDate } from './dates.js';
import { writeNumber } from './decimals.js';
import { isDecimal, isNumberObject } from './number-values.js';

/** Reads typed text as another value of the type of `current`, a value object. Undefined where it is none. */
export function readValueObject(typed: string, current: unknown, locale: string | undefined): unknown {
  const text = typed.trim();
  if (!text) return null;
  const type = valueTypeOf(current);
  if (type && typeof type.toPlain(current) === 'string' && !isNumberObject(current)) {
    try {
      return type.fromPlain(text);
    } catch (error) {
      fail('unreadable', toFault(error).message);
    }
  }
  if (isDateValue(current)) return readDate(text, { locale, current });
  return isDecimal(text) ? writeNumber(text, current) : undefined;
}
