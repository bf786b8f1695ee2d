import type { Drag } from '../../src/base/drag-session.js';
import { boxBetween, type Box, type Point } from './boxes.js';
import type { Camera } from './camera.js';
import type { Edit } from './editing.js';

/** Moves or resizes items. `lifted` is the row of an item that moves alone. */
export function editDrag<Item>(camera: Camera, press: Point, edit: Edit<Item>, lifted?: Element): Drag {
  const start = camera.toModel(press);
  // The styles give such a row a layer of its own, so that the browser can move it without painting the others.
  lifted?.setAttribute('data-bw-moving', '');
  return {
    move(pointer) {
      const { x, y } = camera.toModel(pointer);
      edit.update({ x: x - start.x, y: y - start.y });
    },
    end(isCancelled) {
      lifted?.removeAttribute('data-bw-moving');
      if (isCancelled) edit.cancel();
    },
  };
}

export interface BandOptions {
  show(band: Box | undefined): void;
  select(band: Box): void;
}

/** Draws a rubber band, and selects by it on release. */
export function bandDrag(camera: Camera, press: Point, options: BandOptions): Drag {
  const start = camera.toModel(press);
  let band: Box | undefined;
  return {
    move(pointer) {
      band = boxBetween(start, camera.toModel(pointer));
      options.show(band);
    },
    end(isCancelled) {
      options.show(undefined);
      if (band && !isCancelled) options.select(band);
    },
  };
}

/** Pans with one pointer, and pinches with two. `lastSeen` has each pointer that is down, as it was before this move. */
export function panDrag(camera: Camera, lastSeen: ReadonlyMap<number, Point>): Drag {
  return {
    move(pointer) {
      const before = lastSeen.get(pointer.pointerId)!;
      const other = [...lastSeen.values()].find((point) => point !== before);
      if (other) pinch(camera, before, pointer, other);
      else camera.dragBy(pointer.x - before.x, pointer.y - before.y);
    },
  };
}

/** One finger has moved while the other stood still. What is midway between them stays there. */
function pinch(camera: Camera, from: Point, to: Point, still: Point): void {
  const gapTo = (point: Point): number => Math.hypot(point.x - still.x, point.y - still.y) || 1;
  const middle = { x: (to.x + still.x) / 2, y: (to.y + still.y) / 2 };
  camera.dragBy((to.x - from.x) / 2, (to.y - from.y) / 2);
  camera.zoomBy(gapTo(to) / gapTo(from), middle);
}
