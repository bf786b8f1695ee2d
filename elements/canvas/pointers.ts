import { clamp } from '../../src/base/attributes.js';
import { followDrag, type Drag, type DragOptions } from '../../src/base/drag-session.js';
import { hasCommandKey } from '../../src/base/key-map.js';
import type { Items } from '../../src/items/items.js';
import type { Row } from '../../src/items/rows/row.js';
import { observable } from '../../src/store/observable.js';
import { overlap, type Box } from './boxes.js';
import type { Camera } from './camera.js';
import { bandDrag, editDrag, panDrag } from './drags.js';
import type { Corner, StartEdit } from './editing.js';
import type { Geometry } from './geometry.js';
import { cornerOf } from './overlays.js';

export interface PointerOptions<Item> {
  items: Pick<
    Items<Item>,
    'data' | 'rows' | 'selected' | 'cursor' | 'hooks' | 'inactive' | 'viewport' | 'hasFocus' | 'focusTarget'
  >;
  camera: Camera;
  geometry: Geometry<Item>;
  isMovable(): boolean;
  startEdit: StartEdit<Item>;
}

/** A pointer has to move this many pixels before a press is a drag. */
const THRESHOLD = 3;
const MIDDLE_BUTTON = 1;
/** For a wheel that counts in lines. */
const PIXELS_PER_LINE = 30;
/** This many pixels of the wheel double the zoom, but one event counts for no more than `MAX_ZOOM_PIXELS`. */
const PIXELS_TO_DOUBLE = 100;
const MAX_ZOOM_PIXELS = 25;

const addsToSelection = (press: PointerEvent): boolean => press.shiftKey || hasCommandKey(press);

/** Decides what a press or the wheel means: a move, a resize, a rubber band, a pan or a zoom. */
export class Pointers<Item> {
  #options: PointerOptions<Item>;
  /** The last event of each pointer that is down. */
  #lastSeen = new Map<number, PointerEvent>();
  /** Cancels what those pointers are doing. */
  #gesture = new AbortController();
  #state = observable<{ band?: Box }>({ band: undefined });

  constructor(options: PointerOptions<Item>) {
    this.#options = options;
  }

  /** The rubber band, while there is one. Tracked. */
  get band(): Box | undefined {
    return this.#state.band;
  }

  readonly press = (press: PointerEvent): void => {
    const { items } = this.#options;
    const row = items.rows.around(press.target);
    const isOurs = row ? !items.hooks.isFromControl(press, row) : this.#isOwnPart(press.target as Node);
    if (!isOurs || items.inactive || press.button > MIDDLE_BUTTON) return;
    if (this.#lastSeen.size) return this.#startPinch(press);
    const corner = cornerOf(press.target!);
    this.#follow(press, {
      threshold: THRESHOLD,
      capture: items.viewport!,
      start: () => this.#dragFor(press, row, corner),
      tap() {
        if (!row && !corner && !addsToSelection(press)) items.selected.chooseAll([]);
      },
    });
  };

  readonly wheel = (event: WheelEvent): void => {
    const { camera } = this.#options;
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE;
    // A touchpad's pinch arrives as Ctrl and the wheel.
    if (hasCommandKey(event)) {
      const pixels = clamp(-event.deltaY * unit, -MAX_ZOOM_PIXELS, MAX_ZOOM_PIXELS);
      camera.zoomBy(2 ** (pixels / PIXELS_TO_DOUBLE), event);
      event.preventDefault();
    } else if (this.#options.items.hasFocus) {
      // Until the user has come into the canvas, the wheel scrolls the page.
      camera.panBy(-event.deltaX * unit, -event.deltaY * unit);
      event.preventDefault();
    }
  };

  /** False for something that the page has put in a layer, and made to take the pointer. */
  #isOwnPart(target: Node): boolean {
    const { viewport, rows } = this.#options.items;
    return viewport!.contains(target) || target === rows.container;
  }

  /** Follows one pointer, and keeps `#lastSeen` up to date with it. */
  #follow(press: PointerEvent, options: DragOptions): void {
    const lastSeen = this.#lastSeen;
    lastSeen.set(press.pointerId, press);
    followDrag(press, this.#options.items.viewport!.ownerDocument, {
      ...options,
      signal: this.#gesture.signal,
      start() {
        const drag = options.start();
        const move = (pointer: PointerEvent): void => {
          drag.move(pointer);
          lastSeen.set(pointer.pointerId, pointer);
        };
        return { ...drag, move };
      },
      cleanUp: () => lastSeen.delete(press.pointerId),
    });
  }

  /** Another finger has come down. What the first was doing is taken back, and all of them now move the view. */
  #startPinch(press: PointerEvent): void {
    const pointers = new Map(this.#lastSeen).set(press.pointerId, press);
    this.#gesture.abort();
    this.#gesture = new AbortController();
    for (const pointer of pointers.values()) this.#follow(pointer, { start: () => this.#pan() });
  }

  #dragFor(press: PointerEvent, row: Row<Item> | undefined, corner: Corner | undefined): Drag {
    const { items, camera, startEdit } = this.#options;
    const { selected, data } = items;
    if (press.button === MIDDLE_BUTTON) return this.#pan();
    if (corner) return editDrag(camera, press, startEdit(selected.keys, corner));
    if (row && this.#options.isMovable() && data.isEnabledAt(row.index)) return this.#moveItems(press, row);
    if (!selected.isMultiple || press.pointerType === 'touch') return this.#pan();
    return bandDrag(camera, press, {
      show: (band) => {
        this.#state.band = band;
      },
      select: (band) => this.#selectIn(band, addsToSelection(press)),
    });
  }

  #pan(): Drag {
    return panDrag(this.#options.camera, this.#lastSeen);
  }

  /** Selects the item that is held, and moves it with the rest of the selection. */
  #moveItems(press: PointerEvent, row: Row<Item>): Drag {
    const { items, camera, startEdit } = this.#options;
    const { selected, cursor } = items;
    if (!row.selected) selected.choose(row.index, addsToSelection(press) ? 'toggle' : 'replace');
    cursor.moveTo(row.index);
    const keys = selected.has(row.key) ? selected.keys : [row.key];
    return editDrag(camera, press, startEdit(keys), keys.length === 1 ? row.element : undefined);
  }

  #selectIn(band: Box, keepsOthers: boolean): void {
    const { items, geometry } = this.#options;
    const indexes = items.data.shown.items.flatMap((item, index) =>
      overlap(band, geometry.boxOf(item, items.rows.at(index))) ? [index] : [],
    );
    items.selected.chooseAll(indexes, keepsOthers);
    if (!indexes.length) return;
    items.cursor.moveTo(indexes[0]);
    items.focusTarget?.focus({ preventScroll: true });
  }
}
