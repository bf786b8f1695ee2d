// What goes to and comes from storage.
import type { RecordRow, RowKey } from './keyed-list.js';
import { escapeName, PARTS, PARTS_ROW, unescapeName, type Tree } from './tree.js';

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

export const rowKeyOf = (name: string): FieldRow['key'] => (name === PARTS ? PARTS_ROW : unescapeName(name));
export const nameOfRow = (key: FieldRow['key']): string => (key === PARTS_ROW ? PARTS : escapeName(key));
