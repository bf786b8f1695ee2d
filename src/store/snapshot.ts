import { isRecord } from './observable.js';
import { isDate, isMapOrSet, isObject, kindOf, raw } from './observer.js';
import { putField } from './reflection.js';
import { runtime } from './runtime.js';
import { valueTypeOf } from './value-types.js';

const NOT_DATA = /^(View|Paged|Computed|Handle|Promise|Window|Text|Comment)$|^(Weak|Abort)|(Element|Event)$|Document/;

/** Whether a value belongs in a copy of the data: no function, command, view, computed value or DOM node. */
export const isData = (value: unknown): boolean =>
  isObject(value) ? !NOT_DATA.test(kindOf(value)) : typeof value !== 'function' && typeof value !== 'symbol';

type Copier = (value: unknown) => unknown;

function emptyCopyOf(original: object): object | undefined {
  if (Array.isArray(original)) return valueTypeOf(original) ? undefined : [];
  if (isMapOrSet(original)) return kindOf(original) === 'Map' ? new Map() : new Set();
  return isRecord(original) ? {} : undefined;
}

function fill(result: object, source: object, copy: Copier): void {
  if (Array.isArray(result)) {
    for (const item of source as unknown[]) result.push(isData(item) ? copy(item) : undefined);
  } else if (result instanceof Map) {
    (source as Map<unknown, unknown>).forEach((item, key) => {
      if (isData(item)) result.set(copy(key), copy(item));
    });
  } else if (result instanceof Set) {
    (source as Set<unknown>).forEach((item) => {
      if (isData(item)) result.add(copy(item));
    });
  } else {
    for (const [key, field] of Object.entries(source)) {
      if (isData(field)) putField(result, key, copy(field));
    }
  }
}

/**
 * A deep, plain copy of the public data, which `structuredClone` takes. Other libraries' values are kept as they are.
 * In an effect it tracks all that it reads.
 */
export function snapshot<T>(value: T): T {
  const copies = new Map<object, unknown>();
  // This is a list of work and no recursion, because data can be deeper than the stack.
  const unfilled: [result: object, source: object][] = [];
  const copy: Copier = (given) => {
    if (!isObject(given)) return given;
    const original: object = raw(given);
    if (copies.has(original)) return copies.get(original);
    const empty = emptyCopyOf(original);
    // With nobody to track reads, the original will do, and nothing needs a proxy.
    if (empty) unfilled.push([empty, runtime.reader ? given : original]);
    const result = empty ?? (isDate(original) ? new Date(original) : original);
    copies.set(original, result);
    return result;
  };
  const result = copy(value);
  while (unfilled.length) fill(...unfilled.pop()!, copy);
  return result as T;
}
