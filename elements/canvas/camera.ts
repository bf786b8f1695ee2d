import { clamp } from '../../src/base/attributes.js';
import { emit } from '../../src/base/emit.js';
import { scaleOf } from '../../src/items/window/axis.js';
import { VirtualWindow, type WindowHost } from '../../src/items/window/virtual-window.js';
import { observable } from '../../src/store/observable.js';
import { onWrite } from '../../src/store/observer.js';
import { afterEffects } from '../../src/store/scheduler.js';
import type { BwCanvas } from './canvas.js';
import { overlap, type Box, type Point } from './geometry.js';

const ZOOM_RANGE = [0.1, 10] as const;
/** Rows this many pixels outside the view are kept, for content that is larger than its box. */
const OVERSCAN = 200;

/** The canvas's window: which part of the plane is in view, and so which rows exist. */
export class Camera<Item> extends VirtualWindow<Item> {
  /** Where the model's origin is drawn, in pixels from the viewport's corner. */
  readonly pan = observable({ x: 0, y: 0 });
  /** While true, writes are known to be to rows that exist, and cause no search of the other items. */
  isEditing = false;
  #canvas: BwCanvas<Item>;
  #stopHearing: (() => void) | undefined;
  #isDue = false;

  constructor(canvas: BwCanvas<Item>, host: WindowHost<Item>) {
    super(host);
    this.#canvas = canvas;
  }

  /** `zoom`, made safe to divide by. */
  get scale(): number {
    return clamp(+this.#canvas.zoom || 1, ...ZOOM_RANGE);
  }

  override get columns(): number {
    return 1;
  }

  override get pageSize(): number {
    return 1;
  }

  /** The point of the model under a pointer. */
  toModel(pointer: Point): Point {
    const { left, top } = this.#canvas.base.viewport!.getBoundingClientRect();
    const { pan, scale } = this;
    const outer = this.#outerScale;
    return { x: ((pointer.x - left) / outer - pan.x) / scale, y: ((pointer.y - top) / outer - pan.y) / scale };
  }

  /** Pans by what a pointer has moved on the screen. */
  dragBy(x: number, y: number): void {
    const outer = this.#outerScale;
    this.panBy(x / outer, y / outer);
  }

  panBy(x: number, y: number): void {
    this.pan.x += x;
    this.pan.y += y;
    this.updateSoon();
  }

  /** Zooms as the user's act. What is under the pointer, or else in the middle, stays there. */
  zoomTo(zoom: number, pointer?: Point): void {
    const { x, y, width, height } = this.#canvas.base.viewport!.getBoundingClientRect();
    const fixed = this.toModel(pointer ?? { x: x + width / 2, y: y + height / 2 });
    const before = this.scale;
    zoom = +clamp(zoom, ...ZOOM_RANGE).toPrecision(4);
    if (zoom === before) return;
    this.#canvas.zoom = zoom;
    this.panBy(fixed.x * (before - zoom), fixed.y * (before - zoom));
    emit(this.#canvas, 'zoom-change', { zoom });
  }

  updateSoon(): void {
    if (this.#isDue || !this.#stopHearing) return;
    this.#isDue = true;
    afterEffects(() => {
      this.#isDue = false;
      if (this.#stopHearing) this.update();
    });
  }

  override update(): void {
    const { geometry } = this.#canvas;
    const { rows, data } = this.#canvas.base;
    const { shown } = data;
    // An item that has no row has no proxy either, so its coordinates are heard by their names.
    this.#stopHearing ??= onWrite((write) => {
      if (this.isEditing || !('key' in write)) return;
      const isCoordinate = geometry.accessors.some(
        (path) => typeof path !== 'string' || path.includes(String(write.key)),
      );
      if (isCoordinate && this.isVirtual) this.updateSoon();
    });
    if (!this.isVirtual) return rows.show(0, shown.length);
    const view = this.#view(OVERSCAN);
    const wants = (index: number): boolean =>
      shown.has(index) &&
      (overlap(view, geometry.boxOf(shown.items[index])) ||
        (rows.pinned.size > 0 && rows.pinned.has(shown.keyAt(index))));
    rows.show(0, shown.length, wants);
  }

  protected override bringIntoView(index: number, block: ScrollLogicalPosition): void {
    const { geometry } = this.#canvas;
    const { data, rows } = this.#canvas.base;
    if (!data.shown.has(index)) return;
    const box = geometry.boxOf(data.shown.items[index], rows.at(index)?.element);
    const view = this.#view(0);
    const distance = (toStart: number, toEnd: number): number =>
      ({ start: toStart, end: toEnd, center: (toStart + toEnd) / 2, nearest: Math.min(toStart, Math.max(toEnd, 0)) })[
        block
      ];
    this.pan.x -= this.scale * distance(box.x - view.x, box.x + box.width - view.x - view.width);
    this.pan.y -= this.scale * distance(box.y - view.y, box.y + box.height - view.y - view.height);
    this.update();
    this.draw();
  }

  override stop(): void {
    this.#stopHearing = void this.#stopHearing?.();
  }

  /** Puts the plane where the pan and the zoom say. Tracked. */
  draw(): void {
    const { pan, scale } = this;
    const transform = `translate(${pan.x}px, ${pan.y}px) scale(${scale})`;
    this.#canvas.base.viewport?.querySelector('div')!.style.setProperty('transform', transform);
  }

  get #outerScale(): number {
    return scaleOf(this.#canvas.base.viewport!, true);
  }

  #view(margin: number): Box {
    const { clientWidth, clientHeight } = this.#canvas.base.viewport!;
    const { pan, scale } = this;
    const [x, y] = [-pan.x - margin, -pan.y - margin];
    return {
      x: x / scale,
      y: y / scale,
      width: (clientWidth + 2 * margin) / scale,
      height: (clientHeight + 2 * margin) / scale,
    };
  }
}
