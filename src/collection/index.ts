export type { Sort } from './order.js';
export { paged, type Paged, type PagedOptions, type PageReply, type PageRequest } from './paged.js';
export type { SortOrder } from './source.js';
export { view, type View, type ViewGroup, type ViewOptions } from './view.js';
