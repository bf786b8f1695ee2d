// The places that an expression can assign to: a name, or a property of an object.
import { raw } from '../store/observer.js';
import type { Environment, Evaluate } from './context.js';
import { guardSink } from './guard.js';
import { aliased, holderOf, reportIfMissing, type Lookup } from './names.js';

/** A place that can be assigned. It stays with its object, even when the context moves on. */
export interface Reference {
  owner: object;
  key: PropertyKey;
  get(): unknown;
  /** Says whether the place took the value. */
  set(value: unknown): boolean;
}

/** Gives nothing where there is nothing to write to: past a null, or through a converter with no way back. */
export type Locate = Evaluate<Reference | undefined>;

export const READ_ONLY_NAMES = /^\$(index|parent|root|store|refs|el|host|event|key)$/;

export function propertyPlace(owner: unknown, key: PropertyKey, environment: Environment): Reference | undefined {
  if (Object(owner) !== owner) return;
  return {
    owner: raw(owner as object),
    key,
    get: () => Reflect.get(owner as object, key),
    set(value) {
      const isElement = (raw(owner) as Partial<Element>).setAttribute;
      if (isElement) {
        guardSink(owner as Element, String(key))?.(value);
        environment.touch(owner as Element);
      }
      return Reflect.set(owner as object, key, value);
    },
  };
}

/** The place of a name: a property of the context, or for `$item` and an alias, the row's place in its collection. */
export function compileNamePlace(lookup: Lookup): Locate | undefined {
  const { level, name } = lookup;
  if (READ_ONLY_NAMES.test(name)) return;
  return (environment) => {
    const context = level(environment);
    if (!context) return;
    const row = name === '$item' ? context : aliased(context, name);
    if (!row) {
      reportIfMissing(lookup, context, environment);
      return propertyPlace(holderOf(context, name), name, environment);
    }
    const set = (value: unknown): boolean => {
      if (!row.replace) return false;
      row.replace(row, value);
      return true;
    };
    return { owner: row, key: name, get: () => row.item, set };
  };
}
