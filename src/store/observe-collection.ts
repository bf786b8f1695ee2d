import { isMapOrSet, observable } from './observable.js';
import { CONTENTS, isObject, Observer, observerOf, RAW, raw } from './observer.js';

type Target = Map<unknown, unknown> & Set<unknown>;

/** The form, original or observable, in which a collection holds a key. */
function heldKey(target: Target, key: unknown): unknown {
  const proxy = isObject(key) && observerOf(key)?.observable;
  return proxy && target.has(proxy) ? proxy : raw(key);
}

/** The proxy handler of a Map or a Set. Their methods work only on the original, so each is stood in for. */
export class CollectionObserver extends Observer {
  get(target: Target, name: PropertyKey): unknown {
    if (name === RAW) return target;
    if (name === 'size') this.track(CONTENTS);
    const member: unknown = Reflect.get(target, name);
    // A subclass's own methods get the proxy as `this`, and so are observed through the ones that they call.
    if (typeof member !== 'function' || name === 'constructor' || !(name in Map.prototype || name in Set.prototype)) {
      return member;
    }
    return (...args: unknown[]) => this.#call(target, name, member as () => unknown, args);
  }

  #call(target: Target, name: PropertyKey, method: (...args: unknown[]) => unknown, args: unknown[]): unknown {
    const self = this.observable as Target;
    const key = raw(args[0]);
    const held = heldKey(target, key);
    const isNew = !target.has(held);
    const oldValue = isNew ? undefined : 'get' in (target as object) ? raw(target.get(held)) : key;
    switch (name) {
      case 'get':
      case 'has':
        this.track(key);
        return name === 'has' ? !isNew : observable(oldValue);
      case 'add':
      case 'set': {
        const value = name === 'add' ? key : raw(args[1]);
        if (isNew || !Object.is(value, oldValue)) {
          method.call(target, held, value);
          this.announce({ type: 'set', target, key, value, oldValue, isNew }, true);
        }
        return self;
      }
      case 'delete':
        if (target.delete(held)) this.announce({ type: 'delete', target, key, oldValue }, true);
        return !isNew;
      case 'clear':
        for (const member of [...target.keys()]) self.delete(member);
        return;
      case 'getOrInsert':
      case 'getOrInsertComputed':
        if (isNew) self.set(key, name === 'getOrInsert' ? args[1] : (args[1] as typeof method)(args[0]));
        return self.get(key);
    }
    // All else only reads.
    this.track(CONTENTS);
    if (name === 'forEach') {
      for (const [member, value] of self.entries()) (args[0] as typeof method).call(args[1], value, member, self);
    } else if (name === 'entries' || name === 'keys' || name === 'values' || name === Symbol.iterator) {
      const pairs = name === 'entries' || (name === Symbol.iterator && 'get' in target);
      return observeEach(method.call(target) as Iterable<never>, pairs);
    } else {
      // `union` and the like compare members, which both sides must have in one form.
      const other = isMapOrSet(args[0]) ? observable(args[0]) : args[0];
      return method.call(new Set(self.keys()), other);
    }
  }
}

/** Lazy and live, as the original's iterator is. */
function* observeEach(items: Iterable<unknown[]>, pairs: boolean): Generator<unknown> {
  for (const item of items) yield pairs ? item.map(observable) : observable(item);
}
