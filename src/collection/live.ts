import { Computed, Signal } from '../store/graph.js';
import { kindOf, onWrite, raw, type Write } from '../store/observer.js';
import { runtime } from '../store/runtime.js';
import { rangesOf, totalsOf, type TotalsReader } from './group-ranges.js';
import { Projection } from './projection.js';
import { Entry, EVERY_ENTRY, MANY } from './reads.js';
import { areSameRules, differInGroupsOnly, type Rules } from './rules.js';
import { sourceOf, type GroupRange, type ItemSource, type Totals } from './source.js';
import { diff, splicesOf, type Splice } from './splices.js';

type Step = 'readRules' | 'readSource' | 'sync' | 'readOrder';

/** One step of a view's upkeep. The source's signals hold it, so it holds the view only weakly. */
class Upkeep extends Computed<number> {
  constructor(live: WeakRef<LiveProjection>, step: Step) {
    super(() => live.deref()?.[step]() ?? 0);
  }

  /** A view stays up to date, and cheap to read, between one reader and the next. */
  override unwatched(): void {}

  /** Brings the step up to date, and makes the current reader depend on it. */
  follow(): number {
    return this.value;
  }

  release(): void {
    super.unwatched();
  }

  /** It claims no read. Having this method at all is what marks it as one of a view's own readers. */
  claims(): boolean {
    return false;
  }
}

let abandoned: FinalizationRegistry<() => void> | undefined;

/** A function of its own, so that its closures cannot see the view. */
function connect(live: WeakRef<LiveProjection>, steps: Upkeep[]): () => void {
  const stop = onWrite((write) => live.deref()?.hear(write));
  return () => {
    stop();
    for (const step of steps) step.release();
  };
}

/** Keeps a projection in step with its source, its rules and all that the rules read. Works only when it is read. */
export class LiveProjection implements ItemSource, TotalsReader {
  #getSource: () => unknown;
  #getRules: () => Rules;
  #steps: Record<Step, Upkeep>;
  #written = new Signal();
  /** Lets a reader keep the view alive, even one that made the view and holds it in no variable. */
  #anchor = Object.assign(new Signal(), { view: this });

  #rules!: Rules;
  #source!: ItemSource;
  #original: unknown;
  #items: readonly unknown[] = [];
  #observed = false;
  #projection!: Projection;
  #predecessor: LiveProjection | undefined;
  #groups: readonly GroupRange[] | undefined;
  #totals: Totals | undefined;
  /** Counts every change, and `#orderRevision` only those to the items or groups. */
  #revision = 0;
  #orderRevision = 0;

  // What has happened since the last read.
  #mustRebuild = true;
  #mustDiff = false;
  #splices: Splice[] = [];
  #dirty = new Set<Entry>();
  #spliced = 0;

