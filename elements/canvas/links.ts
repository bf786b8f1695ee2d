import { parseJsonAttribute } from '../../src/binding/json-attribute.js';
import { Site } from '../../src/binding/site.js';
import { setAttributes } from '../../src/base/attributes.js';
import { effect } from '../../src/store/effects.js';
import { observable } from '../../src/store/observable.js';
import { raw } from '../../src/store/observer.js';
import type { BwCanvas } from './canvas.js';
import type { Box } from './geometry.js';

/** A connector between the items with these keys. */
export interface CanvasLink {
  from: unknown;
  to: unknown;
}

/** A curve between the middles of the sides that face each other. */
function curve(from: Box, to: Box): string {
  const [dx, dy] = [to.x + to.width / 2 - from.x - from.width / 2, to.y + to.height / 2 - from.y - from.height / 2];
  const isSideways = Math.abs(dx) - (from.width + to.width) / 2 >= Math.abs(dy) - (from.height + to.height) / 2;
  const [outX, outY] = isSideways ? [Math.sign(dx), 0] : [0, Math.sign(dy)];
  const side = (box: Box, facing: number): number[] => [
    box.x + (box.width * (1 + facing * outX)) / 2,
    box.y + (box.height * (1 + facing * outY)) / 2,
  ];
  const [[x1, y1], [x2, y2]] = [side(from, 1), side(to, -1)];
  const reach = Math.max(Math.abs(isSideways ? x2 - x1 : y2 - y1) / 2, 20);
  return `M${x1} ${y1}C${x1 + outX * reach} ${y1 + outY * reach} ${x2 - outX * reach} ${y2 - outY * reach} ${x2} ${y2}`;
}

/** Draws the links into a group, each with an effect of its own, so that a move redraws only its own. Returns the stop function. */
export function drawLinks<Item>(canvas: BwCanvas<Item>, group: Element): () => void {
  const site = new Site('links');
  const { geometry } = canvas;
  const { data } = canvas.base;

  function pathFor({ from, to }: CanvasLink): string | undefined {
    const [start, end] = [from, to].map((key) => {
      const index = data.shown.indexOf(raw(key));
      if (index >= 0) return geometry.boxOf(observable(data.shown.items[index]), canvas.base.rows.at(index)?.element);
      // An end that is only filtered out, or yet to be loaded, is no fault.
      if (!data.isComplete || data.all.indexOf(raw(key)) >= 0) return;
      site.report(
        { code: 'missing-link-end', message: `A link names ${String(key)}, which is no item's key.` },
        canvas,
      );
    });
    return start && end && curve(start, end);
  }

  return effect(() => {
    const { links } = canvas;
    const list = typeof links === 'string' ? (parseJsonAttribute(canvas, 'links', links) as CanvasLink[]) : links;
    const stops = Array.from(observable(list) ?? [], (link) => {
      const path = group.appendChild(document.createElementNS('http://www.w3.org/2000/svg', 'path'));
      path.setAttribute('part', 'link');
      return effect(() => setAttributes(path, { d: pathFor(link) }));
    });
    return () => {
      for (const stop of stops) stop();
      group.replaceChildren();
    };
  });
}
