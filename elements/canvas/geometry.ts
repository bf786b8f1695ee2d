import { SizeObserver } from '../../src/base/size-observer.js';
import { toReader, type Accessor } from '../../src/items/model/accessor.js';
import type { Row } from '../../src/items/rows/row.js';
import { Derived } from '../../src/store/derived.js';
import { Signal } from '../../src/store/graph.js';
import { finiteNumberOf } from '../../src/values/number-values.js';
import type { Box } from './boxes.js';

/** The four numbers that place an item. Every list of accessors or values here is in this order. */
export const COORDINATES = ['x', 'y', 'width', 'height'] as const;

export interface GeometryOptions<Item> {
  /** An element in the rows' document, whose window reports their sizes. */
  element: Element;
  /** Tracked. */
  accessors(): Accessor<Item>[];
  /** Hears of a coordinate that cannot be used. */
  onNotANumber(item: Item, coordinate: string, value: unknown): void;
}

const pixels = (size: number | undefined): string => (size === undefined ? '' : `${size}px`);

/** Reads the place and size of items, in the model's units, and puts their rows there. */
export class Geometry<Item> {
  #options: GeometryOptions<Item>;
  #readers = new Derived(() => this.accessors.map((accessor) => toReader(accessor)));
  #contentResized = new Signal();
  #sizes: SizeObserver;
  #followed = new WeakSet<Row<Item>>();

  constructor(options: GeometryOptions<Item>) {
    this.#options = options;
    this.#sizes = new SizeObserver(options.element, () => this.#contentResized.trigger());
  }

  get accessors(): Accessor<Item>[] {
    return this.#options.accessors();
  }

  /** Whether a write to a field of this name may move or resize an item. */
  mayRead(key: unknown): boolean {
    return this.accessors.some((accessor) => typeof accessor !== 'string' || accessor.includes(String(key)));
  }

  /** What the item holds. Tracked, if the item is observable. */
  valuesOf(item: Item): unknown[] {
    return this.#readers.value.map((read) => read(item));
  }

  /** An item with no size of its own has that of its row, or none while it is not rendered. */
  boxOf(item: Item, row?: Row<Item>): Box {
    const [x = 0, y = 0, width, height] = this.valuesOf(item).map(finiteNumberOf);
    if (width === undefined || height === undefined) this.#contentResized.track();
    return { x, y, width: width ?? row?.element.offsetWidth ?? 0, height: height ?? row?.element.offsetHeight ?? 0 };
  }

  /** Gives a row the place and size of its item. Tracked. */
  place(row: Row<Item>): void {
    const values = this.valuesOf(row.item);
    const numbers = values.map(finiteNumberOf);
    const [x = 0, y = 0, width, height] = numbers;
    const { style } = row.element;
    style.transform = `translate(${x}px, ${y}px)`;
    style.width = pixels(width);
    style.height = pixels(height);
    if (width === undefined || height === undefined) this.#followSize(row);
    const faulty = COORDINATES.findIndex((name, index) => {
      const isSizeLeftOut = (name === 'width' || name === 'height') && values[index] == null;
      return numbers[index] === undefined && !isSizeLeftOut;
    });
    if (faulty >= 0) this.#options.onNotANumber(row.item, COORDINATES[faulty], values[faulty]);
  }

  /** Keeps the box of an item that is as large as its content up to date, for its links and handles. */
  #followSize(row: Row<Item>): void {
    if (this.#followed.has(row)) return;
    this.#followed.add(row);
    this.#sizes.observe(row.element);
    row.own({ dispose: () => this.#sizes.unobserve(row.element) });
  }
}
