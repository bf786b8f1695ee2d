import { createElement, isRightToLeft } from '../../../src/base/attributes.js';
import { followDrag, type Drag } from '../../../src/base/drag-session.js';
import { translate } from '../../../src/store/settings.js';
import type { GridContext, GridFeature } from '../feature.js';
import { LEAST_WIDTH } from '../model/column-definition.js';
import type { Cell } from '../view/cell.js';

/** How many pixels one key press adds or takes. */
const KEY_STEP = 16;

const isHandle = (node: EventTarget | null): node is Element =>
  !!(node as Element | null)?.hasAttribute('data-bw-resizer');

/** Gives a header cell's column a width in pixels. Those before it are fixed too, so that its start stays put. */
function setWidth<Item>(header: Cell<Item>, width: number): void {
  const before = header.row.cells.filter(({ column }) => column.index < header.column.index);
  // All are measured first, since a listener for one's change may move the others.
  const widths = new Map(before.map(({ column, element }) => [column.sizing, element.offsetWidth]));
  widths.set(header.column.sizing, Math.max(Math.round(width), LEAST_WIDTH));
  for (const [sizing, pixels] of widths) if (sizing.width !== pixels) sizing.resize?.(pixels);
}

function startDrag<Item>(header: Cell<Item>, press: PointerEvent): Drag {
  const startWidth = header.element.offsetWidth;
  const direction = isRightToLeft(header.element) ? -1 : 1;
  let hasMoved = false;
  return {
    move({ clientX }) {
      // A mere click on the handle must not turn shares of the room into pixels.
      hasMoved ||= clientX !== press.clientX;
      if (hasMoved) setWidth(header, startWidth + (clientX - press.clientX) * direction);
    },
    end(isCancelled) {
      if (isCancelled && hasMoved) setWidth(header, startWidth);
      header.column.sizing.finishResize?.(isCancelled);
    },
  };
}

/** Lets the user change a column's width: by the handle at the end of its header, or with Shift and an arrow there. */
export function resize<Item>({ host, items }: GridContext<Item>): GridFeature<Item> {
  const isHeader = ({ row }: Cell<Item>): boolean => row.kind === 'header';

  function resizeBy(header: Cell<Item>, pixels: number): void {
    if (!header.column.definition.resize) return;
    setWidth(header, header.element.offsetWidth + pixels);
    header.column.sizing.finishResize?.(false);
    items.announce(translate('columnWidth', '{width} pixels wide', { width: header.column.width }));
  }

  return {
    paintRow({ kind, cells }) {
      if (kind !== 'header') return;
      for (const { element, column } of cells) {
        const needsHandle = column.definition.resize && ![...element.children].some(isHandle);
        if (needsHandle) element.append(createElement('span', { 'data-bw-resizer': '' }));
      }
    },
    keys: [
      { key: 'Mod?-Shift-ArrowBack', when: isHeader, run: (header) => resizeBy(header, -KEY_STEP) },
      { key: 'Mod?-Shift-ArrowForward', when: isHeader, run: (header) => resizeBy(header, KEY_STEP) },
    ],
    pointer: {
      pointerdown(cell, press) {
        if (press.button !== 0 || !isHeader(cell) || !isHandle(press.target)) return;
        followDrag(press, host.ownerDocument, { capture: press.target, start: () => startDrag(cell, press) });
      },
    },
  };
}
