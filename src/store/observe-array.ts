import { contentsOf, observable } from './observable.js';
import { observeProperty } from './observe-object.js';
import { CONTENTS, isObject, Observer, observerOf, RAW, raw } from './observer.js';

type Method = (this: unknown[], ...args: never[]) => unknown;

/** Every change of length or order goes through here, and makes one record. */
export function splice(array: unknown[], start: number, count: number, items: unknown[]): unknown[] {
  const target = raw(array);
  const { length } = target;
  const index = start < 0 ? Math.max(length + start, 0) : Math.min(start, length);
  const added = items.map(raw);
  let removed;
  // A call takes only so many arguments.
  if (added.length < 1000) removed = target.splice(index, count, ...added);
  else {
    removed = target.splice(index, count);
    for (const item of added.concat(target.splice(index))) target.push(item);
  }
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
    const after = name === 'sort' ? before.map(observable) : before.slice();
    (after[name] as Method)(...args);
    if (after.some((item, index) => raw(item) !== raw(before[index]))) splice(this, 0, before.length, after);
    return this;
  };

const searching = (name: 'indexOf' | 'lastIndexOf' | 'includes'): Method =>
  function (item: unknown, ...from: number[]) {
    const target = contentsOf(this);
    // An array that was spread from an observable one holds observables beside originals.
    const forms = [raw(item), (isObject(item) && observerOf(item)?.observable) || item];
    const [first, second] = forms.map((form) => target[name](form, ...from));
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
export class ArrayObserver extends Observer {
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
      splice(target, wanted, Infinity, Array(Math.max(wanted - length, 0)));
    } else if (typeof key === 'number' && key >= length) splice(target, length, 0, [...Array(key - length), value]);
    else {
      const oldValue = raw(target[key as number]);
      target[key as number] = value = raw(value);
      if (!Object.is(value, oldValue)) this.announce({ type: 'set', target, key, value, oldValue, isNew: false }, true);
    }
    return true;
  }

  deleteProperty(target: unknown[], key: PropertyKey): boolean {
    if (Object.hasOwn(target, key)) this.set(target, key, undefined);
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

/** Moves one item, as one `move` record. Nobody sees the array shorter. */
export function move(array: unknown[], from: number, to: number): void {
  const target = raw(array);
  for (const index of [from, to]) {
    if (!Number.isInteger(index) || index < 0 || index >= target.length) {
      throw new RangeError(`move: ${index} is no index of an array of ${target.length}.`);
    }
  }
  if (from === to) return;
  target.splice(to, 0, target.splice(from, 1)[0]);
  observerOf(target)?.announce({ type: 'move', target, from, to }, true);
}
