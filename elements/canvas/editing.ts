import { inGesture } from '../../src/store/gesture.js';
import type { BwCanvas } from './canvas.js';
import type { Box, Point } from './geometry.js';

/** Which edges a resize moves: -1 is the left or top one, and 1 the right or bottom one. */
export type Corner = Point;

const LEAST_SIZE = 8;

/** Keeps floating-point noise out of the model. */
const rounded = (value: number): number => Math.round(value * 100) / 100;

function reshape(box: Box, by: Point, corner: Corner | undefined): Partial<Box> {
  if (!corner) return { x: rounded(box.x + by.x), y: rounded(box.y + by.y) };
  const width = rounded(Math.max(box.width + corner.x * by.x, Math.min(LEAST_SIZE, box.width)));
  const height = rounded(Math.max(box.height + corner.y * by.y, Math.min(LEAST_SIZE, box.height)));
  const x = corner.x < 0 ? rounded(box.x + box.width - width) : box.x;
  const y = corner.y < 0 ? rounded(box.y + box.height - height) : box.y;
  return { x, y, width, height };
}

/** One move or resize of some items, from where they were when it began. It is one step of undo. */
export class Edit<Item> {
  #canvas: BwCanvas<Item>;
  #corner: Corner | undefined;
  /** By key, since the items may be replaced by copies meanwhile. */
  #origins = new Map<unknown, { box: Box; values: unknown[] }>();

  constructor(canvas: BwCanvas<Item>, keys: unknown[], corner?: Corner) {
    const { geometry } = canvas;
    const { data, rows } = canvas.base;
    this.#canvas = canvas;
    this.#corner = corner;
    for (const key of keys) {
      const index = data.shown.indexOf(key);
      if (!data.shown.has(index) || !data.isEnabledAt(index)) continue;
      const item = data.shown.items[index];
      this.#origins.set(key, { box: geometry.boxOf(item, rows.at(index)?.element), values: geometry.valuesOf(item) });
    }
  }

  /** `by` is the whole distance so far, in the model's units. */
  update(by: Point): void {
    this.#apply(({ box }) => reshape(box, by, this.#corner));
  }

  cancel(): void {
    this.#apply(({ values: [x, y, width, height] }) => ({ x, y, width, height }));
  }

  #apply(change: (origin: { box: Box; values: unknown[] }) => Partial<Record<keyof Box, unknown>>): void {
    const { geometry } = this.#canvas;
    const { camera } = this.#canvas;
    const { data } = this.#canvas.base;
    // Others of a selection may be out of view, and come into it.
    camera.isEditing = this.#origins.size === 1;
    inGesture(this, () => {
      for (const [key, origin] of this.#origins) {
        const index = data.shown.indexOf(key);
        if (index >= 0) geometry.edit(data.shown.items[index], change(origin));
      }
    });
    camera.isEditing = false;
  }
}
