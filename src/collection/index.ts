export type { Sort } from './sort-order.js';
export type { PageReply, PageRequest } from './page-request.js';
export { paged, type Paged, type PagedOptions } from './paged.js';
export type { SortOrder } from './source.js';
export type { Total } from './total.js';
export { view, type View, type ViewGroup, type ViewOptions } from './view.js';
