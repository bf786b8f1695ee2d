import { isForeign } from './foreign.js';
import { untracked } from './graph.js';
import { arrayObserverFor } from './observe-array.js';
import { CollectionObserver } from './observe-collection.js';
import { observeInPlace } from './observe-instance.js';
import { ObjectObserver } from './observe-object.js';
import { CONTENTS, isObject, kindOf, observerOf, raw, type Observer } from './observer.js';
import { runtime } from './runtime.js';
import { valueTypeOf } from './value-types.js';

/** Whether an object is a literal and not an instance of a class, whichever frame made it. */
export function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value) as object | null;
  return !prototype || !Object.getPrototypeOf(prototype);
}

/** Whether a value is a literal or an instance of the page's own class: no host object, and no other library's value. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  /^(Object|EventTarget)$/.test(kindOf(value)) && !isForeign(value);

export const isMapOrSet = (value: unknown): value is Map<unknown, unknown> | Set<unknown> =>
  /^(Map|Set)$/.test(kindOf(value));

function observe(target: object): Observer | undefined {
  // Looking for the original may have shown that it cannot be observed.
  if (raw(target) !== target || runtime.observers.has(target) || Object.isFrozen(target)) return;
  if (valueTypeOf(target)) return;
  let observer;
  if (Array.isArray(target)) observer = arrayObserverFor(target);
  else if (Object.getPrototypeOf(target) === Object.prototype) observer = new ObjectObserver();
  else if (isMapOrSet(target)) observer = new CollectionObserver(target);
  else if (!isRecord(target)) return;
  else if (isPlain(target)) observer = new ObjectObserver();
  else return observeInPlace(target);
  observer.observable = new Proxy(target, observer as ProxyHandler<object>);
  return observer;
}

/** The deeply observable form of an object, array, Map or Set. A class instance is observed in place. */
export function observable<T>(value: T): T {
  if (!isObject(value)) return value;
  let observer = runtime.observers.get(value);
  if (observer === undefined && (observer = observe(value))) runtime.observers.set(value, observer);
  return observer ? (observer.observable as T) : value;
}

/** Keeps an object from ever being observed. */
export function markRaw<T extends object>(value: T): T {
  const original = raw(value);
  runtime.observers.set(original, null);
  return original;
}

/** Reads a whole array, Map or Set without making its items observable. Returns the original. */
export function contentsOf<T extends object>(collection: T): T {
  observerOf(collection)?.track(CONTENTS);
  return raw(collection);
}

/** Announces a change that the store could not see. No key means everything. */
export function notify(target: object, key?: unknown): void {
  const observer = observerOf(target);
  if (!observer) return;
  target = raw(target);
  // A property's readers know it by its name, which is text.
  key = typeof key === 'number' && isRecord(target) ? String(key) : raw(key);
  if (observer.observable === target) observeInPlace(target, observer);
  if (key === undefined) observer.triggerAll();
  const value = key === undefined ? target : untracked(() => valueAt(target, key));
  observer.announce({ type: 'set', target, key, value, oldValue: value, isNew: false }, true);
}

/** The original value under a key of an original object, array, Map or Set. */
export function valueAt(target: object, key: unknown): unknown {
  if (!isMapOrSet(target)) return raw((target as Record<string, unknown>)[key as string]);
  return raw('get' in target ? target.get(key) : target.has(key) ? key : undefined);
}
