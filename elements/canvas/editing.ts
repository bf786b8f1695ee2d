import type { ItemEditDetail } from '../../src/items/events.js';
import type { Items } from '../../src/items/items.js';
import { writePath } from '../../src/items/model/accessor.js';
import { inGesture } from '../../src/store/gesture.js';
import { observable } from '../../src/store/observable.js';
import { writeNumber } from '../../src/values/decimals.js';
import type { Box, Point } from './boxes.js';
import { COORDINATES, type Geometry } from './geometry.js';

/** Which edges a resize moves: -1 is the left or top one, and 1 the right or bottom one. */
export type Corner = Point;

export interface EditOptions<Item> {
  items: Pick<Items<Item>, 'data' | 'rows'>;
  geometry: Geometry<Item>;
  /** Asks the page, which may alter the changes. Says whether to make them. */
  allows(detail: ItemEditDetail<Item>): boolean;
  /** Runs writes that can bring no other item into view. */
  writeInView(write: () => void): void;
}

/** An item as it was when the edit began. */
interface Origin {
  box: Box;
  values: unknown[];
}

type Placement = Partial<Record<keyof Box, unknown>>;

const LEAST_SIZE = 8;

/** Keeps floating-point noise out of the model. */
const rounded = (value: number): number => Math.round(value * 100) / 100;

const moved = (box: Box, by: Point): Point => ({ x: rounded(box.x + by.x), y: rounded(box.y + by.y) });

function resized(box: Box, by: Point, corner: Corner): Box {
  const width = rounded(Math.max(box.width + corner.x * by.x, Math.min(LEAST_SIZE, box.width)));
  const height = rounded(Math.max(box.height + corner.y * by.y, Math.min(LEAST_SIZE, box.height)));
  const x = corner.x < 0 ? rounded(box.x + box.width - width) : box.x;
  const y = corner.y < 0 ? rounded(box.y + box.height - height) : box.y;
  return { x, y, width, height };
}

/** A coordinate that is a BigInt or a Decimal stays one. */
function inTypeOf(current: unknown, wanted: unknown): unknown {
  if (typeof wanted !== 'number') return wanted;
  return writeNumber(String(typeof current === 'bigint' ? Math.round(wanted) : wanted), current);
}

/** One move of some items or, given a corner, one resize. It is one step of undo. */
export class Edit<Item> {
  #options: EditOptions<Item>;
  #corner: Corner | undefined;
  /** By key, since the items may be replaced by copies meanwhile. */
  #origins = new Map<unknown, Origin>();

  constructor(options: EditOptions<Item>, keys: unknown[], corner?: Corner) {
    const { items, geometry } = options;
    const { data, rows } = items;
    this.#options = options;
    this.#corner = corner;
    for (const key of keys) {
      const index = data.shown.indexOf(key);
      if (!data.shown.has(index) || !data.isEnabledAt(index)) continue;
      const item = data.shown.items[index];
      this.#origins.set(key, { box: geometry.boxOf(item, rows.at(index)), values: geometry.valuesOf(item) });
    }
  }

  /** `by` is the whole distance so far, in the model's units. */
  update(by: Point): void {
    const corner = this.#corner;
    this.#placeAll(({ box }) => (corner ? resized(box, by, corner) : moved(box, by)));
  }

  cancel(): void {
    this.#placeAll(({ values: [x, y, width, height] }) => ({ x, y, width, height }));
  }

  #placeAll(placementFor: (origin: Origin) => Placement): void {
    const { data } = this.#options.items;
    const write = (): void =>
      inGesture(this, () => {
        for (const [key, origin] of this.#origins) {
          const index = data.shown.indexOf(key);
          if (index >= 0) this.#place(data.shown.items[index], placementFor(origin));
        }
      });
    // A single item is the one that the user holds. Others of a selection may be out of view, and come into it.
    if (this.#origins.size === 1) this.#options.writeInView(write);
    else write();
  }

  #place(item: Item, wanted: Placement): void {
    const { data } = this.#options.items;
    const changes = this.#changesFor(item, wanted);
    if (!Object.keys(changes).length || !this.#options.allows({ item: data.present(item), changes })) return;
    for (const path in changes) writePath(observable(item), path, changes[path], data.all.items);
  }

  /** The new values by path. A coordinate that a function reads cannot be written. */
  #changesFor(item: Item, wanted: Placement): Record<string, unknown> {
    const { geometry } = this.#options;
    const values = geometry.valuesOf(item);
    const changes: Record<string, unknown> = {};
    geometry.accessors.forEach((path, index) => {
      const name = COORDINATES[index];
      const differs = name in wanted && wanted[name] !== values[index];
      if (differs && typeof path === 'string') changes[path] = inTypeOf(values[index], wanted[name]);
    });
    return changes;
  }
}

export type StartEdit<Item> = (keys: unknown[], corner?: Corner) => Edit<Item>;
