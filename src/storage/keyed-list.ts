import type { Diagnostic } from '../store/diagnostics.js';
import { append } from '../store/multimap.js';
import type { Fields } from '../store/objects.js';
import { isObject, raw } from '../store/observer.js';
import { isData } from '../store/snapshot.js';
import type { MergeWrites } from './merge-writes.js';
import { renumber } from './order.js';
import { randomId, type Tree } from './tree.js';

/** `[field, key]`, or `[field, key, tag]` for a record whose key is missing or taken. */
export type RowKey = (string | number)[];

export interface RecordRow {
  key: RowKey;
  order: number;
  value: Tree;
}

/** One record of a keyed array, and the row that it is stored in. */
export interface Entry {
  list: KeyedList;
  key: RowKey;
  item: unknown;
  order?: number;
  /** The row as it was last seen in storage. */
  base?: RecordRow;
  /** Gone from the array, but not yet from storage. */
  removed?: boolean;
}

export const rowId = (key: unknown[]): string => JSON.stringify(key.slice(1));

/** Whether a record is stored under a tag, because its key is missing or taken. */
const isStray = ({ key }: Entry): boolean => key.length > 2;

/** Pairs the items of one array with rows. */
export class KeyedList {
  readonly entries = new Map<string, Entry>();
  readonly byItem = new Map<unknown, Entry>();
  /** The entries that are in the array, in its order. */
  sequence: Entry[] = [];
  /** Those of them whose key is missing or taken. */
  strays: Entry[] = [];
  readonly field: string;
  readonly keyName: string;
  #target: Fields;

  constructor(target: Fields, field: string, keyName: string) {
    this.#target = target;
    this.field = field;
    this.keyName = keyName;
  }

  get array(): unknown[] | undefined {
    const value = raw(this.#target[this.field]);
    return Array.isArray(value) ? value : undefined;
  }

  keyOf(item: unknown): string | number | undefined {
    const key = isObject(item) ? item[this.keyName] : undefined;
    return typeof key === 'string' || Number.isFinite(key) ? (key as string | number) : undefined;
  }

  isInPlace(entry: Entry): boolean {
    return !isStray(entry) && entry.key[1] === this.keyOf(entry.item);
  }

  /** What is wrong with the first record whose key is missing or taken, if there is one. */
  keyFault(): Diagnostic | undefined {
    if (!this.strays.length) return;
    const { field, keyName } = this;
    const key = this.keyOf(this.strays[0].item);
    const advice = 'All records are stored; give each a key of its own.';
    if (key === undefined) {
      const message = `A record of "${field}" has no string or number as its "${keyName}". ${advice}`;
      return { code: 'missing-key', message };
    }
    const message = `Several records of "${field}" have the ${keyName} ${JSON.stringify(key)}. ${advice}`;
    return { code: 'duplicate-key', message };
  }

  add(key: RowKey, item: unknown): Entry {
    const entry = { list: this, key, item };
    this.entries.set(rowId(key), entry);
    return entry;
  }

  /** Moves an entry to a row of its own, because somebody else has stored another record under its key. */
  setAside(entry: Entry): void {
    this.entries.delete(rowId(entry.key));
    entry.key = [...entry.key, randomId()];
    this.entries.set(rowId(entry.key), entry);
  }

  /** Reads the array again, and tells `changed` of each entry that needs a write. */
  scan(changed: (entry: Entry) => void): void {
    const items = Array.from(this.array ?? [], (item) => (isData(item) ? raw(item) : undefined));
    const left = new Set(this.sequence);
    // Records keep their rows first, so that a newcomer with the same key does not displace one.
    const kept = items.map((item) => {
      const entry = this.byItem.get(item);
      return entry && this.isInPlace(entry) && left.delete(entry) ? entry : undefined;
    });
    const strays = new Map<unknown, Entry[]>();
    for (const entry of [...left].reverse()) {
      if (isStray(entry)) append(strays, entry.item, entry);
    }
    this.sequence = items.map((item, index) => {
      if (kept[index]) return kept[index];
      const key = this.keyOf(item);
      let entry = this.entries.get(rowId([this.field, key]));
      if (key === undefined || (entry && !entry.removed && !left.has(entry))) {
        entry = strays.get(item)?.pop() ?? this.add([this.field, key ?? '', randomId()], item);
      } else entry ??= this.add([this.field, key], item);
      if (!left.delete(entry) || entry.item !== item) changed(entry);
      return Object.assign(entry, { item, removed: false });
    });
    for (const entry of left) changed(Object.assign(entry, { removed: true }));
    this.#number(changed);
  }

  /** Puts the array in the stored order, after rows came in. What was appended here and is unsaved stays last. */
  arrange(changed: (entry: Entry) => void, rewrites: MergeWrites): void {
    const tail = this.sequence.slice(this.sequence.findLastIndex((entry) => entry.base) + 1);
    for (const entry of tail) entry.order = undefined;
    const placed = [...this.entries.values()].filter((entry) => !entry.removed && entry.order !== undefined);
    // Two tabs can give out the same position, and must then agree.
    placed.sort((a, b) => a.order! - b.order! || (rowId(a.key) < rowId(b.key) ? -1 : 1));
    this.sequence = [...placed, ...tail];
    if (tail.length) this.#number(changed);
    else this.#index();
    const items = this.sequence.map((entry) => entry.item);
    if (this.array) rewrites.setItems(this.array, items);
  }

  /** Takes over the copies that have replaced records which could not be written to. */
  follow(rewrites: MergeWrites): void {
    for (const entry of this.entries.values()) entry.item = rewrites.current(entry.item);
    this.#index();
  }

  #number(changed: (entry: Entry) => void): void {
    renumber(this.sequence.map((entry) => entry.order)).forEach((order, index) => {
      if (this.sequence[index].order !== order) changed(Object.assign(this.sequence[index], { order }));
    });
    this.#index();
  }

  #index(): void {
    this.strays = this.sequence.filter(isStray);
    this.byItem.clear();
    for (const entry of this.sequence) if (!this.byItem.has(entry.item)) this.byItem.set(entry.item, entry);
  }
}
