import { setAttributes } from '../../src/base/attributes.js';
import type { Items } from '../../src/items/items.js';
import { effect } from '../../src/store/effects.js';
import { observable } from '../../src/store/observable.js';
import { raw } from '../../src/store/observer.js';
import { centerOf, type Box, type Point } from './boxes.js';
import type { Geometry } from './geometry.js';

/** A connector between the items with these keys. */
export interface CanvasLink {
  from: unknown;
  to: unknown;
}

export interface LinkOptions<Item> {
  items: Pick<Items<Item>, 'data' | 'rows'>;
  geometry: Geometry<Item>;
  /** Tracked. */
  links(): Iterable<CanvasLink> | null | undefined;
  /** Hears of a link's end that is no item's key. */
  onMissingEnd(key: unknown): void;
}

/** A curve leaves its side straight for at least this far. */
const LEAST_REACH = 20;

/** The middle of the side of a box that faces in a direction. */
const sideOf = (box: Box, direction: Point): Point => ({
  x: box.x + (box.width * (1 + direction.x)) / 2,
  y: box.y + (box.height * (1 + direction.y)) / 2,
});

/** The SVG path of a curve between the middles of the sides that face each other. */
function curveBetween(from: Box, to: Box): string {
  const dx = centerOf(to).x - centerOf(from).x;
  const dy = centerOf(to).y - centerOf(from).y;
  const isSideways = Math.abs(dx) - (from.width + to.width) / 2 >= Math.abs(dy) - (from.height + to.height) / 2;
  const heading = isSideways ? { x: Math.sign(dx), y: 0 } : { x: 0, y: Math.sign(dy) };
  const start = sideOf(from, heading);
  const end = sideOf(to, { x: -heading.x, y: -heading.y });
  const reach = Math.max(Math.abs(isSideways ? end.x - start.x : end.y - start.y) / 2, LEAST_REACH);
  const ahead = ({ x, y }: Point, by: number): string => `${x + heading.x * by} ${y + heading.y * by}`;
  return `M${start.x} ${start.y}C${ahead(start, reach)} ${ahead(end, -reach)} ${end.x} ${end.y}`;
}

/**
 * Draws the links into an SVG group. Each has an effect of its own, so that an item which moves redraws only its own
 * links. Returns the stop function.
 */
export function drawLinks<Item>(group: Element, options: LinkOptions<Item>): () => void {
  const { items, geometry } = options;
  const { data } = items;

  function boxOfEnd(key: unknown): Box | undefined {
    const index = data.shown.indexOf(raw(key));
    if (index >= 0) return geometry.boxOf(observable(data.shown.items[index]), items.rows.at(index));
    // An end that is only filtered out, or yet to be loaded, is no fault.
    if (data.isComplete && data.all.indexOf(raw(key)) < 0) options.onMissingEnd(key);
  }

  function drawLink(link: CanvasLink): () => void {
    const path = document.createElementNS('http://www.w3.org/2000/svg', 'path');
    path.setAttribute('part', 'link');
    group.append(path);
    return effect(() => {
      const from = boxOfEnd(link.from);
      const to = boxOfEnd(link.to);
      setAttributes(path, { d: from && to && curveBetween(from, to) });
    });
  }

  return effect(() => {
    const stops = Array.from(observable(options.links()) ?? [], drawLink);
    return () => {
      for (const stop of stops) stop();
      group.replaceChildren();
    };
  });
}
