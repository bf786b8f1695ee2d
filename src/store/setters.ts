import { Computed, untracked } from './graph.js';
import { CONTENTS, raw, type Observer } from './observer.js';

/** What a getter gives while it throws, as one may before its first assignment. */
const FAILED = Symbol();

function peek(owner: object, key: PropertyKey): unknown {
  try {
    return raw(Reflect.get(owner, key));
  } catch {
    return FAILED;
  }
}

/**
 * Assigns to a field or setter of an Array's, Map's or Set's subclass, and wakes its readers. Such a member is no item,
 * so there is no change record.
 */
export function throughOwnMember(observer: Observer, target: object, key: PropertyKey, assign: () => boolean): boolean {
  const before = untracked(() => peek(target, key));
  const isDone = assign();
  const after = untracked(() => peek(target, key));
  if (!Object.is(after, before)) observer.trigger(CONTENTS);
  return isDone;
}

/**
 * Runs a setter, and announces its key if that changed something that the store cannot see, such as a private field.
 * A setter that writes observed fields has announced those, and a second record would make undo apply it twice.
 */
export function throughSetter<Result>(observer: Observer, key: PropertyKey, assign: () => Result): Result {
  const owner = observer.observable;
  const read = (): unknown => peek(owner, key);
  // A computed value reads the getter again only after a change that the store has seen.
  const known = new Computed(read);
  const oldValue = untracked(() => known.value);
  try {
    return assign();
  } finally {
    const seenValue = untracked(() => known.value);
    const wasSeen = !Object.is(seenValue, oldValue);
    known.unwatched();
    const value = wasSeen ? oldValue : untracked(read);
    if (value === FAILED || oldValue === FAILED) observer.trigger(key);
    else if (!Object.is(value, oldValue)) {
      observer.announce({ type: 'set', target: raw(owner), key, value, oldValue, isNew: false }, false);
    }
  }
}
