import { copyWith } from '../store/locked-copy.js';
import { append } from '../store/multimap.js';
import { ABSENT, carryOver, isSame, setItems } from '../store/objects.js';
import { isPlain, valueAt } from '../store/observable.js';
import { move, splice } from '../store/observe-array.js';
import { isMapOrSet, raw, type Write } from '../store/observer.js';
import { isSameValue } from '../store/value-types.js';
import { canWrite, editsOf, isLocked, writeKey, type Edits } from './rewrite.js';

/** The state before a step, or the one after it. */
export type Side = 'before' | 'after';
type Pair<T> = Record<Side, T>;
type Splice = Extract<Write, { type: 'splice' }>;
type ArrayEdit = { index: number; items: Pair<unknown[]> } | { item: unknown; places: Pair<number> };

const opposite = (side: Side): Side => (side === 'before' ? 'after' : 'before');

const mapPair = <T>({ before, after }: Pair<T>, map: (value: T) => T): Pair<T> => ({
  before: map(before),
  after: map(after),
});

function currentValue(target: object, key: unknown): unknown {
  if (isMapOrSet(target)) return target.has(key) ? valueAt(target, key) : ABSENT;
  // An instance's field may be a getter and setter of its class.
  const has = isPlain(target) ? Object.hasOwn(target, key as string) : (key as string) in target;
  return has ? valueAt(target, key) : ABSENT;
}

/** Takes an array to one side of an edit. Another tab may have changed it since, so items are found and not assumed. */
function applyEdit(array: unknown[], edit: ArrayEdit, side: Side): void {
  if ('item' in edit) {
    const expected = edit.places[opposite(side)];
    const from = raw(array[expected]) === edit.item ? expected : array.map(raw).indexOf(edit.item);
    if (from >= 0) move(array, from, Math.min(edit.places[side], array.length - 1));
    return;
  }
  const { index } = edit;
  const going = edit.items[opposite(side)];
  const coming = edit.items[side];
  if (going.every((item, offset) => isSame(item, raw(array[index + offset])))) {
    splice(array, index, going.length, coming);
    return;
  }
  const counts = new Map<unknown, number>();
  for (const item of going) counts.set(item, (counts.get(item) ?? 0) + 1);
  /** Counts off one of the items that are going, if this is one. */
  const take = (item: unknown): boolean => {
    const count = counts.get(item);
    if (!count) return false;
    counts.set(item, count - 1);
    return true;
  };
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
    if (write.type === 'splice') {
      return this.#edit(target, { index: write.index, items: { before: write.removed, after: write.added } });
    }
    if (write.type === 'move') {
      return this.#edit(target, { item: valueAt(target, write.to), places: { before: write.from, after: write.to } });
    }
    const before = write.type === 'set' && write.isNew ? ABSENT : write.oldValue;
    const after = write.type === 'set' ? write.value : ABSENT;
    if (Array.isArray(target) && typeof write.key === 'number') {
      return this.#edit(target, { index: write.key, items: { before: [before], after: [after] } });
    }
    if (!this.#fields.has(target)) this.#fields.set(target, new Map());
    const fields = this.#fields.get(target)!;
    const earlier = fields.get(write.key);
    fields.set(write.key, { before: earlier ? earlier.before : before, after });
  }

  /** Whether everything is back where it began, as after a cancelled drag. */
  get isEmpty(): boolean {
    for (const fields of this.#fields.values()) {
      for (const { before, after } of fields.values()) if (!isSame(before, after)) return false;
    }
    return [...this.#arrays].every(([array, edits]) => {
      if (edits.length < 2) return false;
      const before = array.map(raw);
      for (const edit of [...edits].reverse()) applyEdit(before, edit, 'before');
      return before.length === array.length && before.every((item, index) => isSame(item, raw(array[index])));
    });
  }

  /** Goes to one side. What is frozen or sealed cannot be written in place, and is left in the result. */
  apply(side: Side): Edits {
    const left: Edits = new Map();
    for (const [target, fields] of this.#fields) {
      for (const [key, pair] of fields) {
        // A value that somebody else has written since is theirs to keep.
        if (!isSameValue(currentValue(target, key), pair[opposite(side)])) continue;
        if (canWrite(target, key, pair[side])) writeKey(target, key, pair[side]);
        else editsOf(left, target).set(key, pair[side]);
      }
    }
    for (const [array, edits] of this.#arrays) {
      const items = isLocked(array) ? Array.from(array, raw) : array;
      for (const edit of side === 'after' ? edits : [...edits].reverse()) applyEdit(items, edit, side);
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
      new Map(Array.from(fields, ([key, pair]) => [current(key), mapPair(pair, current)]));
    const retargetEdit = (edit: ArrayEdit): ArrayEdit =>
      'item' in edit
        ? { ...edit, item: current(edit.item) }
        : { ...edit, items: mapPair(edit.items, (items) => items.map(current)) };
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
        if (!arrays.has(pair[opposite(side)]) || !Array.isArray(other) || arrays.has(other)) continue;
        arrays.add(other);
        const items = carryOver(other.map(raw), removed, added);
        if (isLocked(other)) replaced.set(other, copyWith(other, new Map(items.entries())));
        else setItems(other, items);
      }
    }
  }

  #edit(target: object, edit: ArrayEdit): void {
    append(this.#arrays, target as unknown[], edit);
  }
}
