// What an observable array has in place of the built-in methods that change it or search it.
import { copyOf, splice, type ArrayMethod, type ArrayMethods } from './observe-array.js';
import { CONTENTS, isObject, observerOf, raw, type MakeObservable } from './observer.js';

/** Runs the method on a copy, and makes one splice of the result. */
const rearranging = (name: 'sort' | 'reverse' | 'fill' | 'copyWithin', observable: MakeObservable): ArrayMethod =>
  function (...args) {
    const before = raw(this);
    // Only a comparator looks at the items, and it has to get them as any other reader would.
    const after = name === 'sort' ? copyOf(before).map(observable) : copyOf(before);
    (after[name] as ArrayMethod)(...args);
    if (after.some((item, index) => raw(item) !== raw(before[index]))) splice(this, 0, before.length, after);
    return this;
  };

/** Looks for both forms of an item, since an array that was spread from an observable one may hold either. */
const searching = (name: 'indexOf' | 'lastIndexOf' | 'includes'): ArrayMethod =>
  function (item: unknown, ...from: number[]) {
    observerOf(this)?.track(CONTENTS);
    const search = (form: unknown): unknown => Reflect.apply(Array.prototype[name], raw(this), [form, ...from]);
    const asOriginal = search(raw(item));
    const asObservable = search((isObject(item) && observerOf(item)?.observable) || item);
    if (name === 'includes') return asOriginal || asObservable;
    const pick = name === 'indexOf' && asOriginal !== -1 && asObservable !== -1 ? Math.min : Math.max;
    return pick(asOriginal as number, asObservable as number);
  };

export function createArrayMethods(observable: MakeObservable): ArrayMethods {
  // One proxy stands for all the removed items, so that emptying a long array makes none for each of them.
  const observeRemoved = (removed: unknown[]): unknown[] => (removed.length ? observable(removed) : removed);
  return {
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
      return observeRemoved(splice(this, -1, 1, []))[0];
    },
    shift() {
      return observeRemoved(splice(this, 0, 1, []))[0];
    },
    splice(...args: number[]) {
      const start = Math.trunc(args[0]) || 0;
      const count = args.length === 1 ? Infinity : args[1];
      return observeRemoved(splice(this, start, count, args.slice(2)));
    },
    sort: rearranging('sort', observable),
    reverse: rearranging('reverse', observable),
    fill: rearranging('fill', observable),
    copyWithin: rearranging('copyWithin', observable),
    indexOf: searching('indexOf'),
    lastIndexOf: searching('lastIndexOf'),
    includes: searching('includes'),
  };
}
