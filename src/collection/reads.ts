import { Computed, untracked } from '../store/graph.js';
import { observable } from '../store/observable.js';
import { observeProperty } from '../store/observe-object.js';
import { CONTENTS, isMapOrSet, isObject, observerOf, raw, RAW, type Observer, type Write } from '../store/observer.js';
import type { SortKey } from '../values/sort-key.js';
import type { Bucket } from './bucket.js';
import { hasField, readField, type Path } from './path.js';

/** One place in a view's source. */
export class Entry {
  item: unknown;
  /** Rises through the source and breaks ties. A new entry gets a fraction, so that its neighbours keep theirs. */
  position: number;
  /** Its innermost group, while it passes the filter. */
  bucket: Bucket | undefined;
  /** Set while an update takes it out of its place. */
  isLeaving = false;
  /** Where the totals keep what it has added to them, while it passes the filter. */
  slot = 0;
  /** The key of a sort with one step, or the keys of one with more. */
  key: SortKey | SortKey[] = null;

  constructor(item: unknown, position: number) {
    this.item = item;
    this.position = position;
  }

  get removed(): boolean {
    return Number.isNaN(this.position);
  }

  remove(): void {
    this.position = NaN;
    this.item = undefined;
  }
}

/** Beyond this many, entries and keys are not told apart. */
export const MANY = 1000;
export const EVERY_ENTRY = true;
type Readers = Entry | Set<Entry> | typeof EVERY_ENTRY;

/** Never changes. Linking to it lets an object keep alive the effects that read a view of it. */
const KEEP_ALIVE = {};
const MAX_KEPT_ALIVE = 32;

/**
 * One run of a view's functions. What they read from the store goes to `reads`, and costs no signal. Anything else,
 * such as a computed value, is linked as usual, and turns `value` true by changing.
 */
class Pass extends Computed<boolean> {
  reads: Reads | undefined;

  constructor(work?: () => void) {
    super(() => {
      // A second run means that something which the work read has changed.
      if (!work) return true;
      const firstRun = work;
      // The work is let go, since the graph must not hold the view.
      work = undefined;
      firstRun();
      return false;
    });
  }

  changed(): boolean {
    try {
      return this.value;
    } catch {
      // The view's reader has had this error.
      return true;
    }
  }

  claims(observer: Observer, key: unknown): boolean {
    // A change to an element's property is no write to the store, so that is linked as usual.
    if (key === KEEP_ALIVE || !observer.observable) return false;
    this.reads!.record(raw(observer.observable), key);
    return true;
  }
}

/** Remembers which entries read which objects, so that a write leads straight to the entries that it may affect. */
export class Reads {
  /** Whose item is being looked at. A comparator has two. */
  entry!: Entry;
  other: Entry | undefined;

  #entries: Entry[];
  #observed: boolean;
  /** Who has read an object other than their own item. */
  #readers = new WeakMap<object, Readers>();
  /** Each item's entry, or its several. It is made at the first write that could matter, since most views see none. */
  #owners: Map<unknown, Entry | Set<Entry>> | undefined;
  /** The keys that were read, from whichever object. */
  #keys = new Set<unknown>();
  /** Whether a plain item was handed out, and so any of its keys may have been read. */
  #unseen = false;
  #passes: Pass[] = [];
  #linked = new Set<unknown>();
  #keptAlive = new Set<object>();

