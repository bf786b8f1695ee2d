import { setAttributes } from '../../../src/base/attributes.js';
import { SizeObserver } from '../../../src/base/size-observer.js';
import { effect } from '../../../src/store/effects.js';
import type { GridContext, GridFeature } from '../feature.js';
import { sumOf, widthOf } from '../view/widths.js';

/** Frozen columns leave the others this many pixels, or a third of the grid if that is less. */
const ROOM_TO_SCROLL = 160;
/** The grid's styles have a rule for each count up to this. */
const MOST_HELD = 3;

/** Keeps the frozen columns in view while the others scroll. The model has put them first. */
export function frozen<Item>({ host, items, columns, view }: GridContext<Item>): GridFeature<Item> {
  const sizes = new SizeObserver(host, holdWhatFits);

  /** Where the frozen columns would hide the others, holds only the first that fit, and lets the rest scroll. */
  function holdWhatFits(): void {
    const header = view.head.rowOf('header');
    if (!header) return;
    const { container } = items.rows;
    const room = host.clientWidth - Math.min(ROOM_TO_SCROLL, host.clientWidth / 3);
    const cells = header.cells.filter((cell) => cell.column.frozen);
    let end = 0;
    let fitting = 0;
    for (const { element } of cells) {
      end += element.offsetWidth;
      if (end <= room) fitting++;
    }
    const held = fitting < cells.length ? Math.min(fitting, MOST_HELD) : null;
    for (const group of [container, header.scope.element.parentElement!]) setAttributes(group, { 'data-held': held });
    container.style.setProperty('--_held', held === null ? '' : `var(--_start-${held})`);
  }

  /** Tells the styles where each frozen column sticks, and where the last one ends. Tracked. */
  function placeColumns(): () => void {
    const { container } = items.rows;
    const widths = columns.all.filter((column) => column.frozen).map((column) => widthOf(column).least);
    widths.forEach((_, index) => container.style.setProperty(`--_start-${index}`, sumOf(widths.slice(0, index))));
    container.style.setProperty('--_frozen', sumOf(widths));
    // An observer reports when it starts, so what fits is worked out again after each change to the widths.
    if (widths.length || container.hasAttribute('data-held')) sizes.observe(host);
    return () => sizes.disconnect();
  }

  return {
    dressCell(element, { frozen, index, content }) {
      const isLast = content !== 'control' && !columns.all[index + 1]?.frozen;
      const place = isLast ? 'last' : '';
      setAttributes(element, { 'data-frozen': frozen ? place : null });
      element.style.insetInlineStart = frozen ? `var(--_start-${index})` : '';
    },
    start: () => effect(placeColumns),
  };
}
