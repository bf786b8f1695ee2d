import { html, type TemplateResult } from 'lit';
import type { Box } from './boxes.js';
import type { Corner } from './editing.js';

const CORNERS: Corner[] = [
  { x: -1, y: -1 },
  { x: -1, y: 1 },
  { x: 1, y: -1 },
  { x: 1, y: 1 },
];
/** Handles stand this many pixels outside their item, so that a small one can still be taken hold of. */
const HANDLE_OFFSET = 3;

const styleFor = ({ x, y, width, height }: Box): string =>
  `transform: translate(${x}px, ${y}px); width: ${width}px; height: ${height}px`;

/** The corner that an element resizes by, if it is a handle. */
export const cornerOf = (target: EventTarget): Corner | undefined => (target as { corner?: Corner }).corner;

/** The four handles around an item. They undo the plane's scale, and so keep their size at any zoom. */
export function renderHandles(box: Box, scale: number): TemplateResult {
  const renderHandle = (corner: Corner): TemplateResult => {
    const cursor = corner.x === corner.y ? 'nwse-resize' : 'nesw-resize';
    const style = `left: ${50 + 50 * corner.x}%; top: ${50 + 50 * corner.y}%; cursor: ${cursor};
      transform: scale(${1 / scale}) translate(${HANDLE_OFFSET * corner.x}px, ${HANDLE_OFFSET * corner.y}px)`;
    return html`<div part="handle" .corner=${corner} .style=${style}></div>`;
  };
  return html`<div class="frame" .style=${styleFor(box)}>${CORNERS.map(renderHandle)}</div>`;
}

export const renderBand = (band: Box): TemplateResult => html`<div part="band" .style=${styleFor(band)}></div>`;
