import type { Column } from '../model/column.js';

const DEFAULT_WIDTH = 'var(--bw-column-width, 8em)';

/** A column's width as CSS: the least that it gets, and its share of the spare room if it has one. Tracked. */
export function widthOf({ width, frozen }: Column): { least: string; share?: string } {
  const given = Number(width) > 0 ? `${width}px` : String(width);
  if (CSS.supports('width', `calc(${given})`)) return { least: given };
  // Where one frozen column sticks depends on the widths of those before it, so they cannot stretch.
  if (frozen) return { least: DEFAULT_WIDTH };
  return { least: DEFAULT_WIDTH, share: /^[\d.]+fr$/.test(given) ? given : '1fr' };
}

export const sumOf = (lengths: readonly string[]): string => `calc(${['0px', ...lengths].join(' + ')})`;

/** Hands the widths to all rows through properties of their container, so that resizing touches no row. Tracked. */
export function layOut({ style }: HTMLElement, columns: readonly Column[]): void {
  const widths = columns.map(widthOf);
  const tracks = widths.map(({ least, share }) => (share ? `minmax(${least}, ${share})` : least));
  style.setProperty('--_columns', tracks.join(' '));
  style.minInlineSize = sumOf(widths.map(({ least }) => least));
}
