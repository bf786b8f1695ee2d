/**
 * Page-wide state, so that two copies of the kit (a script tag and a bundle, say) act as one.
 * The copies may differ in version: a name, and the shape stored under it, must stay compatible.
 */
export function shared<T>(name: string, create: () => T): T {
  const page = globalThis as Record<symbol, unknown>;
  const key = sharedKey(name);
  page[key] ??= create();
  return page[key] as T;
}

/** A property key that every copy of the kit agrees on. */
export const sharedKey = (name: string): symbol => Symbol.for('bindwell.' + name);
