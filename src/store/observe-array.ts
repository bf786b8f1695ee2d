import { observeProperty } from './observe-object.js';
import { CONTENTS, Observer, observerOf, RAW, raw, type MakeObservable } from './observer.js';
import { throughOwnMember } from './setters.js';
import { asMethod, subclassOf, type Subclass } from './subclasses.js';

export type ArrayMethod = (this: unknown[], ...args: never[]) => unknown;
/** The methods that take the place of built-in ones, by name. */
export type ArrayMethods = Record<PropertyKey, ArrayMethod | null>;

/** A plain array with some of another's items and holes. `slice` would run the constructor of a subclass. */
export function copyOf(array: unknown[], start = 0, end = array.length): unknown[] {
  const copy = new Array<unknown>(end - start);
  for (let at = start; at < end; at++) if (at in array) copy[at - start] = array[at];
  return copy;
}

function spliceOriginal(target: unknown[], index: number, count: number, added: unknown[]): unknown[] {
  // A call takes only so many arguments, and fills holes. A subclass may have a `splice` of its own.
  const isSimple = added.length < 1000 && !added.includes(undefined) && target.constructor === Array;
  if (isSimple) return target.splice(index, count, ...added);
  const end = Math.min(index + Math.max(Math.trunc(count) || 0, 0), target.length);
  const removed = copyOf(target, index, end);
  const rest = added.concat(copyOf(target, end));
  target.length = index;
  rest.forEach((item, at) => {
    target[index + at] = item;
  });
  target.length = index + rest.length;
  return removed;
}

/** Every change of length or order goes through here, and makes one record. Gives the removed items. */
export function splice(array: unknown[], start: number, count: number, items: unknown[]): unknown[] {
  const target = raw(array);
  const { length } = target;
  const index = start < 0 ? Math.max(length + start, 0) : Math.min(start, length);
  const added = items.map(raw);
  const removed = spliceOriginal(target, index, count, added);
  if (removed.length || added.length) {
    observerOf(target)?.announce({ type: 'splice', target, index, removed: removed.map(raw), added }, true);
  }
  return removed;
}

/** The proxy handler of an array. It has one signal for the whole, however long it is. */
class ArrayObserver extends Observer {
  protected readonly makeObservable: MakeObservable;
  readonly #methods: ArrayMethods;

  constructor(makeObservable: MakeObservable, methods: ArrayMethods) {
    super();
    this.makeObservable = makeObservable;
    this.#methods = methods;
  }

  get(target: unknown[], key: PropertyKey, receiver: object): unknown {
    if (key === RAW) return target;
    const value: unknown = Reflect.get(target, key, receiver);
    // Calling `push` does not count as a read, so that an effect which pushes does not wake itself.
    if (typeof value === 'function' && this.#methods[key]) return this.#methods[key];
    this.track(CONTENTS);
    return observeProperty(target, key, value, this.makeObservable);
  }

  set(target: unknown[], name: PropertyKey, value: unknown): boolean {
    const key = typeof name === 'string' && /^(0|[1-9]\d*)$/.test(name) ? Number(name) : name;
    if (key === 'length') this.#setLength(target, Number(value));
    else if (typeof key === 'number' && key >= target.length) this.#setPastEnd(target, key, raw(value));
    else this.#setSlot(target, key, raw(value));
    return true;
  }

  #setLength(target: unknown[], wanted: number): void {
    const { length } = target;
    if (wanted !== wanted >>> 0) throw new RangeError('Invalid array length');
    if (wanted <= length) splice(target, wanted, Infinity, []);
    else {
      target.length = wanted;
      this.announce({ type: 'splice', target, index: length, removed: [], added: new Array(wanted - length) }, true);
    }
  }

