import type { Column } from '../model/column.js';

/** A feature that puts buttons in the headers makes room for them through `--_column-width`. */
const DEFAULT_WIDTH = 'var(--bw-column-width, var(--_column-width, 8em))';

/** A column's width as CSS: the least that it gets, and its share of the spare room if it has one. Tracked. */
export function widthOf({ width, frozen }: Column): { least: string; share?: string } {
  const given = Number(width) > 0 ? `${width}px` : String(width);
  if (CSS.supports('width', `calc(${given})`)) return { least: given };
  // Where one frozen column sticks depends on the widths of those before it, so they cannot stretch.
  if (frozen) return { least: DEFAULT_WIDTH };
  return { least: DEFAULT_WIDTH, share: /^[\d.]+fr$/.test(given) ? given : '1fr' };
}

/** Adds up the lengths of each unit first, since Chromium drops a `calc()` with over 100 terms. */
export function sumOf(lengths: readonly string[]): string {
  const amounts = new Map([['1px', 0]]);
  for (const length of lengths) {
    const [, amount = 1, unit] = /^([\d.]+)([a-z%]+)$/.exec(length) ?? [];
    const term = unit ? `1${unit}` : `(${length})`;
    amounts.set(term, (amounts.get(term) ?? 0) + Number(amount));
  }
  return `calc(${[...amounts].map(([term, amount]) => `${amount} * ${term}`).join(' + ')})`;
}

/** Hands the widths to all rows through properties of their container, so that resizing touches no row. Tracked. */
export function layOut({ style }: HTMLElement, columns: readonly Column[]): void {
  const widths = columns.map(widthOf);
  const tracks = widths.map(({ least, share }) => (share ? `minmax(${least}, ${share})` : least));
  style.setProperty('--_columns', tracks.join(' '));
  style.minInlineSize = sumOf(widths.map(({ least }) => least));
}
