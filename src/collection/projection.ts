import { raw } from '../store/observer.js';
import type { SortKey } from '../values/sort-key.js';
import { Bucket } from './bucket.js';
import { GroupLevel } from './group-level.js';
import { sortByRank } from './order.js';
import { Path } from './path.js';
import { Entry, Reads } from './reads.js';
import { countUp } from './rough-order.js';
import type { LevelRule, Rules, ValueTest } from './rules.js';
import { SortStep } from './sort-step.js';
import type { Splice } from './splices.js';
import { RunningTotals } from './running-totals.js';

/** Up to this many entries are sorted faster by comparing them than by ranking their keys. */
const FEW = 64;

/** What one update does to an innermost group. An entry that moves within it is in both lists. */
interface Moves {
  leaving: Entry[];
  arriving: Entry[];
}

interface PathTest {
  path: Path;
  test: ValueTest['test'];
}

function isSameKey(a: Entry['key'], b: Entry['key']): boolean {
  return Array.isArray(a) && Array.isArray(b) ? a.every((key, step) => key === b[step]) : a === b;
}

/** A source's items, filtered, sorted, grouped and totalled by one set of rules, and kept so as they change. */
export class Projection {
  /** In the order of the source. */
  readonly entries: Entry[];
  readonly reads: Reads;
  /** The group of all that passes the filter. */
  readonly root = new Bucket();
  readonly totals: RunningTotals;

  #rules: Rules;
  #conditions: PathTest[][];
  #steps: SortStep[];
  #levels: GroupLevel[] = [];
  /** All that reads a column's text in a way that new values may overturn. */
  #columns: SortStep[] = [];
  #unfiltered: () => readonly unknown[];
  /** The items of all groups in a row, once somebody has asked for them. */
  #linedUp: unknown[] | undefined;
  #moves = new Map<Bucket, Moves>();

