import { createArrayMethods } from './array-methods.js';
import { isForeign } from './foreign.js';
import { untracked } from './graph.js';
import { arrayObserverFor } from './observe-array.js';
import { CollectionObserver } from './observe-collection.js';
import { observeInPlace } from './observe-instance.js';
import { ObjectObserver } from './observe-object.js';
import { CONTENTS, isMapOrSet, isObject, kindOf, observerOf, raw, type Observer } from './observer.js';
import { prototypeOf } from './reflection.js';
import { runtime } from './runtime.js';
import { valueTypeOf } from './value-types.js';

/** Whether an object is a literal and not an instance of a class, whichever frame made it. */
export function isPlain(value: object): boolean {
  const prototype = prototypeOf(value);
  return !prototype || !prototypeOf(prototype);
}

/** Whether a value is a literal or an instance of the page's own class: no host object, and no other library's value. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  /^(Object|EventTarget)$/.test(kindOf(value)) && !isForeign(value);

const arrayMethods = /* @__PURE__ */ createArrayMethods(observable);

/** Undefined for an object that needs no proxy, or cannot have one. */
function proxyHandlerFor(target: object): Observer | undefined {
  if (Array.isArray(target)) return arrayObserverFor(target, observable, arrayMethods);
  if (Object.getPrototypeOf(target) === Object.prototype) return new ObjectObserver(observable);
  if (isMapOrSet(target)) return new CollectionObserver(target, observable);
  if (isPlain(target) && isRecord(target)) return new ObjectObserver(observable);
}

function createObserver(target: object): Observer | undefined {
  // `raw` comes first, because it marks an object that cannot be read as one that is never observed.
  if (raw(target) !== target || runtime.observers.has(target) || Object.isFrozen(target)) return;
  if (valueTypeOf(target)) return;
  const handler = proxyHandlerFor(target);
  if (!handler) return isRecord(target) ? observeInPlace(target, observable) : undefined;
  handler.observable = new Proxy(target, handler as ProxyHandler<object>);
  return handler;
}

/** The deeply observable form of an object, array, Map or Set. A class instance is observed in place. */
export function observable<T>(value: T): T {
  if (!isObject(value)) return value;
  let observer = runtime.observers.get(value);
  if (observer === undefined) {
    observer = createObserver(value);
    if (observer) runtime.observers.set(value, observer);
  }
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
  if (observer.observable === target) observeInPlace(target, observable, observer);
  if (key === undefined) observer.triggerAll();
  const value = key === undefined ? target : untracked(() => valueAt(target, key));
  observer.announce({ type: 'set', target, key, value, oldValue: value, isNew: false }, true);
}

/** The original value under a key of an original object, array, Map or Set. */
export function valueAt(target: object, key: unknown): unknown {
  if (!isMapOrSet(target)) return raw((target as Record<string, unknown>)[key as string]);
  if ('get' in target) return raw(target.get(key));
  return target.has(key) ? raw(key) : undefined;
}
