import { isObject } from '../store/observer.js';
import { isDateValue, timeOf } from '../values/date-values.js';

/** Null, undefined, empty text, `NaN` and invalid dates: what a sort puts last. */
export function isEmptyValue(value: unknown): boolean {
  if (isObject(value)) return isDateValue(value) && Number.isNaN(timeOf(value));
  return value == null || value === '' || Number.isNaN(value);
}
