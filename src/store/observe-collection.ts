import { observeProperty } from './observe-object.js';
import { CONTENTS, isMapOrSet, isObject, Observer, observerOf, RAW, raw, type MakeObservable } from './observer.js';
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

  #makeObservable: MakeObservable;

  constructor(target: object, makeObservable: MakeObservable) {
    super();
    this.#makeObservable = makeObservable;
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
    const observable = this.#makeObservable;
    const isMethod = typeof own?.value === 'function' || name === 'constructor';
    if (!isMethod && (own || Object.hasOwn(target, name))) this.track(CONTENTS);
    if (!own) return observeProperty(target, name, Reflect.get(target, name), observable);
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
    const key = raw(args[0]);
    // The form, original or observable, in which the collection holds the key.
    const proxy = isObject(key) && observerOf(key)?.observable;
    const held = proxy && builtIn.has.call(target, proxy) ? proxy : key;
    const isNew = !builtIn.has.call(target, held);
    const oldValue = isNew ? undefined : this.#valueUnder(target, held);
    switch (name) {
      case 'get':
      case 'has':
        this.track(key);
        return name === 'has' ? !isNew : this.#makeObservable(oldValue);
      case 'add':
      case 'set': {
        const value = name === 'add' ? key : raw(args[1]);
        if (isNew || !Object.is(value, oldValue)) {
          (builtIn[name] as Method).call(target, held, value);
          this.announce({ type: 'set', target, key, value, oldValue, isNew }, true);
        }
        return this.observable;
      }
      case 'delete':
        if (builtIn.delete.call(target, held)) this.announce({ type: 'delete', target, key, oldValue }, true);
        return !isNew;
      case 'clear':
        for (const member of [...builtIn.keys.call(target)]) this.callBuiltIn(target, 'delete', [member]);
        return;
      case 'getOrInsert':
      case 'getOrInsertComputed':
        if (isNew) {
          const value = name === 'getOrInsert' ? args[1] : (args[1] as Method)(args[0]);
          this.callBuiltIn(target, 'set', [key, value]);
        }
        return this.callBuiltIn(target, 'get', [key]);
      default:
        return this.#readWhole(target, name, args);
    }
  }

  get #isMap(): boolean {
    return 'get' in (this.#builtIn as object);
  }

  /** The original value under a key that is there. A Set's member is its own value. */
  #valueUnder(target: Target, key: unknown): unknown {
    return raw(this.#isMap ? this.#builtIn.get.call(target, key) : key);
  }

  /** Runs one of the methods that read all entries. */
  #readWhole(target: Target, name: PropertyKey, args: unknown[]): unknown {
    const method = Reflect.get(this.#builtIn, name) as Method;
    this.track(CONTENTS);
    if (name === 'forEach') {
      for (const [member, value] of this.#readWhole(target, 'entries', []) as Iterable<unknown[]>) {
        (args[0] as Method).call(args[1], value, member, this.observable);
      }
      return;
    }
    if (name === 'entries' || name === 'keys' || name === 'values' || name === Symbol.iterator) {
      const givesPairs = name === 'entries' || (name === Symbol.iterator && this.#isMap);
      return observeEach(method.call(target) as Iterable<never>, givesPairs, this.#makeObservable);
    }
    // `union` and the like compare members, which both sides must have in one form.
    const other = isMapOrSet(args[0]) ? this.#makeObservable(args[0]) : args[0];
    return method.call(new Set(this.#readWhole(target, 'keys', []) as Iterable<unknown>), other);
  }
}

/** An iterator that is lazy and live, as the original's is. */
function* observeEach(items: Iterable<unknown[]>, arePairs: boolean, observable: MakeObservable): Generator<unknown> {
  for (const item of items) yield arePairs ? item.map(observable) : observable(item);
}
