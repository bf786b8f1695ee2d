// A live model beside what is known to be stored of it. It finds the rows to write, and merges the rows that were
// read. It knows nothing of IndexedDB, and all of it is synchronous.
import { raw, type Write } from '../store/observer.js';
import { Departed } from './departed.js';
import { encode, type EncodeHooks } from './encode.js';
import { KeyedList, rowId, type Entry, type RecordRow, type RowKey } from './keyed-list.js';
import { Merge, type Reviver } from './merge.js';
import { ABSENT, type Fields } from './objects.js';
import { Rewrites } from './rewrites.js';
import { forgetStoredForm, unregisteredValue } from './stored-values.js';
import { tagInserted } from './tags.js';
import { childAt, escapeName, isEqual, PARTS, PARTS_ROW, unescapeName, type Tree } from './tree.js';

export interface FieldRow {
  key: string | typeof PARTS_ROW;
  value: Tree;
}

/** What was read. `records` has an undefined row for a key that storage lacks; `isWhole` says that it has no others. */
export interface Reading {
  fields?: FieldRow[];
  records: Map<string, [RowKey, RecordRow | undefined]>;
  isWhole: boolean;
}

/** Rows to put, and keys without a row to delete. */
export interface Writing {
  fields: [FieldRow['key'], FieldRow?][];
  records: [RowKey, RecordRow?][];
  settle(committed: boolean): void;
}

export interface Layout {
  keys: Record<string, string>;
  omit?: string[];
  reviverOf?(field: string): Reviver | undefined;
  /** Hears of a value that is kept, but cannot come back as what it was. */
  warn?(message: string): void;
}

const rowKeyOf = (name: string): FieldRow['key'] => (name === PARTS ? PARTS_ROW : unescapeName(name));
const nameOfRow = (key: FieldRow['key']): string => (key === PARTS_ROW ? PARTS : escapeName(key));

/** All fields but the keyed arrays are encoded together, since they may share objects. */
const FIELDS = 'fields';
type Unit = Entry | KeyedList | typeof FIELDS;

export class Replica {
  readonly lists: Map<string, KeyedList>;
  #target: Fields;
  #layout: Layout;
  #base: Fields = {};
  #dirty = new Set<Unit>();
  /** Which units each live object is part of. */
  #units = new WeakMap<object, Unit | Set<Unit>>();
  /** The records that link to other records. */
  #linkers = new Set<Entry>();
  #departed = new Departed();
  /** The classes of the other libraries' values that the model started with, from which a restore can make more. */
  #knownClasses = new Set<unknown>();
  #isNew = true;

