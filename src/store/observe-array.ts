import { contentsOf, observable } from './observable.js';
import { observeProperty } from './observe-object.js';
import { CONTENTS, isObject, Observer, observerOf, RAW, raw } from './observer.js';
import { throughOwnMember } from './setters.js';
import { asMethod, subclassOf, type Subclass } from './subclasses.js';

type Method = (this: unknown[], ...args: never[]) => unknown;

/** A plain array with some of another's items and holes. `slice` would run the constructor of a subclass. */
function copyOf(array: unknown[], start = 0, end = array.length): unknown[] {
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
  rest.forEach((item, at) => (target[index + at] = item));
  target.length = index + rest.length;
  return removed;
}

/** Every change of length or order goes through here, and makes one record. */
export function splice(array: unknown[], start: number, count: number, items: unknown[]): unknown[] {
  const target = raw(array);
  const { length } = target;
  const index = start < 0 ? Math.max(length + start, 0) : Math.min(start, length);
  const added = items.map(raw);
  const removed = spliceOriginal(target, index, count, added);
  if (removed.length || added.length) {
    observerOf(target)?.announce({ type: 'splice', target, index, removed: removed.map(raw), added }, true);
  }
  // One proxy for them all, so that emptying a long array makes none for its items.
  return removed.length ? observable(removed) : removed;
}

const rearranging = (name: 'sort' | 'reverse' | 'fill' | 'copyWithin'): Method =>
  function (...args) {
    const before = raw(this);
    // Only a comparator looks at the items, and it has to get them as any other reader would.
    const after = name === 'sort' ? copyOf(before).map(observable) : copyOf(before);
    (after[name] as Method)(...args);
    if (after.some((item, index) => raw(item) !== raw(before[index]))) splice(this, 0, before.length, after);
    return this;
  };

const searching = (name: 'indexOf' | 'lastIndexOf' | 'includes'): Method =>
  function (item: unknown, ...from: number[]) {
    const target = contentsOf(this);
    // An array that was spread from an observable one holds observables beside originals.
    const forms = [raw(item), (isObject(item) && observerOf(item)?.observable) || item];
    const [first, second] = forms.map(
      (form) => Reflect.apply(Array.prototype[name], target, [form, ...from]) as unknown,
    );
    if (name === 'includes') return first || second;
    const pick = name === 'indexOf' && first !== -1 && second !== -1 ? Math.min : Math.max;
    return pick(first as number, second as number);
  };

const methods = /* @__PURE__ */ ((): Record<PropertyKey, Method | null> => ({
  __proto__: null,
  push(...items) {
    splice(this, Infinity, 0, items);
    return raw(this).length;
  },
  unshift(...items) {
    splice(this, 0, 0, items);
    return raw(this).length;
  },
  pop() {
    return splice(this, -1, 1, [])[0];
  },
  shift() {
    return splice(this, 0, 1, [])[0];
  },
  splice(...args: number[]) {
    return splice(this, Math.trunc(args[0]) || 0, args.length === 1 ? Infinity : args[1], args.slice(2));
  },
  sort: rearranging('sort'),
  reverse: rearranging('reverse'),
  fill: rearranging('fill'),
  copyWithin: rearranging('copyWithin'),
  indexOf: searching('indexOf'),
  lastIndexOf: searching('lastIndexOf'),
  includes: searching('includes'),
}))();

/** The proxy handler of an array. It has one signal for the whole, however long it is. */
class ArrayObserver extends Observer {
  get(target: unknown[], key: PropertyKey, receiver: object): unknown {
    if (key === RAW) return target;
    const value: unknown = Reflect.get(target, key, receiver);
    // Calling `push` is no read, or an effect that pushes would wake itself.
    if (typeof value === 'function' && methods[key]) return methods[key];
    this.track(CONTENTS);
    return observeProperty(target, key, value);
  }

  set(target: unknown[], name: PropertyKey, value: unknown): boolean {
    const { length } = target;
    const key = typeof name === 'string' && /^(0|[1-9]\d*)$/.test(name) ? +name : name;
    if (key === 'length') {
      const wanted = Number(value);
      if (wanted !== wanted >>> 0) throw new RangeError('Invalid array length');
      if (wanted <= length) splice(target, wanted, Infinity, []);
      else {
        target.length = wanted;
        this.announce({ type: 'splice', target, index: length, removed: [], added: new Array(wanted - length) }, true);
      }
    } else if (typeof key === 'number' && key >= length) {
      // The slots that were skipped stay holes.
      const added: unknown[] = [];
      added[key - length] = target[key] = raw(value);
      this.announce({ type: 'splice', target, index: length, removed: [], added }, true);
    } else {
      const oldValue = raw(target[key as number]);
      const wasHole = typeof key === 'number' && !(key in target);
      target[key as number] = value = raw(value);
      if (wasHole || !Object.is(value, oldValue))
        this.announce({ type: 'set', target, key, value, oldValue, isNew: false }, true);
    }
    return true;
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

  constructor(subclass: Subclass) {
    super();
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
        return observable(method.apply(target, args) as unknown);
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
    let [index, kept] = [0, 0];
    while (index < most && Object.is(before[index], target[index])) index++;
    while (kept < most - index && Object.is(before.at(-1 - kept), target[target.length - 1 - kept])) kept++;
    const removed = before.slice(index, before.length - kept).map(raw);
    const added = copyOf(target, index, target.length - kept).map(raw);
    if (!removed.length && !added.length) return false;
    this.announce({ type: 'splice', target, index, removed, added }, true);
    return true;
  }
}

/** So that `super.push(…)` on a proxy is one change and no read, as `push` is. */
function standIns(builtIn: object): PropertyDescriptorMap {
  const standIn = (name: string): PropertyDescriptor =>
    asMethod(function (this: unknown[], ...args: never[]): unknown {
      return (raw(this) === this ? (Reflect.get(builtIn, name) as Method) : methods[name]!).apply(this, args);
    });
  return Object.fromEntries(Object.keys(methods).map((name) => [name, standIn(name)]));
}

export function arrayObserverFor(array: unknown[]): Observer {
  const subclass = subclassOf(array, standIns);
  return subclass ? new ArraySubclassObserver(subclass) : new ArrayObserver();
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
