import { clamp } from '../../src/base/attributes.js';
import { scaleOf } from '../../src/items/window/axis.js';
import { observable } from '../../src/store/observable.js';
import { centerOf, type Box, type Point } from './boxes.js';

const MIN_ZOOM = 0.1;
const MAX_ZOOM = 10;

export interface CameraOptions {
  /** The box that the plane is seen through, with the plane as its first child. Null before the first render. */
  viewport(): HTMLElement | null;
  /** Tracked. */
  zoom(): number;
  /** The user has zoomed. The owner keeps the zoom, and is to give this one from now on. */
  setZoom(zoom: number): void;
  /** The user has brought another part of the plane into view. */
  onPan(): void;
}

/** How far a view has to move along one axis, given how far a box's two ends are from the view's. */
function distanceToAlign(block: ScrollLogicalPosition, toStart: number, toEnd: number): number {
  if (block === 'start') return toStart;
  if (block === 'end') return toEnd;
  if (block === 'center') return (toStart + toEnd) / 2;
  return Math.min(toStart, Math.max(toEnd, 0));
}

/**
 * Which part of the plane is in view. It converts between three spaces:
 *
 *     model --- zoom, then pan ---> viewport --- the page's own transforms ---> screen
 */
export class Camera {
  #options: CameraOptions;
  /** Where the model's origin is drawn, in pixels from the viewport's corner. */
  #pan = observable({ x: 0, y: 0 });

  constructor(options: CameraOptions) {
    this.#options = options;
  }

  /** The zoom, made safe to divide by. Tracked. */
  get scale(): number {
    return clamp(Number(this.#options.zoom()) || 1, MIN_ZOOM, MAX_ZOOM);
  }

  /** The part of the model that is in view, or within `margin` pixels of it. */
  view(margin = 0): Box {
    const { clientWidth, clientHeight } = this.#viewport;
    const { scale } = this;
    return {
      x: (-this.#pan.x - margin) / scale,
      y: (-this.#pan.y - margin) / scale,
      width: (clientWidth + 2 * margin) / scale,
      height: (clientHeight + 2 * margin) / scale,
    };
  }

  /** The point of the model under a point of the screen. */
  toModel(pointer: Point): Point {
    const { left, top } = this.#viewport.getBoundingClientRect();
    const { scale } = this;
    const pageScale = this.#pageScale;
    return {
      x: ((pointer.x - left) / pageScale - this.#pan.x) / scale,
      y: ((pointer.y - top) / pageScale - this.#pan.y) / scale,
    };
  }

  /** Moves the plane by pixels of the viewport. */
  panBy(x: number, y: number): void {
    this.#pan.x += x;
    this.#pan.y += y;
    this.#options.onPan();
  }

  /** Moves the plane by what a pointer has moved on the screen. */
  dragBy(x: number, y: number): void {
    const pageScale = this.#pageScale;
    this.panBy(x / pageScale, y / pageScale);
  }

  /** Zooms as the user's act. What is under the pointer, or else in the middle, stays there. */
  zoomTo(wanted: number, pointer?: Point): void {
    const before = this.scale;
    const zoom = Number(clamp(wanted, MIN_ZOOM, MAX_ZOOM).toPrecision(4));
    if (zoom === before) return;
    const fixed = this.toModel(pointer ?? centerOf(this.#viewport.getBoundingClientRect()));
    this.panBy(fixed.x * (before - zoom), fixed.y * (before - zoom));
    this.#options.setZoom(zoom);
  }

  zoomBy(factor: number, pointer?: Point): void {
    this.zoomTo(this.scale * factor, pointer);
  }

  /** Pans to a box of the model, and aligns it on both axes as `scrollIntoView` would. */
  panTo(box: Box, block: ScrollLogicalPosition): void {
    const view = this.view();
    const { scale } = this;
    this.#pan.x -= scale * distanceToAlign(block, box.x - view.x, box.x + box.width - view.x - view.width);
    this.#pan.y -= scale * distanceToAlign(block, box.y - view.y, box.y + box.height - view.y - view.height);
  }

  /** Puts the plane where the pan and the zoom say. Tracked. */
  draw(): void {
    const transform = `translate(${this.#pan.x}px, ${this.#pan.y}px) scale(${this.scale})`;
    const plane = this.#options.viewport()?.firstElementChild as HTMLElement | undefined;
    plane?.style.setProperty('transform', transform);
  }

  get #viewport(): HTMLElement {
    return this.#options.viewport()!;
  }

  /** How much the page's own transforms enlarge the canvas. */
  get #pageScale(): number {
    return scaleOf(this.#viewport, true);
  }
}
