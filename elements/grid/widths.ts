import { emit } from '../../src/base/emit.js';
import { translate } from '../../src/store/settings.js';
import { isRightToLeft, setAttributes } from '../../src/base/attributes.js';
import type { Cell } from './cells.js';
import type { BwGrid } from './grid.js';

const LEAST_WIDTH = 40;

/** Frozen columns leave the others this many pixels, or a third of the grid if that is less. */
const ROOM_TO_SCROLL = 160;
/** The grid's styles have a rule for each count up to this. */
const MOST_HELD = 3;

/** Where the frozen columns would hide the others, holds only the first that fit, and lets the rest scroll. */
function holdWhatFits(grid: HTMLElement, container: HTMLElement): void {
  const room = grid.clientWidth - Math.min(ROOM_TO_SCROLL, grid.clientWidth / 3);
  const head = container.querySelector(':scope > * > [data-bw-header]')?.parentElement;
  if (!head) return;
  const cells = head.querySelectorAll<HTMLElement>(':scope > [data-bw-header] > [data-frozen]');
  let end = 0;
  const fitting = [...cells].filter((cell) => (end += cell.offsetWidth) <= room).length;
  const held = fitting < cells.length ? Math.min(fitting, MOST_HELD) : null;
  for (const group of [container, head]) setAttributes(group, { 'data-held': held });
  container.style.setProperty('--_held', held === null ? '' : `var(--_start-${held})`);
}

/**
 * Hands the widths to all rows through properties of their container, so that resizing touches no row. Tracked.
 * Returns what stops it from following the grid's own width.
 */
export function layOut<Item>(grid: BwGrid<Item>): () => void {
  const { columns } = grid;
  const { rows } = grid.base;
  const { style } = rows.container;
  let sum = '0px';
  let frozenEnd = sum;
  const tracks = columns.all.map(({ element: { width, frozen } }, index) => {
    const given = +width! > 0 ? `${width}px` : String(width);
    const isFixed = CSS.supports('width', `calc(${given})`);
    const least = isFixed ? given : 'var(--bw-column-width, 8em)';
    if (frozen) style.setProperty(`--_start-${index}`, `calc(${sum})`);
    sum += ` + ${least}`;
    if (frozen) frozenEnd = sum;
    // Where one frozen column sticks depends on the widths of those before it, so they cannot stretch.
    return isFixed || frozen ? least : `minmax(${least}, ${/^[\d.]+fr$/.test(given) ? given : '1fr'})`;
  });
  style.setProperty('--_columns', tracks.join(' '));
  style.setProperty('--_frozen', `calc(${frozenEnd})`);
  style.minInlineSize = `calc(${sum})`;

  const resizing = new ResizeObserver(() => holdWhatFits(grid, rows.container));
  if (columns.all[0]?.element.frozen || rows.container.hasAttribute('data-held')) resizing.observe(grid);
  return () => resizing.disconnect();
}

/** Gives a header cell's column a width in pixels. Those before it are fixed too, so that its start stays put. */
function resize(header: Cell, width: number): void {
  const before = header.siblings.slice(0, header.siblings.indexOf(header)).filter((cell) => !cell.column.selects);
  const widths = [...before.map((cell) => cell.first.offsetWidth), Math.max(Math.round(width), LEAST_WIDTH)];
  [...before, header].forEach(({ column: { element } }, index) => {
    if (element.width !== widths[index]) emit(element, 'width-change', { width: (element.width = widths[index]) });
  });
}

export function resizeByKey<Item>(grid: BwGrid<Item>, header: Cell, direction: number): void {
  const { element } = header.column;
  resize(header, header.first.offsetWidth + direction * 16);
  grid.base.announce(translate('columnWidth', '{width} pixels wide', { width: element.width }));
}

/** Lets a pointer drag the handle at the end of a header cell. */
export function resizeByPointer(header: Cell, handle: HTMLElement): void {
  let widthAt: ((x: number) => number) | undefined;
  handle.onpointerdown = ({ button, clientX, pointerId }) => {
    if (button) return;
    const width = header.first.offsetWidth;
    const sign = isRightToLeft(handle) ? -1 : 1;
    widthAt = (x) => width + (x - clientX) * sign;
    handle.setPointerCapture(pointerId);
  };
  handle.onpointermove = ({ clientX }) => widthAt && resize(header, widthAt(clientX));
  handle.onpointerup = handle.onpointercancel = () => (widthAt = undefined);
}
