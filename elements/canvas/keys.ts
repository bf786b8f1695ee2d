import { translate } from '../../src/store/settings.js';
import { hasCommandKey } from '../../src/items/input/keyboard.js';
import type { Row } from '../../src/items/rows/row.js';
import type { BwCanvas } from './canvas.js';
import { Edit } from './editing.js';
import type { Point } from './geometry.js';

const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** Zooms, and pans when no item has the focus. Says whether the key was handled. */
export function handleViewKey<Item>({ camera }: BwCanvas<Item>, event: KeyboardEvent, pans: boolean): boolean {
  const arrow = ARROWS[event.key];
  const zoom = { '+': camera.scale * 1.25, '=': camera.scale * 1.25, '-': camera.scale / 1.25, 0: 1 }[event.key];
  // With Ctrl these zoom the page.
  if (hasCommandKey(event) || event.altKey) return false;
  if (zoom) camera.zoomTo(zoom);
  else if (arrow && pans) camera.panBy(-40 * arrow.x, -40 * arrow.y);
  else return false;
  return true;
}

/** Moves or resizes the selection, or the focused item if that is no part of it. Says whether the key was handled. */
export function handleEditKey<Item>(canvas: BwCanvas<Item>, event: KeyboardEvent, row: Row<Item>): boolean {
  const arrow = ARROWS[event.key];
  const resizes = event.altKey;
  if (!arrow || hasCommandKey(event) || !(resizes ? canvas.resizable : canvas.movable)) return false;
  const step = event.shiftKey ? 10 : 1;
  const edit = new Edit(
    canvas,
    row.selected ? canvas.base.selected.keys : [row.key],
    resizes ? { x: 1, y: 1 } : undefined,
  );
  edit.update({ x: arrow.x * step, y: arrow.y * step });
  canvas.camera.reveal(row.index);
  const box = canvas.geometry.boxOf(row.item, row.element);
  canvas.base.announce(translate('placed', 'At {x}, {y}; {width} by {height}', { ...box }));
  return true;
}