  /** `predecessor` is one of the same source that is no longer needed. Its work is taken over where that fits. */
  constructor(getSource: () => unknown, getRules: () => Rules, predecessor?: LiveProjection) {
    this.#predecessor = predecessor;
    this.#getSource = getSource;
    this.#getRules = getRules;
    const live = new WeakRef(this);
    this.#steps = {
      readRules: new Upkeep(live, 'readRules'),
      readSource: new Upkeep(live, 'readSource'),
      sync: new Upkeep(live, 'sync'),
      readOrder: new Upkeep(live, 'readOrder'),
    };
    abandoned ??= new FinalizationRegistry(release);
    abandoned.register(this, connect(live, Object.values(this.#steps)));
  }

  /** A number that changes when the items or groups do. */
  revision(): number {
    return this.#follow('readOrder');
  }

  #follow(step: Step): number {
    if (!runtime.reader?.claims) this.#anchor.track();
    return this.#steps[step].follow();
  }

  /** Spares a grouped view the work of lining its items up. */
  count(): number {
    this.revision();
    return this.#projection.root.count;
  }

  items(): readonly unknown[] {
    this.revision();
    return this.#projection.items;
  }

  groups(): readonly GroupRange[] | undefined {
    this.revision();
    if (!this.#rules.levels.length) return undefined;
    this.#groups ??= rangesOf(this.#projection.root, this);
    return this.#groups;
  }

  totals(): Totals {
    this.revision();
    this.#totals ??= totalsOf([], this);
    return this.#totals;
  }

  totalNames(): string[] {
    return this.#rules.totals.map(({ name }) => name);
  }

  totalOf(ids: readonly unknown[], name: string): unknown {
    const follow = (): number => this.#follow('sync');
    follow();
    const bucket = this.#projection.root.find(ids);
    return bucket && this.#projection.totals.valueIn(bucket, name, follow);
  }

  unfiltered(): readonly unknown[] {
    this.#steps.readSource.follow();
    return this.#source.unfiltered?.() ?? this.#items;
  }

  observed(): boolean {
    this.revision();
    return this.#observed;
  }

  refresh(): void {
    this.#mustRebuild = true;
    this.#splices = [];
    this.#dirty.clear();
    this.#written.trigger();
  }

  // The steps. The first two give a new number on each run, so that `sync` always runs after them.

  readRules(): number {
    const before = this.#rules;
    const rules = this.#getRules();
    this.#rules = rules;
    if (before && areSameRules(before, rules)) return runtime.clock;
    this.#mustRebuild = true;
    this.#totals = undefined;
    return runtime.clock;
  }

  readSource(): number {
    const value = this.#getSource();
    const source = sourceOf(value);
    if (source.remote) throw new TypeError('A view needs all of its items. Set sort and filter on the paged source.');
    const items = source.items();
    const observed = !!source.observed?.();
    const replaced = raw(value) !== this.#original;
    // Handing over a new plain array is how a page says that its plain items have changed.
    this.#mustRebuild ||= observed !== this.#observed || (replaced && !observed);
    // Only an array's writes say where they happened.
    this.#mustDiff ||= replaced || kindOf(value) !== 'Array';
    this.#source = source;
    this.#original = raw(value);
    this.#items = items;
    this.#observed = observed;
    return runtime.clock;
  }

  sync(): number {
    this.#written.track();
    this.#steps.readRules.follow();
    this.#steps.readSource.follow();
    const splices = this.#splicesSinceSync();
    const dirty = this.#dirty;
    this.#splices = [];
    this.#dirty = new Set();
    this.#spliced = 0;
    this.#mustDiff = false;
    this.#mustRebuild = false;
    if (splices && !splices.length && !dirty.size) return this.#revision;
    const inherited = this.#inherit();
    if (!splices)
      this.#projection = inherited ?? new Projection(this.#items, this.#observed, this.#rules, () => this.unfiltered());
    const projection = this.#projection;
    try {
      projection.reads.during(() => {
        if (inherited) projection.regroup(this.#rules.levels);
        else if (!splices) projection.build();
        const hasMoved = !splices || projection.update(splices, dirty);
        if (hasMoved || this.#rules.totals.length) this.#revision++;
        if (!hasMoved) return;
        this.#groups = undefined;
        this.#orderRevision++;
      });
    } catch (error) {
      this.#mustRebuild = true;
      throw error;
    }
    if (!projection.readsOtherwise()) return this.#revision;
    this.#mustRebuild = true;
    return this.sync();
  }

  /** Stands between `sync` and the readers of the items, so that a change to a total alone does not wake them. */
  readOrder(): number {
    this.#steps.sync.follow();
    return this.#orderRevision;
  }

  hear(write: Write): void {
    if (!this.#projection) return;
    if (write.target === this.#items) {
      const splices = splicesOf(write);
      if (!splices) return this.refresh();
      for (const [, count, added] of splices) this.#spliced += count + added.length;
      this.#splices.push(...splices);
      this.#written.trigger();
    }
    const affected = this.#projection.reads.affectedBy(write);
    if (affected === EVERY_ENTRY) return this.refresh();
    for (const entry of affected instanceof Entry ? [affected] : (affected ?? [])) {
      this.#dirty.add(entry);
      this.#written.trigger();
    }
    if (this.#spliced > this.#spliceLimit() || this.#dirty.size > this.#editLimit()) this.refresh();
  }

  /** The predecessor's projection, if that is up to date and needs only other groups. */
  #inherit(): Projection | undefined {
    const before = this.#predecessor;
    this.#predecessor = undefined;
    if (!before || !before.#projection || before.#items !== this.#items) return;
    const isBehind = before.#mustRebuild || before.#mustDiff || before.#splices.length > 0 || before.#dirty.size > 0;
    const projection = before.#projection;
    if (isBehind || projection.entries.length !== this.#items.length || !differInGroupsOnly(before.#rules, this.#rules))
      return;
    if (projection.reads.outdated()) return;
    // Should anything still read it, it must not work on what it has given away.
    before.#mustRebuild = true;
    return projection;
  }

  /** How the source has changed since the last sync. Undefined if the projection has to be built again. */
  #splicesSinceSync(): Splice[] | undefined {
    if (this.#mustRebuild || this.#projection.reads.outdated()) return;
    const { entries } = this.#projection;
    // A wrong length shows that the original array was written to behind the store's back.
    const length = this.#splices.reduce((sum, [, count, added]) => sum - count + added.length, entries.length);
    const mustDiff = this.#mustDiff || length !== this.#items.length;
    return mustDiff ? diff(entries, this.#items, this.#spliceLimit()) : this.#splices;
  }

  /** How many edited items are still cheaper to merge into the order than a rebuild is. */
  #editLimit(): number {
    return 32 + this.#projection.entries.length / 4;
  }

  /** The same for items that come and go, each of which may shift all the entries. */
  #spliceLimit(): number {
    return Math.min(MANY, this.#editLimit());
  }
}

function release(disconnect: () => void): void {
  disconnect();
}
