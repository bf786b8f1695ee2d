// Encodes a model row by row, and remembers which rows each live object went into.
import type { Fields } from '../store/objects.js';
import { encode, type EncodeHooks } from './encode.js';
import type { Entry, KeyedList, RowKey } from './keyed-list.js';
import { isBranded } from './lookalike.js';
import type { Reviver } from './merge-context.js';
import { unregisteredValue } from './stored-values.js';
import { escapeName, type Tree } from './tree.js';

export interface Layout {
  keys: Record<string, string>;
  omit?: string[];
  reviverOf?(field: string): Reviver | undefined;
  /** Hears of a value that is kept, but cannot come back as what it was. */
  warn?(message: string): void;
}

/** All fields but the keyed arrays are encoded together, since they may share objects. */
export const FIELDS = 'fields';
export type Unit = Entry | KeyedList | typeof FIELDS;

export class RowEncoder {
  /** The records that link to other records. */
  readonly linkers = new Set<Entry>();
  /** Whether the model still has the data that it started with. */
  isNew = true;
  /** By class, the other libraries' values that the model started with, from which a restore can make more. */
  readonly samples = new Map<unknown, object>();
  #target: Fields;
  #lists: Map<string, KeyedList>;
  #layout: Layout;
  #units = new WeakMap<object, Unit | Set<Unit>>();

  constructor(target: Fields, lists: Map<string, KeyedList>, layout: Layout) {
    this.#target = target;
    this.#lists = lists;
    this.#layout = layout;
  }

  /** The units that an object is part of, and those that it has left. */
  unitsOf(value: object): Unit[] {
    const units = this.#units.get(value);
    if (!units) return [];
    return units instanceof Set ? [...units] : [units];
  }

  isOnlyIn(value: object, unit: Unit): boolean {
    return this.#units.get(value) === unit;
  }

  isInSeveral(value: object): boolean {
    return this.#units.get(value) instanceof Set;
  }

  hold(value: object, unit: Unit): void {
    const units = this.#units.get(value);
    if (units instanceof Set) units.add(unit);
    else this.#units.set(value, units && units !== unit ? new Set([units, unit]) : unit);
  }

  rowOf = (value: object): RowKey | undefined => {
    if (value === this.#target) return [];
    for (const { byItem } of this.#lists.values()) if (byItem.has(value)) return byItem.get(value)!.key;
  };

  record(entry: Entry, origins?: Map<Tree, unknown>): Tree {
    this.linkers.delete(entry);
    const rowOf = (value: object): RowKey | undefined => {
      const key = this.rowOf(value);
      if (key?.length) this.linkers.add(entry);
      return key;
    };
    return encode(entry.item, { rowOf, origins, ...this.#watching(entry) });
  }

  fields(origins?: Map<Tree, unknown>): Fields {
    const includes = (name: string): boolean => !this.#layout.omit?.includes(name) && !this.#lists.get(name)?.array;
    const tree = encode(this.#target, { rowOf: this.rowOf, includes, origins, ...this.#watching(FIELDS) }) as Fields;
    for (const { field, keyName, array } of this.#lists.values()) {
      if (!array) continue;
      tree[escapeName(field)] = { $records: keyName };
      origins?.set(tree[escapeName(field)], array);
    }
    return tree;
  }

  #watching(unit: Entry | typeof FIELDS): Pick<EncodeHooks, 'visit' | 'meetForeign'> {
    return {
      visit: (value) => this.hold(value, unit),
      meetForeign: (value, field) => {
        const prototype: unknown = Object.getPrototypeOf(value);
        if (this.isNew) this.samples.set(prototype, value);
        if (unit !== FIELDS) field = unit.list.field;
        const hasSample = this.isNew || ((unit === FIELDS || isBranded(value)) && this.samples.has(prototype));
        const canReturn = hasSample && Object.keys(value).length > 0;
        if (!canReturn && !this.#layout.reviverOf?.(field)) this.#layout.warn?.(unregisteredValue(value));
      },
    };
  }
}
