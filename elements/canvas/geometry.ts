import { Derived } from '../../src/base/derived.js';
import { emit } from '../../src/base/emit.js';
import { SizeObserver } from '../../src/base/size-observer.js';
import { toReader, writePath } from '../../src/items/model/accessor.js';
import type { Row } from '../../src/items/rows/row.js';
import { Signal } from '../../src/store/graph.js';
import { observable } from '../../src/store/observable.js';
import { finiteNumberOf, writeNumber } from '../../src/values/decimals.js';
import type { BwCanvas } from './canvas.js';

export interface Point {
  x: number;
  y: number;
}

/** In the model's units. */
export interface Box extends Point {
  width: number;
  height: number;
}

export const SIDES = ['x', 'y', 'width', 'height'] as const;

export const overlap = (a: Box, b: Box): boolean =>
  a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height;

export const boxBetween = (a: Point, b: Point): Box => ({
  x: Math.min(a.x, b.x),
  y: Math.min(a.y, b.y),
  width: Math.abs(a.x - b.x),
  height: Math.abs(a.y - b.y),
});

/** A coordinate that is a BigInt or a Decimal stays one. */
function inTypeOf(current: unknown, wanted: unknown): unknown {
  if (typeof wanted !== 'number') return wanted;
  return writeNumber(String(typeof current === 'bigint' ? Math.round(wanted) : wanted), current);
}

/** Reads and writes the place and size of items. */
export class Geometry<Item> {
  #canvas: BwCanvas<Item>;
  #readers = new Derived(() => this.accessors.map((accessor) => toReader(accessor)));
  #contentResized = new Signal();
  #sizes: SizeObserver;
  #followed = new WeakSet<Row<Item>>();

  constructor(canvas: BwCanvas<Item>) {
    this.#canvas = canvas;
    this.#sizes = new SizeObserver(canvas, () => this.#contentResized.trigger());
  }

  /** In the order of `SIDES`. */
  get accessors(): BwCanvas<Item>['itemX'][] {
    const { itemX, itemY, itemWidth, itemHeight } = this.#canvas;
    return [itemX, itemY, itemWidth, itemHeight];
  }

  /** What the item holds, in the order of `SIDES`. Tracked, if the item is observable. */
  valuesOf(item: Item): unknown[] {
    return this.#readers.value.map((read) => read(item));
  }

  /** Keeps the box of an item that is as large as its content up to date, for its links and handles. */
  followSize(row: Row<Item>): void {
    if (this.#followed.has(row)) return;
    this.#followed.add(row);
    this.#sizes.observe(row.element);
    row.own({ dispose: () => this.#sizes.unobserve(row.element) });
  }

  /** An item with no size of its own has that of its row, or none while it is not rendered. */
  boxOf(item: Item, row?: HTMLElement | null): Box {
    const [x = 0, y = 0, width, height] = this.valuesOf(item).map(finiteNumberOf);
    if (width === undefined || height === undefined) this.#contentResized.track();
    return { x, y, width: width ?? row?.offsetWidth ?? 0, height: height ?? row?.offsetHeight ?? 0 };
  }

  /** Offers the change as `item-edit`, and makes it unless that is cancelled. A function accessor has no way back. */
  edit(item: Item, wanted: Partial<Record<keyof Box, unknown>>): void {
    const values = this.valuesOf(item);
    const changes: Record<string, unknown> = {};
    this.accessors.forEach((path, index) => {
      const side = SIDES[index];
      if (!(side in wanted) || wanted[side] === values[index] || typeof path !== 'string') return;
      changes[path] = inTypeOf(values[index], wanted[side]);
    });
    const canvas = this.#canvas;
    if (
      !Object.keys(changes).length ||
      !emit(canvas, 'item-edit', { item: canvas.base.data.present(item), changes }, true)
    )
      return;
    for (const path in changes) writePath(observable(item), path, changes[path], canvas.base.data.all.items);
  }
}
