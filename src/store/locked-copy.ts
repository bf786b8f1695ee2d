// Copies that take the place of frozen or sealed objects. A copy has the class of its original, and is locked like it.
import { ABSENT, type Fields } from './objects.js';
import { isPlain } from './observable.js';
import { isMapOrSet, kindOf, raw } from './observer.js';
import { usesPrivateMembers } from './reflection.js';

/** Whether an object is no more than its class and its contents. Private members and arrow functions do not copy. */
export function isCopyable(original: object): boolean {
  if (isPlain(original)) return true;
  if (original instanceof EventTarget) return false;
  for (let level = original; !isPlain(level);) {
    level = Object.getPrototypeOf(level) as object;
    if (usesPrivateMembers(level)) return false;
  }
  if (Array.isArray(original)) return true;
  return Object.entries(original).every(([key, value]) => typeof value !== 'function' || key === 'constructor');
}

/** An empty object of the same class. It is filled apart, because frozen objects may hold each other. */
export function emptyLike(original: object): object {
  if (!isCopyable(original)) {
    const reason = 'since it has private members or functions of its own';
    throw new TypeError(`A frozen or sealed ${original.constructor.name} cannot be changed, nor copied, ${reason}.`);
  }
  let empty: object = Array.isArray(original) ? [] : {};
  if (isMapOrSet(original)) empty = kindOf(original) === 'Map' ? new Map() : new Set();
  return Object.setPrototypeOf(empty, Object.getPrototypeOf(original) as object | null) as object;
}

/** The own properties of an original, but for an array's items. */
function propertiesOf(original: object): Map<unknown, PropertyDescriptor> {
  const properties = new Map<unknown, PropertyDescriptor>();
  for (const key of Reflect.ownKeys(original)) {
    if (Array.isArray(original) && typeof key === 'string' && /^(length|\d+)$/.test(key)) continue;
    const property = Object.getOwnPropertyDescriptor(original, key)!;
    // The fields of an observed instance are accessors, which would go on reading and writing the original.
    if (property.set && !isPlain(original)) {
      const { enumerable, configurable } = property;
      const value = raw((original as Fields)[key as string]);
      properties.set(key, { value, writable: true, enumerable, configurable });
    } else properties.set(key, property);
  }
  return properties;
}

/** Fills and locks a copy. `contents` is all that an array, Map or Set holds, or the changed fields of an object. */
export function fillCopy(copy: object, original: object, contents: Map<unknown, unknown>): void {
  const properties = propertiesOf(original);
  for (const [key, value] of contents) {
    if (Array.isArray(copy)) copy[key as number] = value;
    else if (value === ABSENT) properties.delete(key);
    else if (kindOf(copy) === 'Map') Map.prototype.set.call(copy, key, value);
    else if (kindOf(copy) === 'Set') Set.prototype.add.call(copy, key);
    else {
      const { writable = true, enumerable = true, configurable = true } = properties.get(key) ?? {};
      properties.set(key, { value, writable, enumerable, configurable });
    }
  }
  for (const [key, property] of properties) Object.defineProperty(copy, key as PropertyKey, property);
  if (Object.isFrozen(original)) Object.freeze(copy);
  else if (Object.isSealed(original)) Object.seal(copy);
  else if (!Object.isExtensible(original)) Object.preventExtensions(copy);
}

/** A copy of a record whose fields can all be written and deleted. */
export function unlockedCopy(original: object): object {
  const copy = emptyLike(original);
  for (const [key, property] of propertiesOf(original)) {
    const unlocked = 'value' in property ? { ...property, value: raw(property.value), writable: true } : property;
    Object.defineProperty(copy, key as PropertyKey, { ...unlocked, configurable: true });
  }
  return copy;
}

/** A copy with other contents, which is locked like its original. */
export function copyWith(original: object, contents: Map<unknown, unknown>): object {
  const copy = emptyLike(original);
  fillCopy(copy, original, contents);
  return copy;
}
