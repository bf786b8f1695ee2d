import type { ItemData } from '../model/item-data.js';
import type { Rows } from '../rows/rows.js';

export type Orientation = 'vertical' | 'horizontal' | 'wrap';

/** What a window needs of its element. */
export interface WindowHost<Item> {
  readonly element: HTMLElement;
  readonly viewport: HTMLElement | null;
  readonly data: ItemData<Item>;
  readonly rows: Rows<Item>;
  readonly orientation: Orientation;
  readonly virtualizes: boolean;
  readonly followsEnd: boolean;
  readonly showsRows: boolean;
}

/**
 * Why a window is updated.
 * - `scroll`: the view has moved. If the rows still cover it, there is nothing to do.
 * - `render`: the items or a size have changed, so the rows are rendered in any case.
 * - `settle`: scrolling has come to rest, so the scrollbar is also put where it belongs. That would stop a fling.
 */
export type UpdateReason = 'scroll' | 'render' | 'settle';
