import { isMapOrSet, valueAt } from '../store/observable.js';
import { move, splice } from '../store/observe-array.js';
import { raw, type Write } from '../store/observer.js';
import { ABSENT, carryOver, deleteKey, isSame, setItems, setKey } from './objects.js';

/** 0 is the state before a step, and 1 the state after it. */
export type Side = 0 | 1;
type Pair<T> = [before: T, after: T];
type ArrayEdit = { index: number; items: Pair<unknown[]> } | { item: unknown; places: Pair<number> };

function currentValue(target: object, key: unknown): unknown {
  const has = isMapOrSet(target) ? target.has(key) : Object.hasOwn(target, key as string);
  return has ? valueAt(target, key) : ABSENT;
}

/** Takes an array to one side of an edit. Another tab may have changed it since, so items are found and not assumed. */
function applyEdit(array: unknown[], edit: ArrayEdit, side: Side): void {
  if ('item' in edit) {
    const expected = edit.places[1 - side];
    const from = raw(array[expected]) === edit.item ? expected : array.map(raw).indexOf(edit.item);
    if (from >= 0) move(array, from, Math.min(edit.places[side], array.length - 1));
    return;
  }
  const { index } = edit;
  const [going, coming] = [edit.items[1 - side], edit.items[side]];
  if (going.every((item, offset) => isSame(item, raw(array[index + offset])))) {
    return void splice(array, index, going.length, coming);
  }
  const counts = new Map<unknown, number>();
  for (const item of going) counts.set(item, (counts.get(item) ?? 0) + 1);
  const take = (item: unknown): boolean => !!counts.get(item) && !!counts.set(item, counts.get(item)! - 1);
  const items = array.map(raw);
  const first = items.findIndex((item) => counts.has(item));
  if (first < 0) return;
  const rest = items.filter((item) => !take(item));
  // What is still counted was removed elsewhere, and does not come back.
  setItems(array, [...rest.slice(0, first), ...coming.filter((item) => !take(item)), ...rest.slice(first)]);
}

/** The writes that one undo takes back. Each field is kept once, however long a drag goes on. */
export class Step {
  #fields = new Map<object, Map<unknown, Pair<unknown>>>();
  #arrays = new Map<unknown[], ArrayEdit[]>();

  add(write: Write): void {
    const { target } = write;
    if (write.type === 'splice') this.#edit(target, { index: write.index, items: [write.removed, write.added] });
    else if (write.type === 'move')
      this.#edit(target, { item: valueAt(target, write.to), places: [write.from, write.to] });
    else {
      const before = write.type === 'set' && write.isNew ? ABSENT : write.oldValue;
      const after = write.type === 'set' ? write.value : ABSENT;
      if (Array.isArray(target) && typeof write.key === 'number') {
        return this.#edit(target, { index: write.key, items: [[before], [after]] });
      }
      if (!this.#fields.has(target)) this.#fields.set(target, new Map());
      const fields = this.#fields.get(target)!;
      fields.set(write.key, [fields.has(write.key) ? fields.get(write.key)![0] : before, after]);
    }
  }

  /** Whether everything is back where it began, as after a cancelled drag. */
  get isEmpty(): boolean {
    for (const fields of this.#fields.values()) for (const pair of fields.values()) if (!isSame(...pair)) return false;
    return [...this.#arrays].every(([array, edits]) => {
      if (edits.length < 2) return false;
      const before = array.map(raw);
      for (const edit of [...edits].reverse()) applyEdit(before, edit, 0);
      return before.length === array.length && before.every((item, index) => isSame(item, raw(array[index])));
    });
  }

  apply(side: Side): void {
    for (const [target, fields] of this.#fields) {
      for (const [key, pair] of fields) {
        // A value that somebody else has written since is theirs to keep.
        if (!isSame(currentValue(target, key), pair[1 - side])) continue;
        if (pair[side] === ABSENT) deleteKey(target, key);
        else setKey(target, key, pair[side]);
      }
    }
    for (const [array, edits] of this.#arrays) {
      for (const edit of side ? edits : [...edits].reverse()) applyEdit(array, edit, side);
    }
  }

  /**
   * Where going to `side` would swap one of `arrays` for another array, repeats somebody else's splice on that one, and
   * adds it to `arrays`. Otherwise undoing `items = items.filter(…)` would drop what another tab has added since.
   */
  carry(side: Side, arrays: Set<unknown>, removed: unknown[], added: unknown[]): void {
    for (const fields of this.#fields.values()) {
      for (const pair of fields.values()) {
        const other = pair[side];
        if (!arrays.has(pair[1 - side]) || !Array.isArray(other) || arrays.has(other) || Object.isFrozen(other))
          continue;
        arrays.add(other);
        setItems(other, carryOver(other.map(raw), removed, added));
      }
    }
  }

  #edit(target: object, edit: ArrayEdit): void {
    if (!this.#arrays.get(target as unknown[])?.push(edit)) this.#arrays.set(target as unknown[], [edit]);
  }
}
