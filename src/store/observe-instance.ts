import { Observer, raw, type MakeObservable } from './observer.js';
import { chainFrom, prototypeOf } from './reflection.js';
import { runtime } from './runtime.js';
import { throughSetter } from './setters.js';
import { shared } from './shared.js';

const wrappedPrototypes = /* @__PURE__ */ shared('prototypes', () => new WeakSet<object>());

/**
 * Makes a class's getters count as reads of their own name, so that `notify(model, 'name')` reaches those who read
 * a getter over a private field, and makes its setters announce that name.
 */
function trackAccessors(instance: object): void {
  for (const prototype of chainFrom(prototypeOf(instance)!)) {
    if (wrappedPrototypes.has(prototype)) return;
    wrappedPrototypes.add(prototype);
    for (const [key, { get, set, configurable }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (!get || !configurable) continue;
      Object.defineProperty(prototype, key, {
        get(this: object): unknown {
          if (runtime.reader) runtime.observers.get(this)?.track(key);
          return get.call(this);
        },
        set:
          set &&
          function (this: object, value: unknown): void {
            const observer = runtime.observers.get(this);
            if (observer) throughSetter(observer, key, () => set.call(this, value));
            else set.call(this, value);
          },
      });
    }
  }
}

/**
 * Turns an instance's fields into accessors. A proxy would not do, since private members and arrow functions need the
 * original. Given the observer that the instance already has, it does so for the fields that were added since.
 */
export function observeInPlace(target: object, observable: MakeObservable, observer = new Observer()): Observer {
  observer.observable = target;
  trackAccessors(target);
  for (const key of Object.keys(target)) {
    const field = Object.getOwnPropertyDescriptor(target, key)!;
    if (!field.writable || !field.configurable) continue;
    let current = raw<unknown>(field.value);
    Object.defineProperty(target, key, {
      get() {
        observer.track(key);
        return observable(current);
      },
      set(value: unknown) {
        const oldValue = current;
        current = raw(value);
        if (Object.is(current, oldValue)) return;
        observer.announce({ type: 'set', target, key, value: current, oldValue, isNew: false }, false);
      },
    });
  }
  return observer;
}
