import { cancelEdit, editsFor, sendAll } from '../binding/send-edits.js';
import type { UnsentEdit } from '../binding/held-edits.js';
import { computed } from '../store/effects.js';
import { Signal, untracked } from '../store/graph.js';
import { asHandle, isBranch, isSame } from '../store/objects.js';
import { observable } from '../store/observable.js';
import { isDate, isMapOrSet, isObject, kindOf, raw } from '../store/observer.js';
import { isData, snapshot } from '../store/snapshot.js';
import { isSameValue } from '../store/value-types.js';
import { commit, differences, type Source } from './commit.js';
import { accessorFields, contentsOf, isList, writeContents } from './rewrite.js';

export interface Draft<Model> {
  /** A deep, observable copy of the model's data. It stays the same object for the life of the draft. */
  readonly value: Model;
  /** Whether the copy differs from what it started as. */
  readonly dirty: boolean;
  /** Assigns what was changed to the model, in place and as one batch. */
  commit(): void;
  /** Drops the changes, and copies the model as it is now. */
  cancel(): void;
}

/** A getter may make a new object with such a getter of its own, without end. This many in a row are followed. */
const MAX_MADE_IN_A_ROW = 4;

/** Compares two snapshots. A loop, because data can be deeper than the stack. */
function isAlike(first: unknown, second: unknown): boolean {
  const seen = new Map<object, Set<object>>();
  const pairs = [[first, second]];
  for (const [a, b] of pairs) {
    if (!isBranch(a) || !isBranch(b)) {
      if (isSameValue(a, b)) continue;
      return false;
    }
    if (seen.get(a)?.has(b)) continue;
    seen.set(a, (seen.get(a) ?? new Set<object>()).add(b));
    const [these, those] = [contentsOf(a), contentsOf(b)];
    if (kindOf(a) !== kindOf(b) || these.size !== those.size) return false;
    const inOrder = those.entries();
    for (const [key, value] of these) {
      const [otherKey, otherValue] = inOrder.next().value!;
      // A snapshot has its own copy of a key that is an object, so those are matched by their order.
      if (isObject(key)) pairs.push([key, otherKey], [value, otherValue]);
      else if (those.has(key)) pairs.push([value, those.get(key)]);
      else return false;
    }
  }
  return true;
}

function emptyCopyOf(original: object): object {
  if (Array.isArray(original)) return [];
  if (!isMapOrSet(original)) return {};
  return kindOf(original) === 'Map' ? new Map() : new Set();
}

/** A copy of a model to edit, for a dialog with OK and Cancel. */
export function draft<Model extends object>(model: Model): Draft<Model> {
  if (!isBranch(model)) throw new TypeError('draft needs an object, array, Map or Set to copy.');
  /** By original. A copy is used again after a commit or cancel, so that what is bound to it stays bound. */
  const copies = new WeakMap<object, object>();
  /** By copy. */
  const sources = new WeakMap<object, Source>();
  const restarted = new Signal();
  let start: unknown;

  function copyModel(): object {
    /** The originals to copy, each with the number of getters on the way to it that made what they gave. */
    const met = new Map<object, number>();
    const copy = (value: unknown, made: number): unknown => {
      if (!isBranch(value)) return isDate(value) ? new Date(value) : value;
      if (!copies.has(value)) copies.set(value, emptyCopyOf(value));
      if (!met.has(value)) met.set(value, made);
      return copies.get(value);
    };
    const root = copy(raw(model), 0) as object;
    for (const [original, made] of met) {
      const source: Source = { original, contents: contentsOf(original) };
      for (const { key, value, isMade } of made < MAX_MADE_IN_A_ROW ? accessorFields(original) : []) {
        source.contents.set(key, value);
        if (isMade) (source.madeKeys ??= new Set()).add(key);
      }
      const contents = new Map<unknown, unknown>();
      for (const [key, item] of source.contents) {
        const itemMade = source.madeKeys?.has(key) ? made + 1 : made;
        // A Date that is a key has to stay the very same one.
        contents.set(isBranch(key) ? copy(key, made) : key, isData(item) ? copy(item, itemMade) : item);
      }
      const result = copies.get(original)!;
      sources.set(result, source);
      writeContents(result, isList(result) ? contents : differences(contentsOf(result), contents, isSame));
    }
    return root;
  }

  function restart(): object {
    const result = copyModel();
    start = snapshot(result);
    restarted.trigger();
    return result;
  }

  const unsentEdits = (): UnsentEdit[] => editsFor((record) => sources.has(record));
  const value = observable(untracked(restart)) as Model;
  const dirty = computed(() => {
    restarted.track();
    return !isAlike(snapshot(value), start);
  });
  return asHandle({
    value,
    get dirty() {
      return dirty.value;
    },
    commit() {
      untracked(() => {
        sendAll(unsentEdits(), 'read');
        for (const [original, successor] of commit(raw(value), sources)) {
          if (copies.has(original)) copies.set(successor, copies.get(original)!);
          copies.delete(original);
        }
        restart();
      });
    },
    cancel() {
      untracked(() => {
        unsentEdits().forEach(cancelEdit);
        restart();
      });
    },
  });
}