  /** `unfiltered` gives the items whose values decide how a column's text is read. */
  constructor(source: readonly unknown[], observed: boolean, rules: Rules, unfiltered: () => readonly unknown[]) {
    this.entries = new Array<Entry>(source.length);
    for (let at = 0; at < source.length; at++)
      this.entries[at] = new Entry(observed ? raw(source[at]) : source[at], at);
    this.reads = new Reads(this.entries, observed);
    this.#rules = rules;
    this.#conditions = (rules.conditions ?? []).map((tests) =>
      tests.map(({ path, test }) => ({ path: new Path(path), test })),
    );
    this.#steps = rules.steps.map((step) => new SortStep(step, rules.locale, unfiltered));
    this.totals = new RunningTotals(rules, observed, unfiltered);
    this.#unfiltered = unfiltered;
    this.#setLevels(rules.levels);
  }

  get items(): readonly unknown[] {
    if (!this.#levels.length) return this.root.items;
    this.#linedUp ??= this.root.allItems();
    return this.#linedUp;
  }

  build(): void {
    if (this.#steps.length || this.#rules.comparator)
      this.#fillInOrder(this.entries.filter((entry) => this.#evaluate(entry)));
    else for (const entry of this.entries) if (this.#evaluate(entry)) entry.bucket!.append(entry, entry.item);
    this.#orderAllGroups(this.root);
  }

  #fillInOrder(passed: Entry[]): void {
    const order = this.#sort(passed);
    // Entries lie in memory in the order of the source, and visiting them in any other is slow.
    const items = passed.map((entry) => entry.item);
    if (this.#levels.length) {
      const buckets = passed.map((entry) => entry.bucket!);
      for (let at = 0; at < order.length; at++) buckets[order[at]].append(passed[order[at]], items[order[at]]);
    } else {
      this.root.fill(passed, items, order);
    }
  }

  /** Puts the entries in other groups. What the filter, the order and the totals have read of them is kept. */
  regroup(levels: readonly LevelRule[]): void {
    const { root, reads } = this;
    const inOrder = this.#levels.length ? this.#sorted(this.entries.filter((entry) => entry.bucket)) : root.entries;
    this.#setLevels(levels);
    this.#linedUp = undefined;
    root.clear();
    reads.other = undefined;
    for (const entry of inOrder) {
      reads.entry = entry;
      this.#findGroup(entry).append(entry, entry.item);
    }
    this.#orderAllGroups(root);
  }

  #setLevels(levels: readonly LevelRule[]): void {
    this.#levels = levels.map((level) => new GroupLevel(level, this.#rules.locale, this.#unfiltered));
    this.#columns = [...this.#steps, ...this.#levels.flatMap((level) => level.step ?? []), ...this.totals.columns];
    const readers = [...this.#conditions.flat(), ...this.#levels, ...this.#columns];
    for (const { path } of readers) if (path) this.reads.expect(path);
  }

  /** Applies the source's splices, and looks again at the `dirty` entries. Returns whether the items or groups changed. */
  update(splices: Splice[], dirty: Set<Entry>): boolean {
    for (const column of this.#columns) column.expectsNewValues = true;
    const added = splices.flatMap((splice) => this.#splice(splice));
    for (const entry of dirty) if (!entry.removed) this.#review(entry);
    for (const entry of added) if (!entry.removed) this.#review(entry);
    const changed = this.#applyMoves();
    if (changed) this.#linedUp = undefined;
    return changed;
  }

  /** Whether an update has shown that a column reads otherwise, after which it all has to be built again. */
  readsOtherwise(): boolean {
    return this.#columns.some((column) => column.readsOtherwise());
  }

  /** Runs the rules on an entry. If it passes the filter, it gets its keys and its group, and counts in the totals. */
  #evaluate(entry: Entry): boolean {
    const { reads } = this;
    const { filter, comparator } = this.#rules;
    const steps = this.#steps;
    reads.entry = entry;
    reads.other = undefined;
    const conditions = this.#conditions;
    for (let at = 0; at < conditions.length; at++) if (!conditions[at].some(this.#passes)) return false;
    if (filter && !reads.call(filter)) return false;
    // Comparing an item with itself shows what the comparator reads of it.
    if (comparator) reads.call((item) => comparator(item, item));
    else if (steps.length === 1) entry.key = steps[0].keyOf(reads.path(steps[0].path));
    else if (steps.length) entry.key = steps.map((step) => step.keyOf(reads.path(step.path)));
    this.#findGroup(entry);
    this.totals.add(entry, reads);
    return true;
  }

  /** Gives the entry that is being read its innermost group, and counts it there and in those around. */
  #findGroup(entry: Entry): Bucket {
    let bucket = this.root;
    bucket.count++;
    for (let depth = 0; depth < this.#levels.length; depth++) {
      bucket = this.#levels[depth].groupIn(bucket, this.reads);
      bucket.count++;
    }
    entry.bucket = bucket;
    return bucket;
  }

  /** An object is tested in its observable form, so that what the test reads inside it is followed too. */
  #passes = ({ path, test }: PathTest): boolean => test(this.reads.observedValue(path));

  /** Undoes `#evaluate`. */
  #withdraw(entry: Entry): void {
    if (!entry.bucket) return;
    for (let around: Bucket | undefined = entry.bucket; around; around = around.parent) around.count--;
    this.totals.remove(entry);
    entry.bucket = undefined;
  }

  /** Runs the rules on an entry again, and notes where it has to go. */
  #review(entry: Entry): void {
    const { bucket, key } = entry;
    this.#withdraw(entry);
    this.#evaluate(entry);
    if (entry.bucket === bucket && !this.#rules.comparator && isSameKey(key, entry.key)) return;
    if (bucket) this.#movesIn(bucket).leaving.push(entry);
    if (entry.bucket) this.#movesIn(entry.bucket).arriving.push(entry);
  }

  #movesIn(bucket: Bucket): Moves {
    let moves = this.#moves.get(bucket);
    if (!moves) {
      moves = { leaving: [], arriving: [] };
      this.#moves.set(bucket, moves);
    }
    return moves;
  }

  /** Returns whether anything has changed places. */
  #applyMoves(): boolean {
    let changed = false;
    /** The groups whose inner groups may be out of order, since one of those has another first entry. */
    let unsettled = new Set<Bucket>();
    for (const [bucket, { leaving, arriving }] of this.#moves) {
      const { head } = bucket;
      const sorted = this.#sorted(arriving);
      if (bucket.merge(leaving, sorted, (a, b) => this.#compare(a, b))) changed = true;
      if (bucket.parent && (bucket.head !== head || head === sorted[0])) unsettled.add(bucket.parent);
    }
    this.#moves.clear();
    // From the inside out, since a group's first entry is that of its first inner group.
    while (unsettled.size) {
      for (const bucket of unsettled) if (this.#orderGroups(bucket)) changed = true;
      unsettled = new Set([...unsettled].flatMap((bucket) => bucket.parent ?? []));
    }
    return changed;
  }

  #keyOf(entry: Entry, step: number): SortKey {
    return Array.isArray(entry.key) ? entry.key[step] : entry.key;
  }

  #compare(a: Entry, b: Entry, first = this.#present(a), second = this.#present(b)): number {
    this.reads.entry = a;
    this.reads.other = b;
    let result = this.#rules.comparator?.(first, second);
    for (let step = 0; !result && step < this.#steps.length; step++) {
      result = this.#steps[step].order.compare(this.#keyOf(a, step), this.#keyOf(b, step));
    }
    return result || a.position - b.position;
  }

  #present(entry: Entry): unknown {
    return this.#rules.comparator ? this.reads.present(entry.item) : null;
  }

  /** The indexes of these entries in the view's order. They have to come in the order of the source. */
  #sort(entries: Entry[]): Uint32Array {
    let indexes = countUp(entries.length);
    if (this.#rules.comparator) {
      const items = entries.map((entry) => this.#present(entry));
      indexes.sort((a, b) => this.#compare(entries[a], entries[b], items[a], items[b]));
    }
    // The last step first, since each sort keeps the order of what it finds equal.
    for (let step = this.#steps.length - 1; step >= 0; step--) {
      indexes = sortByRank(indexes, this.#steps[step].order.ranks(entries.map((entry) => this.#keyOf(entry, step))));
    }
    return indexes;
  }

  #sorted(entries: Entry[]): Entry[] {
    if (entries.length <= FEW) return entries.sort((a, b) => this.#compare(a, b));
    entries.sort((a, b) => a.position - b.position);
    return Array.from(this.#sort(entries), (index) => entries[index]);
  }

  /** Returns the new entries. */
  #splice([index, count, items]: Splice): Entry[] {
    const { entries } = this;
    const low = entries[index - 1]?.position ?? (entries[index + count]?.position ?? 0) - items.length - 1;
    const high = entries[index + count]?.position ?? low + items.length + 1;
    const gap = (high - low) / (items.length + 1);
    const fresh = items.map((item, offset) => new Entry(this.reads.held(item), low + gap * (offset + 1)));
    for (const entry of entries.splice(index, count, ...fresh)) {
      if (entry.bucket) this.#movesIn(entry.bucket).leaving.push(entry);
      this.#withdraw(entry);
      this.reads.removing(entry);
      entry.remove();
    }
    // The fractions are about to run out of precision.
    if (gap < 1e-7) for (let at = 0; at < entries.length; at++) entries[at].position = at;
    for (const entry of fresh) this.reads.added(entry);
    return fresh;
  }

  #orderAllGroups(bucket: Bucket): void {
    if (!bucket.groups) return;
    for (const group of bucket.groups) this.#orderAllGroups(group);
    this.#orderGroups(bucket);
  }

  /** Returns whether any of a group's inner groups has changed places. */
  #orderGroups(bucket: Bucket): boolean {
    const { step } = this.#levels[bucket.depth];
    return bucket.orderGroups((a, b) => step?.order.compare(a.sortKey, b.sortKey) || this.#compare(a.head!, b.head!));
  }
}
