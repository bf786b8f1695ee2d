import { clamp } from '../../src/base/attributes.js';
import { hasCommandKey } from '../../src/items/input/keyboard.js';
import { swallowClick } from '../../src/items/input/reorder.js';
import type { Row } from '../../src/items/rows/row.js';
import type { BwCanvas } from './canvas.js';
import { Edit, type Corner } from './editing.js';
import { boxBetween, overlap, type Point } from './geometry.js';

/** A pointer has to move this far before a press is a drag. */
const SLACK = 3;

interface Drag {
  move(pointer: PointerEvent): void;
  end?(cancelled: boolean): void;
}

/** Turns presses into moves, resizes, rubber bands, pans and pinches. */
export class Pointers<Item> {
  #canvas: BwCanvas<Item>;
  /** Where each pointer that is down was last. */
  #down = new Map<number, Point>();
  #drag: Drag | undefined;

  constructor(canvas: BwCanvas<Item>) {
    this.#canvas = canvas;
  }

  press = (press: PointerEvent): void => {
    const canvas = this.#canvas;
    const row = canvas.base.rows.around(press.target);
    if (press.button > 1 || canvas.base.inactive || (row && canvas.base.hooks.isFromControl(press, row))) return;
    // Something that the page has put in a layer, and made to take the pointer.
    if (!row && !canvas.renderRoot.contains(press.target as Node) && press.target !== canvas.base.rows.container)
      return;
    this.#down.set(press.pointerId, press);
    if (this.#down.size === 1) return this.#follow(press, row);
    this.#drag?.end?.(true);
    this.#drag = this.#panning();
  };

  wheel = (event: WheelEvent): void => {
    const { camera } = this.#canvas;
    const unit = event.deltaMode ? 30 : 1;
    // A touchpad's pinch arrives as Ctrl and the wheel.
    if (hasCommandKey(event))
      camera.zoomTo(camera.scale * 2 ** clamp((-event.deltaY * unit) / 100, -0.25, 0.25), event);
    // Until the user has come into the canvas, the wheel is the page's.
    else if (this.#canvas.matches(':focus-within')) camera.panBy(-event.deltaX * unit, -event.deltaY * unit);
    else return;
    event.preventDefault();
  };

  #follow(press: PointerEvent, row: Row<Item> | undefined): void {
    const canvas = this.#canvas;
    const { ownerDocument } = canvas;
    const { viewport } = canvas.base;
    const listening = new AbortController();
    const on = <Type extends keyof DocumentEventMap>(type: Type, listener: (event: DocumentEventMap[Type]) => void) =>
      ownerDocument.addEventListener(type, listener, { capture: true, signal: listening.signal });
    const corner = (press.target as Element & { corner?: Corner }).corner;
    const end = (cancelled: boolean): void => {
      listening.abort();
      this.#down.clear();
      if (this.#drag) swallowClick(ownerDocument);
      else if (!cancelled && !row && !corner && !press.shiftKey && !hasCommandKey(press))
        canvas.base.selected.chooseAll([]);
      this.#drag = void this.#drag?.end?.(cancelled);
    };

    on('pointermove', (event) => {
      if (!this.#down.has(event.pointerId)) return;
      if (!this.#drag) {
        if (Math.hypot(event.x - press.x, event.y - press.y) < SLACK) return;
        viewport!.setPointerCapture(event.pointerId);
        this.#drag = this.#begin(press, row, corner);
      }
      this.#drag.move(event);
      this.#down.set(event.pointerId, event);
    });
    on('pointerup', ({ pointerId }) => this.#down.delete(pointerId) && !this.#down.size && end(false));
    on('pointercancel', () => end(true));
    on('keydown', (event) => {
      if (event.key !== 'Escape' || !this.#drag) return;
      event.preventDefault();
      end(true);
    });
    on('dragstart', (event) => event.preventDefault());
  }

  #begin(press: PointerEvent, row: Row<Item> | undefined, corner: Corner | undefined): Drag {
    const { movable } = this.#canvas;
    const { selected, data } = this.#canvas.base;
    if (press.button) return this.#panning();
    if (corner) return this.#editing(press, selected.keys, corner);
    if (row && movable && data.isEnabledAt(row.index)) {
      if (!row.selected) selected.choose(row.index, press.shiftKey || hasCommandKey(press) ? 'toggle' : 'replace');
      this.#canvas.base.cursor.moveTo(row.index);
      return this.#editing(press, selected.has(row.key) ? selected.keys : [row.key]);
    }
    return selected.isMultiple && press.pointerType !== 'touch' ? this.#banding(press) : this.#panning();
  }

  #editing(press: Point, keys: unknown[], corner?: Corner): Drag {
    const { camera } = this.#canvas;
    const { rows, data } = this.#canvas.base;
    const edit = new Edit(this.#canvas, keys, corner);
    const start = camera.toModel(press);
    // A layer of its own lets the browser move it without painting the others.
    const lifted = keys.length === 1 && !corner ? rows.at(data.shown.indexOf(keys[0]))?.element : undefined;
    lifted?.setAttribute('data-bw-moving', '');
    return {
      move(pointer) {
        const { x, y } = camera.toModel(pointer);
        edit.update({ x: x - start.x, y: y - start.y });
      },
      end(cancelled) {
        lifted?.removeAttribute('data-bw-moving');
        if (cancelled) edit.cancel();
      },
    };
  }

  #banding(press: PointerEvent): Drag {
    const canvas = this.#canvas;
    const { geometry } = canvas;
    const { camera } = canvas;
    const { data, rows } = canvas.base;
    const start = camera.toModel(press);
    return {
      move: (pointer) => (canvas.band = boxBetween(start, camera.toModel(pointer))),
      end(cancelled) {
        const { band } = canvas;
        canvas.band = undefined;
        if (cancelled || !band) return;
        const isInside = (item: Item, index: number): boolean =>
          overlap(band, geometry.boxOf(item, rows.at(index)?.element));
        const indexes = data.shown.items.flatMap((item, index) => (isInside(item, index) ? index : []));
        canvas.base.selected.chooseAll(indexes, press.shiftKey || hasCommandKey(press));
        if (!indexes.length) return;
        canvas.base.cursor.moveTo(indexes[0]);
        canvas.focus({ preventScroll: true });
      },
    };
  }

  #panning(): Drag {
    const { camera } = this.#canvas;
    return {
      move: (pointer) => {
        const before = this.#down.get(pointer.pointerId)!;
        const other = [...this.#down.values()].find((point) => point !== before);
        if (!other) return camera.dragBy(pointer.x - before.x, pointer.y - before.y);
        const gapTo = (point: Point): number => Math.hypot(point.x - other.x, point.y - other.y) || 1;
        camera.dragBy((pointer.x - before.x) / 2, (pointer.y - before.y) / 2);
        camera.zoomTo((camera.scale * gapTo(pointer)) / gapTo(before), {
          x: (pointer.x + other.x) / 2,
          y: (pointer.y + other.y) / 2,
        });
      },
    };
  }
}
