import type { Sequence } from '../../../src/collection/sequence.js';
import { Derived } from '../../../src/store/derived.js';

/** `draft` is the line in which the user types a new item. */
export type LineKind = 'header' | 'draft' | 'item';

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

export interface LinesSource<Item> {
  shown(): Sequence<Item>;
  hasDraft(): boolean;
}

/** The lines from top to bottom: those of the head, then one for each item that is shown. All reads are tracked. */
export class Lines<Item> {
  #source: LinesSource<Item>;
  #head = new Derived(() => (this.#source.hasDraft() ? [HEADER, DRAFT] : [HEADER]));

  constructor(source: LinesSource<Item>) {
    this.#source = source;
  }

  /** The lines that stay above the items. */
  get head(): readonly Line[] {
    return this.#head.value;
  }

  get itemCount(): number {
    return this.#source.shown().length;
  }

  get count(): number {
    return this.head.length + this.itemCount;
  }

  itemAt(index: number): Line {
    return { kind: 'item', rowKey: this.#source.shown().keyAt(index), index };
  }

  /** Where a line's item is now among those shown. -1 if it has gone, and for a line of another kind. */
  itemIndexOf({ kind, rowKey, index }: Line): number {
    if (kind !== 'item') return -1;
    const shown = this.#source.shown();
    return index !== undefined && shown.keyAt(index) === rowKey ? index : shown.indexOf(rowKey);
  }

  /** How many lines are above that of the item at this index. */
  positionOfItem(index: number): number {
    return this.head.length + index;
  }

  /** How many lines are above the head's line of this kind. -1 if there is no such line. */
  positionInHead(kind: LineKind): number {
    return this.head.findIndex((line) => line.kind === kind);
  }
}
