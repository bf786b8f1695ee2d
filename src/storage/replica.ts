// A live model beside what is known to be stored of it. It finds the rows to write, and merges the rows that were
// read. It knows nothing of IndexedDB, and all of it is synchronous.
import { ABSENT, type Fields } from '../store/objects.js';
import { raw, type Write } from '../store/observer.js';
import { Departed } from './departed.js';
import { KeyedList, rowId, type Entry, type RecordRow, type RowKey } from './keyed-list.js';
import { Merge } from './merge.js';
import { MergeWrites } from './merge-writes.js';
import { FIELDS, RowEncoder, type Layout, type Unit } from './row-encoder.js';
import { nameOfRow, rowKeyOf, type FieldRow, type Reading, type Writing } from './rows.js';
import { SharedObjects } from './shared-objects.js';
import { forgetStoredForm } from './stored-values.js';
import { tagInserted } from './tags.js';
import { childAt, isEqual, PARTS, type Tree } from './tree.js';

interface MergedRecords {
  merged: Entry[];
  /** The lists whose arrays have to be put in the stored order again. */
  disordered: Set<KeyedList>;
  /** Whether any record was removed. */
  hasLost: boolean;
}

export class Replica {
  readonly lists: Map<string, KeyedList>;
  #target: Fields;
  #layout: Layout;
  #base: Fields = {};
  #dirty = new Set<Unit>();
  #departed = new Departed();
  #encoder: RowEncoder;

