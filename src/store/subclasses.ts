// Subclasses of Array, Map and Set. Their own members run on the proxy, so that all they do is seen. Two things stand in
// the way of that. `super.get()` refuses a proxy, so the class is given a layer of stand-ins above the built-in prototype:
//
//   Tally.prototype → stand-ins → Map.prototype
//
// Private members refuse one too, so a class that has any runs on the original, and its observer follows it there.
import { chainFrom, prototypeOf, usesPrivateMembers } from './reflection.js';
import { shared } from './shared.js';

const layers = /* @__PURE__ */ shared('standInLayers', () => new WeakSet<object>());
const subclasses = new WeakMap<object, Subclass | null>();

export interface Subclass {
  /** `Map.prototype` or its like, of the frame that the class is from. */
  builtIn: object;
  hasPrivateMembers: boolean;
  /** The member of that name, if the class or one of its own bases declares it. */
  memberAt(key: PropertyKey): PropertyDescriptor | undefined;
}

function describe(prototype: object, standIns: (builtIn: object) => PropertyDescriptorMap): Subclass | null {
  const chain = chainFrom(prototype);
  const builtIn = chain.pop();
  const own = chain.filter((level) => !layers.has(level));
  if (!builtIn || !own.length) return null;
  if (own.length === chain.length) {
    const layer = Object.create(builtIn, standIns(builtIn)) as object;
    layers.add(layer);
    Reflect.setPrototypeOf(own.at(-1)!, layer);
  }
  return {
    builtIn,
    hasPrivateMembers: own.some(usesPrivateMembers),
    memberAt(key) {
      const level = key === 'constructor' ? undefined : own.find((candidate) => Object.hasOwn(candidate, key));
      return level && Object.getOwnPropertyDescriptor(level, key);
    },
  };
}

/** Undefined for a plain array, Map or Set. `standIns` gives the members that `super` is to reach. */
export function subclassOf(
  collection: object,
  standIns: (builtIn: object) => PropertyDescriptorMap,
): Subclass | undefined {
  const prototype = prototypeOf(collection);
  if (!prototype || prototype === Array.prototype) return;
  if (!subclasses.has(prototype)) subclasses.set(prototype, describe(prototype, standIns));
  return subclasses.get(prototype) ?? undefined;
}

export const asMethod = (value: unknown): PropertyDescriptor => ({ value, writable: true, configurable: true });
