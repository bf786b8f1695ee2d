export * from './collection/index.js';
export * from './core.js';
export * from './data/index.js';
export * from './dialog/index.js';
export * from './component/index.js';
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
export type { RowInfo } from './items/row.js';
