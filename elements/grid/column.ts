import type { ElementProperties } from '../../src/base/two-way.js';
import { Site } from '../../src/binding/site.js';
import { BwElement } from '../../src/base/element.js';
import type { Listening } from '../../src/items/events.js';
import type { RowInfo } from '../../src/items/rows/row.js';
import { Templates } from '../../src/items/rows/templates.js';
import { toFault } from '../../src/store/diagnostics.js';

/** A dot between names is a step of the path. Any other, as in `Invoice no.` or `PM2.5`, is part of the heading. */
const inWords = (path: string): string =>
  path
    .replace(/(?<=\p{Ll})\p{Lu}(?=\p{Ll})/gu, (letter) => ' ' + letter.toLowerCase())
    .replace(path.includes(' ') ? /_+/g : /_+|(?<!\d)\.(?=.)|\.(?=\p{L})/gu, ' ')
    .trim()
    .replace(/^./, (letter) => letter.toUpperCase());

/**
 * Describes one column of the `<bw-grid>` that it is a child of. It shows nothing itself.
 *
 * @tag bw-column
 * @fires {CustomEvent<{ width: number }>} width-change - The user has resized the column. The width is in pixels.
 * @slot - A `<template>` for the cells, or several with `bw-when`. Its context is the item.
 * @slot header - A `<template>` for the header cell. Its context is the one around the column.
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
    renderCell: { attribute: false },
    isHidden: { type: Boolean, attribute: 'hidden' },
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
  /** Gives a cell's content as a node, text or a Lit template, in place of any `<template>`. */
  declare renderCell: ((item: Item, index: number, row: RowInfo) => unknown) | undefined;
  /** The `hidden` attribute, tracked. @internal */
  declare isHidden: boolean;
  /** @ignore */
  declare addEventListener: Listening<Item, 'addEventListener'>;
  /** @ignore */
  declare removeEventListener: Listening<Item, 'removeEventListener'>;

  /** @internal */
  readonly templates = new Templates(this);
  #site = new Site('');

  constructor() {
    super();
    this.sortable = this.editable = this.frozen = false;
  }

  /** Reports a fault once, however many cells have it. @internal */
  report(error: unknown): void {
    this.#site.report(toFault(error), this);
  }

  /** The header, or else the path in words: `unitPrice` and `unit_price` give "Unit price". @internal */
  get heading(): string {
    return this.header ?? inWords(this.path ?? '');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bw-column': BwColumn;
  }
}
