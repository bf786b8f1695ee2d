import { Signal } from '../../../src/store/graph.js';
import type { Column } from './column.js';
import type { Columns } from './columns.js';
import { isInBody, type CellAddress, type Line, type LineKind, type Lines } from './lines.js';
import { CellNavigator, type ItemCursor } from './navigator.js';

/** The cell that the keyboard is at. The items' own cursor knows the item; this adds the column and the head. */
export class CellCursor<Item> {
  readonly navigator: CellNavigator<Item>;
  #columns: Columns;
  #lines: Lines<Item>;
  #itemCursor: ItemCursor;
  #moved = new Signal();
  #kind: LineKind = 'item';
  /** The column as it was when the cursor came to it. */
  #column: Column | undefined;

  constructor(columns: Columns, lines: Lines<Item>, itemCursor: ItemCursor) {
    this.navigator = new CellNavigator(columns, lines, itemCursor);
    this.#columns = columns;
    this.#lines = lines;
    this.#itemCursor = itemCursor;
  }

  /** The kind of its line. Tracked. */
  get kind(): LineKind {
    return this.line.kind;
  }

  /** While there is no line of the kind that it went to, it is in the header. Tracked. */
  get line(): Line {
    this.#moved.track();
    const lines = this.#lines;
    if (isInBody(this.#kind) && lines.itemCount > 0) return lines.itemAt(this.#itemCursor.index);
    return lines.stickyLine(this.#kind) ?? lines.head[0];
  }

  /** It follows its column, and stays in place when that goes. Tracked. */
  get column(): Column | undefined {
    this.#moved.track();
    const { all } = this.#columns;
    if (!this.#column) return all[0];
    return this.#columns.withId(this.#column.id) ?? all[this.#column.index] ?? all.at(-1);
  }

  moveTo(address: CellAddress): void {
    const index = this.#lines.itemIndexOf(address);
    if (index >= 0) this.#itemCursor.moveTo(index);
    this.#kind = address.kind;
    this.#column = this.#columns.withId(address.columnId) ?? this.#column;
    this.#moved.trigger();
  }
}
