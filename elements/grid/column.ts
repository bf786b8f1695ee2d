import type { ElementProperties } from '../../src/base/two-way.js';
import { BwElement } from '../../src/base/element.js';
import type { Listening } from '../../src/items/events.js';
import type { Accessor } from '../../src/items/model/accessor.js';
import type { RowInfo } from '../../src/items/rows/row.js';

/** The key of a tracked property that follows the `hidden` attribute, since the browser's own is not tracked. */
export const IS_HIDDEN = /* @__PURE__ */ Symbol('is hidden');

/**
 * Describes one column of the `<bw-grid>` that it is a child of. It shows nothing itself.
 *
 * @tag bw-column
 * @fires {CustomEvent<{ width: number }>} width-change - The user has resized the column. The width is in pixels.
 * @slot - A `<template>` for the cells, or several with `bw-when`. Its context is the item.
 * @slot header - A `<template>` for the header cell. Its context is the one around the column.
 * @slot editor - A `<template>` with a control of your own to edit a cell, bound to `$edit.value`.
 */
export class BwColumn<Item = unknown> extends BwElement {
  /** @internal */
  static override properties: ElementProperties = {
    path: {},
    header: {},
    type: {},
    format: {},
    width: { twoWay: 'width-change' },
    sortable: { type: Boolean },
    editable: { type: Boolean },
    frozen: { type: Boolean },
    filterable: { type: Boolean },
    total: {},
    options: {},
    optionKey: { attribute: 'option-key' },
    optionLabel: { attribute: 'option-label' },
    renderCell: { attribute: false },
    [IS_HIDDEN]: { type: Boolean, attribute: 'hidden' },
  };

  /** The field that it shows, sorts by and edits, such as `address.city`. */
  declare path: string | undefined;
  /** The heading. The default is made from the path. */
  declare header: string | undefined;
  /** `text`, `boolean`, or the name of a converter: `number`, `currency`, `percent`, `date`, or one of your own. */
  declare type: string | undefined;
  /** The converter's argument: a number of digits, a currency, a date style or, as a property, `Intl` options. */
  declare format: string | number | object | undefined;
  /** Pixels, a CSS length, or a share of the spare room such as `2fr`. The default is `1fr`. */
  declare width: string | number | undefined;
  /** Lets the user sort by it. */
  declare sortable: boolean;
  /** Lets the user edit its cells. */
  declare editable: boolean;
  /** Puts it before the other columns, and keeps it in view while they scroll. */
  declare frozen: boolean;
  /** Gives its header a filter that suits its values. */
  declare filterable: boolean;
  /** What the totals row and each group's row show for it. */
  declare total: 'sum' | 'mean' | 'min' | 'max' | 'count' | ((values: unknown[], items: Item[]) => unknown) | undefined;
  /** The choices that its editor offers. The attribute takes JSON. */
  declare options: Iterable<unknown> | string | null | undefined;
  /** What a chosen option writes to the item: a path, or a function. The default is the option itself. */
  declare optionKey: Accessor<unknown> | undefined;
  /** An option's text, which the cells show too: a path, or a function. */
  declare optionLabel: Accessor<unknown> | undefined;
  /** Gives a cell's content as a node, text or a Lit template, in place of any `<template>`. */
  declare renderCell: ((item: Item, index: number, row: RowInfo) => unknown) | undefined;
  /** @internal */
  declare [IS_HIDDEN]: boolean;
  /** @ignore */
  declare addEventListener: Listening<Item, 'addEventListener'>;
  /** @ignore */
  declare removeEventListener: Listening<Item, 'removeEventListener'>;

  constructor() {
    super();
    this.sortable = false;
    this.editable = false;
    this.frozen = false;
    this.filterable = false;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bw-column': BwColumn;
  }
}