  #setPastEnd(target: unknown[], index: number, value: unknown): void {
    const { length } = target;
    target[index] = value;
    // The slots that were skipped stay holes.
    const added: unknown[] = [];
    added[index - length] = value;
    this.announce({ type: 'splice', target, index: length, removed: [], added }, true);
  }

  #setSlot(target: unknown[], key: PropertyKey, value: unknown): void {
    const oldValue = raw(target[key as number]);
    const wasHole = typeof key === 'number' && !(key in target);
    target[key as number] = value;
    if (!wasHole && Object.is(value, oldValue)) return;
    this.announce({ type: 'set', target, key, value, oldValue, isNew: false }, true);
  }

  deleteProperty(target: unknown[], key: PropertyKey): boolean {
    if (Object.hasOwn(target, key)) this.set(target, key, undefined);
    // A slot that held undefined changes too, by becoming a hole.
    if (Object.hasOwn(target, key)) this.trigger(CONTENTS);
    return delete target[key as number];
  }

  has(target: unknown[], key: PropertyKey): boolean {
    this.track(CONTENTS);
    return key in target;
  }

  ownKeys(target: unknown[]): (string | symbol)[] {
    this.track(CONTENTS);
    return Reflect.ownKeys(target);
  }
}

/** Lets a subclass's own getters, setters and methods run, also those that override a built-in one. */
class ArraySubclassObserver extends ArrayObserver {
  #subclass: Subclass;

  constructor(makeObservable: MakeObservable, methods: ArrayMethods, subclass: Subclass) {
    super(makeObservable, methods);
    this.#subclass = subclass;
  }

  override get(target: unknown[], key: PropertyKey, receiver: object): unknown {
    const own = this.#subclass.memberAt(key);
    const { hasPrivateMembers } = this.#subclass;
    const method: unknown = own?.value;
    if (typeof method !== 'function') return super.get(target, key, own && hasPrivateMembers ? target : receiver);
    if (!hasPrivateMembers) return method;
    return (...args: unknown[]) => {
      const before = copyOf(target);
      try {
        return this.makeObservable(method.apply(target, args) as unknown);
      } finally {
        // A method that changes nothing is a read.
        if (!this.#announceChanges(target, before)) this.track(CONTENTS);
      }
    };
  }

  override set(target: unknown[], key: PropertyKey, value: unknown): boolean {
    if (!this.#subclass.memberAt(key)?.set) return super.set(target, key, value);
    if (!this.#subclass.hasPrivateMembers) return Reflect.set(target, key, value, this.observable);
    const before = copyOf(target);
    const isDone = throughOwnMember(this, target, key, () => Reflect.set(target, key, value));
    this.#announceChanges(target, before);
    return isDone;
  }

  /** What ran on the original is seen by comparing. Says whether anything had changed. */
  #announceChanges(target: unknown[], before: unknown[]): boolean {
    const most = Math.min(before.length, target.length);
    let index = 0;
    let kept = 0;
    while (index < most && Object.is(before[index], target[index])) index++;
    while (kept < most - index && Object.is(before.at(-1 - kept), target[target.length - 1 - kept])) kept++;
    const removed = before.slice(index, before.length - kept).map(raw);
    const added = copyOf(target, index, target.length - kept).map(raw);
    if (!removed.length && !added.length) return false;
    this.announce({ type: 'splice', target, index, removed, added }, true);
    return true;
  }
}

/** What `super` reaches in a subclass. They make `super.push(…)` on a proxy one change and no read, as `push` is. */
function standIns(builtIn: object, methods: ArrayMethods): PropertyDescriptorMap {
  const standIn = (name: string): PropertyDescriptor =>
    asMethod(function (this: unknown[], ...args: never[]): unknown {
      const method = raw(this) === this ? (Reflect.get(builtIn, name) as ArrayMethod) : methods[name]!;
      return method.apply(this, args);
    });
  return Object.fromEntries(Object.keys(methods).map((name) => [name, standIn(name)]));
}

export function arrayObserverFor(array: unknown[], observable: MakeObservable, methods: ArrayMethods): Observer {
  const subclass = subclassOf(array, (builtIn) => standIns(builtIn, methods));
  return subclass ? new ArraySubclassObserver(observable, methods, subclass) : new ArrayObserver(observable, methods);
}

/** Moves one item, as one `move` record. Nobody sees the array shorter. */
export function move(array: unknown[], from: number, to: number): void {
  const target = raw(array);
  for (const index of [from, to]) {
    if (!Number.isInteger(index) || index < 0 || index >= target.length) {
      throw new RangeError(`move: ${index} is no index of an array of ${target.length}.`);
    }
  }
  if (from === to) return;
  spliceOriginal(target, to, 0, spliceOriginal(target, from, 1, []));
  observerOf(target)?.announce({ type: 'move', target, from, to }, true);
}