  constructor(target: object, layout: Layout) {
    this.#target = raw(target) as Fields;
    this.#layout = layout;
    this.lists = new Map(
      Object.entries(layout.keys).map(([field, key]) => [field, new KeyedList(this.#target, field, key)]),
    );
    this.#encoder = new RowEncoder(this.#target, this.lists, layout);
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
    const units = this.#encoder.unitsOf(write.target);
    if (!units.length) return false;
    if (write.target === this.#target && 'key' in write) {
      if (this.#layout.omit?.includes(write.key as string)) return false;
      for (const list of this.lists.values()) if ((write.key ?? list.field) === list.field) this.#dirty.add(list);
    }
    // `notify` says that a value changed within, so a typed array or the like counts as a new one.
    if (write.type === 'set' && write.value === write.oldValue) forgetStoredForm(write.value as object);
    if (write.type === 'splice' && !write.removed.length) tagInserted(write.added);
    for (const unit of units) this.#dirty.add(unit);
    return true;
  }

  /** The keys of the records that have changed here. */
  dirtyKeys(): RowKey[] {
    for (const entry of this.#dirtyEntries())
      if (!entry.removed && !entry.list.isInPlace(entry)) this.#dirty.add(entry.list);
    for (const list of this.lists.values()) {
      if (!this.#dirty.delete(list)) continue;
      if (list.array) this.#encoder.hold(list.array, list);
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
    const stored = fields?.filter(({ key }) => !this.#layout.omit?.includes(key as string));
    const theirs = stored && Object.fromEntries(stored.map(({ key, value }) => [nameOfRow(key), value]));
    const incoming = (unit: Entry | typeof FIELDS): Tree => {
      if (unit === FIELDS) return theirs ?? this.#base;
      const name = JSON.stringify(unit.key);
      return (records.has(name) ? records.get(name)![1] : unit.base)?.value ?? ABSENT;
    };
    const rewrites = new MergeWrites(this.#target);
    const merge = new Merge({
      rewrites,
      departed: this.#departed,
      isRestore,
      findRecord: (key) => (key.length ? this.#entryAt(key as RowKey)?.item : this.#target),
      rowOf: this.#encoder.rowOf,
      samples: this.#encoder.samples,
      shared: new SharedObjects(this.#encoder, incoming),
      warn: (message) => this.#layout.warn?.(message),
    });
    const rows = [...records.values()];
    for (const list of isWhole ? this.lists.values() : []) {
      for (const { key } of list.entries.values()) if (!records.has(JSON.stringify(key))) rows.push([key, undefined]);
    }
    const hasNewFields = theirs && !isEqual(theirs, this.#base);
    if (hasNewFields) {
      merge.tree(this.#base, this.#encoder.fields(merge.origins), theirs, undefined, this.#layout.reviverOf);
      this.#base = theirs;
    }
    const { merged, disordered, hasLost } = this.#mergeRecords(merge, rows);
    merge.finish();
    this.#replaceCopied(rewrites);
    for (const list of this.lists.values()) {
      if (list.array && !this.#encoder.isOnlyIn(list.array, list)) disordered.add(list);
      if (disordered.has(list)) list.arrange(this.#touch, rewrites);
    }
    this.#replaceCopied(rewrites);
    for (const list of this.lists.values()) if (list.array) this.#encoder.hold(list.array, list);
    if (hasLost) this.#touchLinks();
    // Encoding is how the new objects come to be watched.
    if (hasNewFields) this.#encoder.fields();
    for (const entry of merged) {
      const hasParts = childAt(this.#encoder.record(entry), PARTS) !== ABSENT;
      // Format 1 has a deep record in one piece, which cannot be compared with one in parts.
      if (hasParts && childAt(entry.base!.value, PARTS) === ABSENT) this.#touch(entry);
    }
  }

  /** The rows that differ from storage. Call `settle` when it is known whether they were written. */
  push(): Writing {
    this.dirtyKeys();
    const units = [...this.#dirty];
    const base = this.#base;
    const mine = this.hasDirtyFields ? this.#encoder.fields() : base;
    const fields = Object.keys({ ...base, ...mine }).flatMap((name): Writing['fields'] => {
      const key = rowKeyOf(name);
      if (!Object.hasOwn(mine, name)) return [[key]];
      return Object.hasOwn(base, name) && isEqual(base[name], mine[name]) ? [] : [[key, { key, value: mine[name] }]];
    });
    const rows = this.#dirtyEntries().map((entry): [Entry, RecordRow?] =>
      entry.removed ? [entry] : [entry, { key: entry.key, order: entry.order!, value: this.#encoder.record(entry) }],
    );
    this.#dirty.clear();
    this.#encoder.isNew = false;
    return {
      fields,
      records: rows.filter(([entry, row]) => !isEqual(entry.base, row)).map(([entry, row]) => [entry.key, row]),
      settle: (committed) => {
        if (!committed) return units.forEach((unit) => this.#dirty.add(unit));
        this.#base = mine;
        for (const [entry, row] of rows) {
          entry.base = row;
          if (!row) this.#drop(entry);
        }
      },
    };
  }

  /** Merges each record whose row has changed. A row that is undefined is gone from storage. */
  #mergeRecords(merge: Merge, rows: [RowKey, RecordRow | undefined][]): MergedRecords {
    const result: MergedRecords = { merged: [], disordered: new Set(), hasLost: false };
    for (const [key, row] of rows) {
      const list = this.lists.get(key[0] as string);
      let entry = this.#entryAt(key);
      if (!list || isEqual(entry?.base, row)) continue;
      let mine = entry && !entry.removed ? this.#encoder.record(entry, merge.origins) : ABSENT;
      // Both sides have added a record under this key, and both records are kept.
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
        result.merged.push(entry);
      } else if (!this.#dirty.has(entry) || isEqual(mine, base!.value)) {
        // Only a record that was not edited here follows its removal elsewhere.
        this.#drop(Object.assign(entry, { removed: true, base }));
        this.#departed.add(name, item);
        result.hasLost = true;
      }
      if (!row || entry.item !== item || entry.order !== order) result.disordered.add(list);
    }
    return result;
  }

  /** Puts copies in the place of the objects that could not be written to, and watches them as it did those. */
  #replaceCopied(rewrites: MergeWrites): void {
    const replaced = rewrites.replaceOnHolders();
    if (!replaced.length) return;
    for (const list of this.lists.values()) list.follow(rewrites);
    for (const old of replaced) {
      for (const unit of this.#encoder.unitsOf(old)) this.#encoder.hold(rewrites.current(old), unit);
    }
  }

  #touch = (entry: Entry): unknown => this.#dirty.add(entry);

  /** A link to a record that has left its array has to become a copy, and the other way round. */
  #touchLinks(): void {
    this.#dirty.add(FIELDS);
    this.#encoder.linkers.forEach(this.#touch);
  }

  #drop(entry: Entry): void {
    entry.list.entries.delete(rowId(entry.key));
    this.#encoder.linkers.delete(entry);
  }

  #entryAt(key: RowKey): Entry | undefined {
    return this.lists.get(key[0] as string)?.entries.get(rowId(key));
  }

  #dirtyEntries(): Entry[] {
    // An object that was part of a dropped record can still be written to.
    return ([...this.#dirty] as Entry[]).filter((unit) => unit.key && this.#entryAt(unit.key) === unit);
  }
}
