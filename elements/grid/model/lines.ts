import { ExtraRow } from '../../../src/collection/extra-row.js';
import type { Sequence } from '../../../src/collection/sequence.js';
import { Derived } from '../../../src/store/derived.js';

/** `draft` is the line in which the user types a new item. */
export type LineKind = 'header' | 'draft' | 'item' | 'group' | 'detail' | 'totals';

/** Whether lines of this kind scroll, and are among the shown items. The others stick to the top or the bottom. */
export const isInBody = (kind: LineKind): boolean => kind === 'item' || kind === 'group' || kind === 'detail';

/** What a feature's stage puts among the items. */
export class ExtraLine extends ExtraRow {
  readonly kind: 'group' | 'detail';

  constructor(kind: ExtraLine['kind']) {
    super();
    this.kind = kind;
  }
}

export const kindOfShown = (shown: unknown): LineKind => (shown instanceof ExtraLine ? shown.kind : 'item');

/** One line of the grid, whether or not it is rendered. */
export interface Line {
  readonly kind: LineKind;
  /** Which of the lines of its kind it is. For an item's line, that is the item's key. */
  readonly rowKey: unknown;
  /** Where its item was among those shown. It tells equal keys apart, and spares a search while nothing has moved. */
  readonly index?: number;
}

export interface CellAddress extends Line {
  readonly columnId: string;
}

const HEADER: Line = { kind: 'header', rowKey: undefined };
const DRAFT: Line = { kind: 'draft', rowKey: undefined };
const TOTALS: Line = { kind: 'totals', rowKey: undefined };

export interface LinesSource<Item> {
  shown(): Sequence<Item>;
  hasDraft(): boolean;
  hasTotals(): boolean;
}

/** The lines from top to bottom: the head, the body with a line for each shown item, and the foot. All reads are tracked. */
export class Lines<Item> {
  #source: LinesSource<Item>;
  #head = new Derived(() => (this.#source.hasDraft() ? [HEADER, DRAFT] : [HEADER]));
  #hasTotals = new Derived(() => this.#source.hasTotals());
  #foot = new Derived(() => (this.#hasTotals.value ? [TOTALS] : []));

  constructor(source: LinesSource<Item>) {
    this.#source = source;
  }

  /** The lines that stay above the items. */
  get head(): readonly Line[] {
    return this.#head.value;
  }

  /** The lines that stay below the items. */
  get foot(): readonly Line[] {
    return this.#foot.value;
  }

  /** How many lines the body has. */
  get itemCount(): number {
    return this.#source.shown().length;
  }

  get count(): number {
    return this.head.length + this.itemCount + this.foot.length;
  }

  itemAt(index: number): Line {
    const shown = this.#source.shown();
    return { kind: kindOfShown(shown.items[index]), rowKey: shown.keyAt(index), index };
  }

  /** Where a line's item is now among those shown. -1 if it has gone, and for a line of the head or the foot. */
  itemIndexOf({ kind, rowKey, index }: Line): number {
    if (!isInBody(kind)) return -1;
    const shown = this.#source.shown();
    return index !== undefined && shown.keyAt(index) === rowKey ? index : shown.indexOf(rowKey);
  }

  /** How many lines are above that of the item at this index. */
  positionOfItem(index: number): number {
    return this.head.length + index;
  }

  /** The line of this kind in the head or the foot, if there is one. */
  stickyLine(kind: LineKind): Line | undefined {
    return [...this.head, ...this.foot].find((line) => line.kind === kind);
  }

  /** How many lines are above the head's line of this kind. -1 if there is no such line. */
  positionInHead(kind: LineKind): number {
    return this.head.findIndex((line) => line.kind === kind);
  }
}
