import { isMapOrSet, observable } from './observable.js';
import { observeProperty } from './observe-object.js';
import { CONTENTS, isObject, Observer, observerOf, RAW, raw } from './observer.js';
import { throughOwnMember } from './setters.js';
import { asMethod, subclassOf, type Subclass } from './subclasses.js';

type Target = Map<unknown, unknown> & Set<unknown>;
type Method = (...args: unknown[]) => unknown;

/** The observer that is to hear what a subclass's member does to `self`, a proxy or an original. */
function listenerOf(self: object): CollectionObserver | undefined {
  const observer = observerOf(self) as CollectionObserver | undefined;
  return observer?.callBuiltIn && (self !== raw(self) || observer.isRunningMember) ? observer : undefined;
}

function standIns(builtIn: object): PropertyDescriptorMap {
  const members: PropertyDescriptorMap = {};
  for (const name of Reflect.ownKeys(builtIn)) {
    const method: unknown = Object.getOwnPropertyDescriptor(builtIn, name)!.value;
    if (typeof method !== 'function' || name === 'constructor') continue;
    members[name] = asMethod(function (this: Target, ...args: unknown[]): unknown {
      const observer = listenerOf(this);
      return observer ? observer.callBuiltIn(raw(this), name, args) : method.apply(raw(this), args);
    });
  }
  members.size = {
    configurable: true,
    get(this: Target): unknown {
      listenerOf(this)?.track(CONTENTS);
      return Reflect.get(builtIn, 'size', raw(this));
    },
  };
  return members;
}

/** The proxy handler of a Map or a Set. Their methods work only on the original, so each is stood in for. */
export class CollectionObserver extends Observer {
  /** Whether a member of a subclass is running on the original. */
  isRunningMember = false;
  #subclass: Subclass | undefined;
  #builtIn: Target;

  constructor(target: object) {
    super();
    this.#subclass = subclassOf(target, standIns);
    this.#builtIn = (this.#subclass?.builtIn ?? Object.getPrototypeOf(target)) as Target;
  }

  get(target: Target, name: PropertyKey, receiver: object): unknown {
    if (name === RAW) return target;
    const own = this.#subclass?.memberAt(name);
    if (own || name === 'constructor' || !(name in this.#builtIn)) return this.#ownMember(target, name, own, receiver);
    if (name === 'size') this.track(CONTENTS);
    const member: unknown = Reflect.get(this.#builtIn, name, target);
    if (typeof member !== 'function' || name in Object.prototype) return member;
    return (...args: unknown[]) => this.callBuiltIn(target, name, args);
  }

  set(target: Target, name: PropertyKey, value: unknown, receiver: object): boolean {
    const runsOnProxy = this.#subclass?.memberAt(name)?.set && !this.#subclass.hasPrivateMembers;
    return throughOwnMember(this, target, name, () =>
      this.#running(() => Reflect.set(target, name, raw(value), runsOnProxy ? receiver : target)),
    );
  }

  /** A field, getter or method of a subclass. Their names are no keys of the Map, so they count as its contents. */
  #ownMember(target: Target, name: PropertyKey, own: PropertyDescriptor | undefined, receiver: object): unknown {
    const isMethod = typeof own?.value === 'function' || name === 'constructor';
    if (!isMethod && (own || Object.hasOwn(target, name))) this.track(CONTENTS);
    if (!own) return observeProperty(target, name, Reflect.get(target, name));
    if (!this.#subclass!.hasPrivateMembers) return observable(Reflect.get(target, name, receiver));
    if (!isMethod) return observable(this.#running(() => Reflect.get(target, name)));
    return (...args: unknown[]) => observable(this.#running(() => (own.value as Method).apply(target, args)));
  }

  #running<Result>(work: () => Result): Result {
    const before = this.isRunningMember;
    this.isRunningMember = true;
    try {
      return work();
    } finally {
      this.isRunningMember = before;
    }
  }

  /** Does what a method of Map or Set does, and calls none that a subclass overrides. */
  callBuiltIn(target: Target, name: PropertyKey, args: unknown[]): unknown {
    const builtIn = this.#builtIn;
    const method = Reflect.get(builtIn, name) as Method;
    const again = (other: string, ...rest: unknown[]): unknown => this.callBuiltIn(target, other, rest);
    const self = this.observable as Target;
    const key = raw(args[0]);
    // The form, original or observable, in which the collection holds the key.
    const proxy = isObject(key) && observerOf(key)?.observable;
    const held = proxy && builtIn.has.call(target, proxy) ? proxy : key;
    const isNew = !builtIn.has.call(target, held);
    const isMap = 'get' in (builtIn as object);
    const oldValue = isNew ? undefined : isMap ? raw(builtIn.get.call(target, held)) : key;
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
        if (method.call(target, held)) this.announce({ type: 'delete', target, key, oldValue }, true);
        return !isNew;
      case 'clear':
        for (const member of [...builtIn.keys.call(target)]) again('delete', member);
        return;
      case 'getOrInsert':
      case 'getOrInsertComputed':
        if (isNew) again('set', key, name === 'getOrInsert' ? args[1] : (args[1] as Method)(args[0]));
        return again('get', key);
    }
    // All else only reads.
    this.track(CONTENTS);
    if (name === 'forEach') {
      for (const [member, value] of again('entries') as Iterable<unknown[]>) {
        (args[0] as Method).call(args[1], value, member, self);
      }
    } else if (name === 'entries' || name === 'keys' || name === 'values' || name === Symbol.iterator) {
      const pairs = name === 'entries' || (name === Symbol.iterator && isMap);
      return observeEach(method.call(target) as Iterable<never>, pairs);
    } else {
      // `union` and the like compare members, which both sides must have in one form.
      const other = isMapOrSet(args[0]) ? observable(args[0]) : args[0];
      return method.call(new Set(again('keys') as Iterable<unknown>), other);
    }
  }
}

/** Lazy and live, as the original's iterator is. */
function* observeEach(items: Iterable<unknown[]>, pairs: boolean): Generator<unknown> {
  for (const item of items) yield pairs ? item.map(observable) : observable(item);
}
