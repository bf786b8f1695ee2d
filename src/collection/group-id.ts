import { isRecord } from '../store/observable.js';
import { isObject } from '../store/observer.js';
import { valueTypeOf } from '../store/value-types.js';
import { kindOfValue } from '../values/column.js';
import { sortKeyOf } from '../values/sort-key.js';

/** Equal dates belong to one group, and so do equal values of another library. */
export function groupId(key: unknown): unknown {
  const isValue =
    isObject(key) &&
    (kindOfValue(key) === 'date' || !!valueTypeOf(key) || (!isRecord(key) && kindOfValue(key) === 'number'));
  return isValue ? `\0${sortKeyOf(key)}` : key;
}
