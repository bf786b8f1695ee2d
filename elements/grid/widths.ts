import { translate } from '../../src/store/settings.js';
import { isRightToLeft } from '../../src/element/attributes.js';
import type { Cell } from './cells.js';
import type { BwGrid } from './grid.js';

const LEAST_WIDTH = 40;

/** Hands the widths to all rows through properties of their container, so that resizing touches no row. Tracked. */
export function layOut<Item>({ columns, rows }: BwGrid<Item>): void {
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
}

/** Gives a header cell's column a width in pixels. Those before it are fixed too, so that its start stays put. */
function resize(header: Cell, width: number): void {
  const before = header.siblings.slice(0, header.siblings.indexOf(header)).filter((cell) => !cell.column.selects);
  const widths = [...before.map((cell) => cell.first.offsetWidth), Math.max(Math.round(width), LEAST_WIDTH)];
  [...before, header].forEach(({ column: { element } }, index) => {
    if (element.width !== widths[index]) element.emit('width-change', { width: (element.width = widths[index]) });
  });
}

export function resizeByKey<Item>(grid: BwGrid<Item>, header: Cell, direction: number): void {
  const { element } = header.column;
  resize(header, header.first.offsetWidth + direction * 16);
  grid.announcement = translate('columnWidth', '{width} pixels wide', { width: element.width });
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
