import { copyWith } from '../store/locked-copy.js';
import { ABSENT, carryOver, isSame, setItems } from '../store/objects.js';
import { isPlain, valueAt } from '../store/observable.js';
import { move, splice } from '../store/observe-array.js';
import { isMapOrSet, raw, type Write } from '../store/observer.js';
import { isSameValue } from '../store/value-types.js';
import { canWrite, editsOf, isLocked, writeKey, type Edits } from './rewrite.js';

/** 0 is the state before a step, and 1 the state after it. */
export type Side = 0 | 1;
type Pair<T> = [before: T, after: T];
type Splice = Extract<Write, { type: 'splice' }>;
type ArrayEdit = { index: number; items: Pair<unknown[]> } | { item: unknown; places: Pair<number> };

function currentValue(target: object, key: unknown): unknown {
  if (isMapOrSet(target)) return target.has(key) ? valueAt(target, key) : ABSENT;
  // An instance's field may be a getter and setter of its class.
  const has = isPlain(target) ? Object.hasOwn(target, key as string) : (key as string) in target;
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

  /** Goes to one side. What is frozen or sealed cannot be written in place, and is left in the result. */
  apply(side: Side): Edits {
    const left: Edits = new Map();
    for (const [target, fields] of this.#fields) {
      for (const [key, pair] of fields) {
        // A value that somebody else has written since is theirs to keep.
        if (!isSameValue(currentValue(target, key), pair[1 - side])) continue;
        if (canWrite(target, key, pair[side])) writeKey(target, key, pair[side]);
        else editsOf(left, target).set(key, pair[side]);
      }
    }
    for (const [array, edits] of this.#arrays) {
      const items = isLocked(array) ? Array.from(array, raw) : array;
      for (const edit of side ? edits : [...edits].reverse()) applyEdit(items, edit, side);
      if (items !== array) left.set(array, new Map(items.entries()));
    }
    return left;
  }

  /** The objects that the step writes to. */
  get targets(): object[] {
    return [...this.#fields.keys(), ...this.#arrays.keys()];
  }

  /** Follows objects that were replaced by copies. */
  retarget(replaced: Map<unknown, object>): void {
    const current = <T>(value: T): T => (replaced.get(value) as T) ?? value;
    const retargetFields = (fields: Map<unknown, Pair<unknown>>): typeof fields =>
      new Map(Array.from(fields, ([key, pair]) => [current(key), pair.map(current) as Pair<unknown>]));
    const retargetEdit = (edit: ArrayEdit): ArrayEdit =>
      'item' in edit
        ? { ...edit, item: current(edit.item) }
        : { ...edit, items: edit.items.map((items) => items.map(current)) as Pair<unknown[]> };
    this.#fields = new Map(Array.from(this.#fields, ([target, fields]) => [current(target), retargetFields(fields)]));
    this.#arrays = new Map(Array.from(this.#arrays, ([array, edits]) => [current(array), edits.map(retargetEdit)]));
  }

  /**
   * Where going to `side` would swap one of `arrays` for another array, repeats somebody else's splice on that one, and
   * adds it to `arrays`. Otherwise undoing `items = items.filter(…)` would drop what another tab has added since.
   * A frozen array gets a copy in `replaced`.
   */
  carry(side: Side, arrays: Set<unknown>, { removed, added }: Splice, replaced: Map<unknown, object>): void {
    for (const fields of this.#fields.values()) {
      for (const pair of fields.values()) {
        const other = pair[side];
        if (!arrays.has(pair[1 - side]) || !Array.isArray(other) || arrays.has(other)) continue;
        arrays.add(other);
        const items = carryOver(other.map(raw), removed, added);
        if (isLocked(other)) replaced.set(other, copyWith(other, new Map(items.entries())));
        else setItems(other, items);
      }
    }
  }

  #edit(target: object, edit: ArrayEdit): void {
    if (!this.#arrays.get(target as unknown[])?.push(edit)) this.#arrays.set(target as unknown[], [edit]);
  }
}
