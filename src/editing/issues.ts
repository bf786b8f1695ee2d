// Finds where in a model the issues of a validation are.
import { WHOLE } from '../binding/validity.js';
import { isBranch } from '../store/objects.js';
import { observable, valueAt } from '../store/observable.js';
import { isMapOrSet, isObject, raw } from '../store/observer.js';
import { accessorFields, contentsOf } from './rewrite.js';

export interface Issue {
  path: unknown[];
  message: string;
}

/** The original objects along a path, from the model on. There is one more than keys if the path ends at an object. */
function objectsAlong(model: object, path: unknown[]): object[] {
  const objects = [raw(model)];
  for (const key of path) {
    const owner = objects.at(-1) as Record<string, unknown>;
    const value = raw(isMapOrSet(owner) ? valueAt(owner, key) : observable(owner)[key as string]);
    if (!isObject(value)) break;
    objects.push(value);
  }
  return objects;
}

/** The messages by the object that holds the field. A field also answers for what is inside it, as a list of tags. */
export function byOwner(model: object, issues: Issue[]): Map<unknown, Map<string, string>> {
  const owners = new Map<unknown, Map<string, string>>();
  for (const { path, message } of [...issues].sort((a, b) => a.path.length - b.path.length)) {
    objectsAlong(model, path).forEach((owner, depth) => {
      const key = String(depth < path.length ? path[depth] : WHOLE);
      if (!owners.has(owner)) owners.set(owner, new Map());
      const messages = owners.get(owner)!;
      if (!messages.has(key)) messages.set(key, message);
    });
  }
  return owners;
}

/** Whether an object is one of the records, or has one inside. References back to its `holders` do not count. */
export function holdsAny(object: object, records: Set<object>, holders: object[] = []): boolean {
  const met = new Set<object>([raw(object)]);
  for (const next of records.size ? met : []) {
    if (records.has(next)) return true;
    if (!isBranch(next)) continue;
    const behindGetters = accessorFields(next).flatMap(({ value, isMade }) => (isMade ? [] : [value]));
    for (const value of [...contentsOf(next).values(), ...behindGetters]) {
      if (isObject(value) && !holders.includes(raw(value))) met.add(raw(value));
    }
  }
  return false;
}

/** The first message that is about a whole object which is, or holds, one of the records. */
export function wholeError(model: object, issues: Issue[], records: () => Set<object>): string | undefined {
  return issues.find(({ path }) => {
    const holders = objectsAlong(model, path);
    return holders.length > path.length && holdsAny(holders.pop()!, records(), holders);
  })?.message;
}
