import { CONTENTS, isObject, Observer, RAW, raw, type MakeObservable } from './observer.js';
import { defineField } from './reflection.js';
import { throughSetter } from './setters.js';

type Target = Record<PropertyKey, unknown>;

/** The observable form of a property's value, unless the property is frozen: a proxy has to return that as it is. */
export function observeProperty(target: object, key: PropertyKey, value: unknown, observable: MakeObservable): unknown {
  if (!isObject(value)) return value;
  const descriptor = Reflect.getOwnPropertyDescriptor(target, key);
  const frozen = descriptor?.writable === false && !descriptor.configurable;
  return frozen || key === '__proto__' ? value : observable(value);
}

/** The proxy handler of a plain object. */
export class ObjectObserver extends Observer {
  readonly #makeObservable: MakeObservable;

  constructor(makeObservable: MakeObservable) {
    super();
    this.#makeObservable = makeObservable;
  }

  get(target: Target, key: PropertyKey, receiver: object): unknown {
    if (key === RAW) return receiver === this.observable ? target : undefined;
    this.track(key);
    return observeProperty(target, key, Reflect.get(target, key, receiver), this.#makeObservable);
  }

  set(target: Target, key: PropertyKey, value: unknown, receiver: object): boolean {
    const before = Reflect.getOwnPropertyDescriptor(target, key);
    if (before?.set) return throughSetter(this, key, () => Reflect.set(target, key, value, receiver));
    if (before && !before.writable) return Reflect.set(target, key, value, receiver);
    value = raw(value);
    const oldValue = raw(before?.value);
    if (!before) defineField(target, key, value);
    else if (Object.is(value, oldValue)) return true;
    else target[key] = value;
    this.announce({ type: 'set', target, key, value, oldValue, isNew: !before }, !before);
    return true;
  }

  deleteProperty(target: Target, key: PropertyKey): boolean {
    if (!Object.hasOwn(target, key)) return true;
    const oldValue = raw(target[key]);
    delete target[key];
    this.announce({ type: 'delete', target, key, oldValue }, true);
    return true;
  }

  has(target: Target, key: PropertyKey): boolean {
    this.track(key);
    return key in target;
  }

  /** For `Object.hasOwn`. `Object.keys` comes here too, and must not follow the values. */
  getOwnPropertyDescriptor(target: Target, key: PropertyKey): PropertyDescriptor | undefined {
    this.track(CONTENTS);
    return Reflect.getOwnPropertyDescriptor(target, key);
  }

  ownKeys(target: Target): (string | symbol)[] {
    this.track(CONTENTS);
    return Reflect.ownKeys(target);
  }
}
