import { Derived } from '../../src/store/derived.js';
import { effect } from '../../src/store/effects.js';
import { Signal, untracked } from '../../src/store/graph.js';
import type { Part } from '../../src/store/part.js';
import type { Feature, GridContext, GridFeature } from './feature.js';

/** Features whose code may have to be fetched first. */
interface FeaturePart {
  part: Part<{ features: readonly Feature[] }>;
  /** Other parts that have to be here before they start. */
  needs?: readonly Part<unknown>[];
}

/** One line of the list in `grid.ts`. */
export type FeatureEntry = ({ feature: Feature } | FeaturePart) & {
  /** When a grid needs it, if not always. Tracked. Once it has been needed, it stays. */
  when?<Item>(grid: GridContext<Item>): unknown;
  /** When rows would be wrong without it, so that none may appear until its code has come. Tracked. */
  holdsRows?<Item>(grid: GridContext<Item>): unknown;
  /** The same, until it has started too, so that an index of the page's cannot come to mean another row. Tracked. */
  shapesRows?<Item>(grid: GridContext<Item>): unknown;
};

const partsOf = (entry: FeatureEntry): Part<unknown>[] => ('part' in entry ? [entry.part, ...(entry.needs ?? [])] : []);

/** Sends for all that an entry lacks at once. Tracked. */
const lacksCode = (entry: FeatureEntry): boolean => partsOf(entry).filter((part) => !part.get()).length > 0;

type Hook = keyof GridFeature<unknown>;
type Contribution<Item, Name extends Hook> = NonNullable<GridFeature<Item>[Name]>;

/** The features that one grid has taken up. */
export class FeatureSet<Item> {
  #grid: GridContext<Item>;
  #entries: readonly FeatureEntry[];
  #active = new Map<FeatureEntry, GridFeature<Item>[]>();
  /** A signal for each hook, so that a feature which comes later and only paints does not make the grid sort again. */
  #hooks = new Map<Hook, { changed: Signal; contributions?: unknown[] }>();
  #takenUp = new Signal();
  #holdsRows = new Derived(() => {
    this.#takenUp.track();
    const waiting = this.#entries.filter((entry) => !this.#active.has(entry));
    return waiting.some(
      (entry) => entry.shapesRows?.(this.#grid) || (entry.holdsRows?.(this.#grid) && lacksCode(entry)),
    );
  });
  /** Defined while the grid has its rows. */
  #running: { signal: AbortSignal; stops: (() => void)[] } | undefined;

  constructor(grid: GridContext<Item>, entries: readonly FeatureEntry[]) {
    this.#grid = grid;
    this.#entries = entries;
    for (const entry of entries) if (!entry.when) this.#takeUp(entry);
  }

  /** Whether the rows are waiting for a feature. Tracked. */
  get holdsRows(): boolean {
    return this.#holdsRows.value;
  }

  /** What the features give for one hook, in the order of the list. Tracked. */
  all<Name extends Hook>(name: Name): readonly Contribution<Item, Name>[] {
    let hook = this.#hooks.get(name);
    if (!hook) {
      hook = { changed: new Signal() };
      this.#hooks.set(name, hook);
    }
    hook.changed.track();
    hook.contributions ??= this.#features.map((feature) => feature[name]).filter((given) => given !== undefined);
    return hook.contributions as Contribution<Item, Name>[];
  }

  /** Starts the features, and takes up others as the grid comes to need them. Returns the stop function. */
  start(signal: AbortSignal): () => void {
    const stops: (() => void)[] = [];
    this.#running = { signal, stops };
    for (const feature of this.#features) this.#start(feature);
    stops.push(effect(() => this.#takeUpNeeded()));
    return () => {
      this.#running = undefined;
      for (const stop of stops) stop();
    };
  }

  /** Rejects if a part cannot be fetched. */
  async loadNeeded(): Promise<void> {
    await Promise.all(this.#needed.flatMap(partsOf).map((part) => part.load()));
    this.#takeUpNeeded();
  }

  /** The entries that the grid needs and has yet to take up. Tracked. */
  get #needed(): FeatureEntry[] {
    return this.#entries.filter((entry) => !this.#active.has(entry) && (!entry.when || entry.when(this.#grid)));
  }

  get #features(): GridFeature<Item>[] {
    return this.#entries.flatMap((entry) => this.#active.get(entry) ?? []);
  }

  #takeUpNeeded(): void {
    for (const entry of this.#needed) this.#takeUp(entry);
  }

  #takeUp(entry: FeatureEntry): void {
    if (!lacksCode(entry)) this.#add(entry, 'feature' in entry ? [entry.feature] : entry.part.get()!.features);
  }

  #add(entry: FeatureEntry, makers: readonly Feature[]): void {
    untracked(() => {
      const features = makers.map((make) => make(this.#grid));
      this.#active.set(entry, features);
      this.#takenUp.trigger();
      for (const [name, hook] of this.#hooks) {
        if (!features.some((feature) => feature[name])) continue;
        hook.contributions = undefined;
        hook.changed.trigger();
      }
      for (const feature of features) this.#start(feature);
    });
  }

  #start(feature: GridFeature<Item>): void {
    if (!this.#running) return;
    const stop = feature.start?.(this.#running.signal);
    if (stop) this.#running.stops.push(stop);
  }
}