  constructor(target: object, layout: Layout) {
    this.#target = raw(target) as Fields;
    this.#layout = layout;
    this.lists = new Map(
      Object.entries(layout.keys).map(([field, key]) => [field, new KeyedList(this.#target, field, key)]),
    );
    this.forgetStorage();
  }

  get isDirty(): boolean {
    return this.#dirty.size > 0;
  }

  get hasDirtyFields(): boolean {
    return this.#dirty.has(FIELDS);
  }

  /** Takes storage to be empty, so that everything is written. */
  forgetStorage(keep: (field: FieldRow['key']) => boolean = () => false): void {
    this.#base = Object.fromEntries(Object.entries(this.#base).filter(([key]) => keep(rowKeyOf(key))));
    this.#dirty.add(FIELDS);
    for (const list of this.lists.values()) {
      if (keep(list.field)) continue;
      this.#dirty.add(list);
      for (const entry of list.entries.values()) this.#touch(Object.assign(entry, { base: undefined }));
    }
  }

  /** Notes a write, and says whether it concerns this model. */
  hear(write: Write): boolean {
    const units = this.#units.get(write.target);
    if (!units) return false;
    if (write.target === this.#target && 'key' in write) {
      if (this.#layout.omit?.includes(write.key as string)) return false;
      for (const list of this.lists.values()) if ((write.key ?? list.field) === list.field) this.#dirty.add(list);
    }
    // `notify` says that a value changed within, so a typed array or the like counts as a new one.
    if (write.type === 'set' && write.value === write.oldValue) forgetStoredForm(write.value as object);
    if (write.type === 'splice' && !write.removed.length) tagInserted(write.added);
    for (const unit of units instanceof Set ? units : [units]) this.#dirty.add(unit);
    return true;
  }

  /** The keys of the records that have changed here. */
  dirtyKeys(): RowKey[] {
    for (const entry of this.#dirtyEntries())
      if (!entry.removed && !entry.list.isInPlace(entry)) this.#dirty.add(entry.list);
    for (const list of this.lists.values()) {
      if (!this.#dirty.delete(list)) continue;
      if (list.array) this.#hold(list.array, list);
      list.scan(this.#touch);
      this.#touchLinks();
    }
    return this.#dirtyEntries().map((entry) => entry.key);
  }

  has(key: RowKey): boolean {
    return !key.length || !!this.#entryAt(key);
  }

  /** Merges what was read into the live model. */
  pull({ fields, records, isWhole }: Reading, isRestore = false): void {
    this.dirtyKeys();
    const rewrites = new Rewrites(this.#target);
    const merge = new Merge({
      rewrites,
      departed: this.#departed,
      isRestore,
      findRecord: (key) => (key.length ? this.#entryAt(key as RowKey)?.item : this.#target),
      rowOf: this.#rowOf,
      // Later on, an object also counts as part of the units that it has left.
      isInSeveralRows: (value) => isRestore && this.#units.get(value) instanceof Set,
      warn: (message) => this.#layout.warn?.(message),
    });
    const { origins } = merge;
    const rows = [...records.values()];
    for (const list of isWhole ? this.lists.values() : []) {
      for (const { key } of list.entries.values()) if (!records.has(JSON.stringify(key))) rows.push([key, undefined]);
    }
    const stored = fields?.filter(({ key }) => !this.#layout.omit?.includes(key as string));
    const theirs = stored && Object.fromEntries(stored.map(({ key, value }) => [nameOfRow(key), value]));
    const hasNewFields = theirs && !isEqual(theirs, this.#base);
    if (hasNewFields) {
      merge.tree(this.#base, this.#encodeFields(origins), theirs, undefined, this.#layout.reviverOf);
      this.#base = theirs;
    }
    const merged: Entry[] = [];
    const disordered = new Set<KeyedList>();
    let hasLost = false;
    for (const [key, row] of rows) {
      const list = this.lists.get(key[0] as string);
      let entry = this.#entryAt(key);
      if (!list || isEqual(entry?.base, row)) continue;
      let mine = entry && !entry.removed ? this.#encodeRecord(entry, origins) : ABSENT;
      if (entry && !entry.removed && !entry.base && !isEqual(mine, row!.value)) {
        list.setAside(entry);
        entry = undefined;
        mine = ABSENT;
      }
      entry ??= list.add(key, undefined);
      const { base, item, order } = entry;
      const name = JSON.stringify(key);
      entry.base = row;
      if (entry.removed) continue;
      if (row) {
        const returned = mine === ABSENT ? merge.recall(name, row.value) : undefined;
        const revive = this.#layout.reviverOf?.(list.field);
        entry.item = returned ?? merge.tree(base ? base.value : ABSENT, mine, row.value, revive);
        if (!base || order === base.order) entry.order = row.order;
        merged.push(entry);
      } else if (!this.#dirty.has(entry) || isEqual(mine, base!.value)) {
        // A record that was edited here outlives its removal elsewhere.
        this.#drop(Object.assign(entry, { removed: true, base }));
        this.#departed.add(name, item);
        hasLost = true;
      }
      if (!row || entry.item !== item || entry.order !== order) disordered.add(list);
    }
    merge.finish();
    this.#replaceCopied(rewrites);
    for (const list of this.lists.values()) {
      if (list.array && this.#units.get(list.array) !== list) disordered.add(list);
      if (!disordered.has(list)) continue;
      list.arrange(this.#touch, rewrites);
    }
    this.#replaceCopied(rewrites);
    for (const list of this.lists.values()) if (list.array) this.#hold(list.array, list);
    if (hasLost) this.#touchLinks();
    // Encoding is how the new objects come to be watched.
    if (hasNewFields) this.#encodeFields();
    for (const entry of merged) {
      const hasParts = childAt(this.#encodeRecord(entry), PARTS) !== ABSENT;
      // Format 1 has a deep record in one piece, which cannot be compared with one in parts.
      if (hasParts && childAt(entry.base!.value, PARTS) === ABSENT) this.#touch(entry);
    }
  }

  /** The rows that differ from storage. Call `settle` when it is known whether they were written. */
  push(): Writing {
    this.dirtyKeys();
    const units = [...this.#dirty];
    const base = this.#base;
    const mine = this.hasDirtyFields ? this.#encodeFields() : base;
    const fields = Object.keys({ ...base, ...mine }).flatMap((name): Writing['fields'] => {
      const key = rowKeyOf(name);
      if (!Object.hasOwn(mine, name)) return [[key]];
      return Object.hasOwn(base, name) && isEqual(base[name], mine[name]) ? [] : [[key, { key, value: mine[name] }]];
    });
    const rows = this.#dirtyEntries().map((entry): [Entry, RecordRow?] =>
      entry.removed ? [entry] : [entry, { key: entry.key, order: entry.order!, value: this.#encodeRecord(entry) }],
    );
    this.#dirty.clear();
    this.#isNew = false;
    return {
      fields,
      records: rows.filter(([entry, row]) => !isEqual(entry.base, row)).map(([entry, row]) => [entry.key, row]),
      settle: (committed) => {
        if (!committed) return units.forEach((unit) => this.#dirty.add(unit));
        this.#base = mine;
        for (const [entry, row] of rows) if (!(entry.base = row)) this.#drop(entry);
      },
    };
  }

  /** Puts copies in the place of the objects that could not be written to, and watches them as it did those. */
  #replaceCopied(rewrites: Rewrites): void {
    const replaced = rewrites.replaceOnHolders();
    if (!replaced.length) return;
    for (const list of this.lists.values()) list.follow(rewrites);
    for (const old of replaced) {
      const units = this.#units.get(old) ?? [];
      for (const unit of units instanceof Set ? units : [units].flat()) this.#hold(rewrites.current(old), unit);
    }
  }

  #touch = (entry: Entry): unknown => this.#dirty.add(entry);

  /** A link to a record that has left its array has to become a copy, and the other way round. */
  #touchLinks(): void {
    this.#dirty.add(FIELDS);
    this.#linkers.forEach(this.#touch);
  }

  #drop(entry: Entry): void {
    entry.list.entries.delete(rowId(entry.key));
    this.#linkers.delete(entry);
  }

  #entryAt(key: RowKey): Entry | undefined {
    return this.lists.get(key[0] as string)?.entries.get(rowId(key));
  }

  #dirtyEntries(): Entry[] {
    // An object that was part of a dropped record can still be written to.
    return ([...this.#dirty] as Entry[]).filter((unit) => unit.key && this.#entryAt(unit.key) === unit);
  }

  #hold(value: object, unit: Unit): void {
    const units = this.#units.get(value);
    if (units instanceof Set) units.add(unit);
    else this.#units.set(value, units && units !== unit ? new Set([units, unit]) : unit);
  }

  #rowOf = (value: object): RowKey | undefined => {
    if (value === this.#target) return [];
    for (const { byItem } of this.lists.values()) if (byItem.has(value)) return byItem.get(value)!.key;
  };

  #encodeRecord(entry: Entry, origins?: Map<Tree, unknown>): Tree {
    this.#linkers.delete(entry);
    const rowOf = (value: object): RowKey | undefined => {
      const key = this.#rowOf(value);
      if (key?.length) this.#linkers.add(entry);
      return key;
    };
    return encode(entry.item, { rowOf, origins, ...this.#watching(entry) });
  }

  #watching(unit: Entry | typeof FIELDS): Pick<EncodeHooks, 'visit' | 'meetForeign'> {
    return {
      visit: (value) => this.#hold(value, unit),
      meetForeign: (value, field) => {
        const prototype: unknown = Object.getPrototypeOf(value);
        if (this.#isNew) this.#knownClasses.add(prototype);
        if (unit !== FIELDS) field = unit.list.field;
        const hasSample = this.#isNew || (unit === FIELDS && this.#knownClasses.has(prototype));
        const canReturn = hasSample && Object.keys(value).length > 0;
        if (!canReturn && !this.#layout.reviverOf?.(field)) this.#layout.warn?.(unregisteredValue(value));
      },
    };
  }

  #encodeFields(origins?: Map<Tree, unknown>): Fields {
    const includes = (name: string): boolean => !this.#layout.omit?.includes(name) && !this.lists.get(name)?.array;
    const tree = encode(this.#target, { rowOf: this.#rowOf, includes, origins, ...this.#watching(FIELDS) }) as Fields;
    for (const { field, keyName, array } of this.lists.values()) {
      if (!array) continue;
      tree[escapeName(field)] = { $records: keyName };
      origins?.set(tree[escapeName(field)], array);
    }
    return tree;
  }
}
