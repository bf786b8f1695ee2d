import type { Columns } from './columns.js';
import { isInBody, type CellAddress, type Line, type Lines } from './lines.js';

/** What the grid needs of the cursor that every element with items has. */
export interface ItemCursor {
  /** -1 where there are no items. Tracked. */
  readonly index: number;
  moveTo(index: number): void;
  /** The first enabled index from this one on, in a direction, or -1. */
  enabledFrom(index: number, direction: 1 | -1): number;
}

/** The index of a list of this length that is nearest to the given one. */
const within = (index: number, length: number): number => Math.max(0, Math.min(index, length - 1));

/** Answers which cell lies in some direction from another. It stops at the edges, so a distance may be infinite. */
export class CellNavigator<Item> {
  #columns: Columns;
  #lines: Lines<Item>;
  #itemCursor: ItemCursor;

  constructor(columns: Columns, lines: Lines<Item>, itemCursor: ItemCursor) {
    this.#columns = columns;
    this.#lines = lines;
    this.#itemCursor = itemCursor;
  }

  /** The cell this many columns after the given one, or before it for a negative distance. */
  across(from: CellAddress, distance: number): CellAddress {
    const { all } = this.#columns;
    const start = this.#columns.withId(from.columnId);
    return start ? { ...from, columnId: all[within(start.index + distance, all.length)].id } : from;
  }

  /**
   * The cell about this many lines below the given one, or above it for a negative distance. Disabled items are passed
   * over. Only a single step leads from the items into the head or the foot, and an infinite one goes to the first or last item.
   */
  down(from: CellAddress, distance: number): CellAddress {
    return { ...this.#lineBelow(from, distance), columnId: from.columnId };
  }

  #lineBelow(from: Line, distance: number): Line {
    if (isInBody(from.kind)) return this.#fromItem(from, distance);
    return from.kind === 'totals' ? this.#fromFoot(from, distance) : this.#fromHead(from, distance);
  }

  #fromFoot(from: Line, distance: number): Line {
    if (distance > 0 && Number.isFinite(distance)) return from;
    const lines = this.#lines;
    const index = this.#enabledNear(lines.itemCount + distance, distance);
    return index < 0 ? lines.head.at(-1)! : lines.itemAt(index);
  }

  #fromItem(from: Line, distance: number): Line {
    const lines = this.#lines;
    const found = lines.itemIndexOf(from);
    const start = found < 0 ? this.#itemCursor.index : found;
    const index = this.#enabledNear(start + distance, distance);
    if (distance === 1 && index <= start && lines.foot.length) return lines.foot[0];
    const leavesItems = index < 0 || (distance === -1 && index >= start);
    return leavesItems ? this.#headLineNear(lines.positionOfItem(start) + distance) : lines.itemAt(index);
  }

  #fromHead(from: Line, distance: number): Line {
    const lines = this.#lines;
    const position = lines.positionInHead(from.kind) + distance;
    const isStep = Number.isFinite(distance);
    if (isStep && position < lines.head.length) return this.#headLineNear(position);
    const index = this.#enabledNear(isStep ? 0 : distance, distance);
    return index < 0 ? this.#headLineNear(position) : lines.itemAt(index);
  }

  #headLineNear(position: number): Line {
    const { head } = this.#lines;
    return head[within(position, head.length)];
  }

  /** The enabled item at or beyond an index in the direction of travel, or else the nearest before it. -1 if none is. */
  #enabledNear(index: number, distance: number): number {
    const target = within(index, this.#lines.itemCount);
    const beyond = this.#itemCursor.enabledFrom(target, distance < 0 ? -1 : 1);
    return beyond >= 0 ? beyond : this.#itemCursor.enabledFrom(target, distance < 0 ? 1 : -1);
  }
}
