// Looking at classes, and writing fields, without running any of the page's code.

export const prototypeOf = (object: object): object | null => Object.getPrototypeOf(object) as object | null;

/** An object and its prototypes, nearest first, but for the last: `Object.prototype`, of whichever frame. */
export function chainFrom(start: object): object[] {
  const chain = [];
  for (let level = start; prototypeOf(level); level = prototypeOf(level)!) chain.push(level);
  return chain;
}

/** The members that a class and its bases declare. */
export function classMembers(prototype: object): Map<PropertyKey, PropertyDescriptor> {
  const members = new Map<PropertyKey, PropertyDescriptor>();
  for (const level of chainFrom(prototype)) {
    for (const key of Reflect.ownKeys(level)) {
      if (!members.has(key)) members.set(key, Object.getOwnPropertyDescriptor(level, key)!);
    }
  }
  return members;
}

/** Nothing but a class's source shows that it has private members. */
export const usesPrivateMembers = (prototype: object): boolean => /\.#[\p{L}_$]/u.test(String(prototype.constructor));

/** Adds an ordinary field. Unlike assigning, this takes a key named `__proto__` for data like any other. */
export function defineField(target: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
}

/** Sets a field of a new object, whatever its name. */
export function putField(target: object, key: PropertyKey, value: unknown): void {
  if (key === '__proto__') defineField(target, key, value);
  else (target as Record<PropertyKey, unknown>)[key] = value;
}
