// The values of the grid's properties and events.

/** One condition on the values at a path. A row has to meet all of a grid's filters. */
export interface GridFilter {
  path: string;
  op: 'contains' | 'equals' | 'between' | 'in' | 'empty';
  /** Text for `contains`, `[least, most]` for `between`, and an array for `in`. False turns `empty` round. */
  value?: unknown;
}

/** A cell by its place among the shown rows and columns, from 0. The column of checkboxes does not count. */
export interface CellPosition {
  row: number;
  column: number;
}

/** A rectangle of cells, with both corners included. */
export interface CellRange {
  /** Where the user began. */
  from: CellPosition;
  to: CellPosition;
}

/** What the user has done to one column. */
export interface ColumnState {
  /** The column's `id` attribute, or else its path, or else its header. */
  id: string;
  width?: number;
  hidden?: boolean;
  frozen?: boolean;
}

/** A group, as its own key after those of the groups around it. */
export type GroupPath = readonly unknown[];

export interface GridFileOptions {
  format?: 'csv' | 'tsv';
  /** The file's name. */
  name?: string;
  signal?: AbortSignal;
}
