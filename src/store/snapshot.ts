import { isMapOrSet, isRecord } from './observable.js';
import { isObject, kindOf, raw } from './observer.js';
import { runtime } from './runtime.js';

const NOT_DATA = /^(View|Paged|Computed|Handle|Promise|Window|Text|Comment)$|^(Weak|Abort)|(Element|Event)$|Document/;

/** Whether a value belongs in a copy of the data: no function, command, view, computed value or DOM node. */
export const isData = (value: unknown): boolean =>
  isObject(value) ? !NOT_DATA.test(kindOf(value)) : typeof value !== 'function' && typeof value !== 'symbol';

function copy(given: unknown, copies: Map<unknown, unknown>): unknown {
  if (!isObject(given)) return given;
  const original = raw(given);
  // With nobody to track reads, the original will do, and nothing needs a proxy.
  const value = runtime.reader ? given : original;
  if (copies.has(original)) return copies.get(original);
  const keep = <T>(result: T): T => (copies.set(original, result), result);
  if (Array.isArray(value)) {
    const items = keep<unknown[]>([]);
    for (const item of value) items.push(isData(item) ? copy(item, copies) : undefined);
    return items;
  }
  if (isMapOrSet(value)) {
    const result = keep('get' in original ? new Map() : new Set());
    value.forEach((item: unknown, key: unknown) => {
      if (!isData(item)) return;
      if ('get' in result) result.set(copy(key, copies), copy(item, copies));
      else result.add(copy(item, copies));
    });
    return result;
  }
  if (!isRecord(value)) return keep(kindOf(value) === 'Date' ? new Date(value as unknown as Date) : value);
  const fields = keep<Record<string, unknown>>({});
  for (const [key, field] of Object.entries(value)) {
    if (!isData(field)) continue;
    const descriptor = { value: copy(field, copies), writable: true, enumerable: true, configurable: true };
    // Assigning to this one name would change the copy's prototype.
    if (key === '__proto__') Object.defineProperty(fields, key, descriptor);
    else fields[key] = descriptor.value;
  }
  return fields;
}

/** A deep, plain copy of the public data, which `structuredClone` takes. In an effect it tracks all that it reads. */
export const snapshot = <T>(value: T): T => copy(value, new Map()) as T;