  /** Shows a function an item as the store would, without making the item a lasting proxy. */
  #standIn: ProxyHandler<object> = {
    get: (target, key, receiver) => {
      if (key === RAW) return target;
      this.#keys.add(key);
      return observeProperty(target, key, Reflect.get(target, key, receiver), observable);
    },
    has: (target, key) => {
      this.#keys.add(key);
      return key in target;
    },
    ownKeys: (target) => {
      this.#keys.add(CONTENTS);
      return Reflect.ownKeys(target);
    },
    set: (target, key, value) => Reflect.set(observable(target), key, value),
  };

  constructor(entries: Entry[], observed: boolean) {
    this.#entries = entries;
    this.#observed = observed;
  }

  /** Runs work that calls the view's functions. */
  during(work: () => void): void {
    const pass = new Pass(work);
    pass.reads = this;
    try {
      untracked(() => pass.value);
    } finally {
      pass.reads = undefined;
      const { size } = this.#linked;
      for (let link = pass.deps; link; link = link.nextDep) this.#linked.add(link.dep);
      if (this.#linked.size === size) pass.unwatched();
      else {
        this.#passes.push(pass);
        pass.track();
      }
    }
  }

  /** Whether something that the functions read outside the store has changed. Tracked. */
  outdated(): boolean {
    return this.#passes.some((pass) => pass.changed());
  }

  /** Calls one of the view's functions with the current entry's item. */
  call<Result>(callback: (item: unknown) => Result): Result {
    const { item } = this.entry;
    const shown = this.present(item);
    const result = callback(shown);
    if (shown === item) return result;
    // If the function met the item's real proxy on its way, as in `item === state.current`, it needs that one.
    const proxy = observerOf(item as object)?.observable;
    return proxy && proxy !== shown ? this.call(callback) : result;
  }

  /** The form in which an entry keeps an item. */
  held(item: unknown): unknown {
    return this.#observed ? raw(item) : item;
  }

  present(item: unknown): unknown {
    if (!isObject(item)) return item;
    this.#unseen = !this.#observed;
    if (this.#unseen) return item;
    const needsNoProxy = isLiteral(item) && observerOf(item) === undefined;
    return needsNoProxy ? new Proxy(item, this.#standIn) : observable(item);
  }

  /** Notes once that a path will be read, which spares each entry doing so. Call it before `path`. */
  expect(path: Path): void {
    if (path.isOneKey) this.#keys.add(path.text);
  }

  /** The value at a path of the current entry's item, read from the originals. */
  path(path: Path): unknown {
    const { item } = this.entry;
    // Most paths are a plain field of a plain item, which needs none of the care below.
    const field = path.isOneKey && isLiteral(item) && Object.getOwnPropertyDescriptor(this.#original(item), path.text);
    if (field && !field.get) return raw(field.value);
    // An empty path is the item itself, except in a record, where it may be a key.
    if (!path.text && !isLiteral(item) && !hasField(item, '')) return raw(item);
    return raw(path.read(item, this.#readField));
  }

  /** Like `path`, in the form that the view's users would get the value in. */
  observedValue(path: Path): unknown {
    const value = this.path(path);
    return this.#observed ? observable(value) : value;
  }

  /** An observed source's entries hold originals already. */
  #original(item: unknown): unknown {
    return this.#observed ? item : raw(item);
  }

  #readField = (owner: unknown, key: string): unknown => {
    const holder = raw(owner);
    const field = isLiteral(holder) && (Object.getOwnPropertyDescriptor(holder, key) ?? { value: undefined });
    if (isObject(holder)) this.record(holder, Array.isArray(holder) ? CONTENTS : key);
    // A getter may read anything, so it has to be watched like a function.
    return field && 'value' in field ? field.value : readField(this.present(owner), key);
  };

  record(target: object, key: unknown): void {
    if (this.#keys.size <= MANY) this.#keys.add(key);
    const { entry, other } = this;
    if (target === raw(entry.item) || (other && target === raw(other.item))) return;
    if (this.#keptAlive.size < MAX_KEPT_ALIVE && !this.#keptAlive.has(target)) {
      this.#keptAlive.add(target);
      observerOf(target)?.track(KEEP_ALIVE);
    }
    if (!other) return this.#add(target, entry);
    // Each entry was first compared with itself. What neither read then cannot be put down to one of them.
    const readers = this.#readers.get(target);
    if (readers === EVERY_ENTRY || readers === entry || readers === other) return;
    if (!(readers instanceof Set && (readers.has(entry) || readers.has(other)))) this.#readers.set(target, EVERY_ENTRY);
  }

  added(entry: Entry): void {
    if (!this.#owners || !isObject(entry.item)) return;
    const item = this.#original(entry.item);
    const others = this.#owners.get(item);
    if (others instanceof Set) others.add(entry);
    else this.#owners.set(item, others ? new Set([others, entry]) : entry);
  }

  /** Call it while the entry still has its item. */
  removing(entry: Entry): void {
    const item = this.#original(entry.item);
    const owners = this.#owners?.get(item);
    if (owners instanceof Set) owners.delete(entry);
    if (!(owners instanceof Set && owners.size)) this.#owners?.delete(item);
  }

  /** The entries that a write may affect. */
  affectedBy(write: Write): Readers | undefined {
    const wasRead = this.#wasRead(write);
    if (!wasRead && !this.#unseen) return;
    const readers = wasRead ? this.#readers.get(write.target) : undefined;
    if (readers === EVERY_ENTRY) return readers;
    if (!this.#owners) {
      this.#owners = new Map();
      for (const entry of this.#entries) this.added(entry);
    }
    const owners = this.#owners.get(write.target);
    return readers && owners ? new Set([...listOf(readers), ...listOf(owners)]) : (readers ?? owners);
  }

  #wasRead(write: Write): boolean {
    const keys = this.#keys;
    if (!('key' in write)) return keys.has(CONTENTS);
    if (write.key === undefined || keys.has(write.key) || keys.size > MANY) return true;
    if (!keys.has(CONTENTS)) return false;
    return write.type === 'delete' || write.isNew || Array.isArray(write.target) || isMapOrSet(write.target);
  }

  #add(target: object, entry: Entry): void {
    const readers = this.#readers.get(target);
    if (readers === entry || readers === EVERY_ENTRY) return;
    if (!(readers instanceof Set)) {
      this.#readers.set(target, readers && !readers.removed ? new Set([readers, entry]) : entry);
    } else if (readers.add(entry).size > 2 * MANY) {
      for (const reader of readers) if (reader.removed) readers.delete(reader);
      if (readers.size > MANY) this.#readers.set(target, EVERY_ENTRY);
    }
  }
}

const isLiteral = (value: unknown): boolean => isObject(value) && Object.getPrototypeOf(value) === Object.prototype;

const listOf = (entries: Entry | Set<Entry>): Iterable<Entry> => (entries instanceof Set ? entries : [entries]);
