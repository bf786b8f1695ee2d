export * from './collection/index.js';
export * from './core.js';
export * from './editing/index.js';
export * from './files/index.js';
export * from './storage/index.js';
export * from './dialog/index.js';
export * from './define-element/index.js';
export * from './adapters/index.js';
export { matchesText } from './values/text-search.js';
export type {
  BindwellEventMap,
  ItemAddDetail,
  ItemDetail,
  ItemEditDetail,
  ItemReorderDetail,
  SelectionChangeDetail,
} from './items/events.js';
export type {
  CellPosition,
  CellRange,
  ColumnState,
  GridFileOptions,
  GridFilter,
  GroupPath,
} from './items/grid-types.js';
export type { RowInfo } from './items/rows/row.js';
