import type { Sequence } from '../../collection/sequence.js';
import type { Stretch } from './axis.js';
import type { Placed, WindowLayout } from './window-layout.js';

/** The row that a pass holds still on the screen. */
export interface Anchor {
  row: Placed;
  /** Which of its edges stays. With none, the rows only start from it, and lie where they fall. */
  edge?: keyof Stretch;
}

/** What a pass finds before it changes anything. */
export interface Situation {
  /** The part of the container that has to be ready. */
  view: Stretch;
  /** The container's length. */
  extent: number;
  shown: Sequence;
  haveItemsChanged: boolean;
  isVirtual: boolean;
  followsEnd: boolean;
}

/** Picks the anchor. Where that is no row of the last pass, the layout starts afresh from it. */
export function chooseAnchor(layout: WindowLayout, situation: Situation): Anchor {
  const { view, extent, shown, haveItemsChanged, isVirtual, followsEnd } = situation;
  const lastIndex = shown.length - 1;
  const [first] = layout.placed;

  // At the very top, new items should come into view. In a chat they are history, and should not.
  const hasFirstRow = first?.index === 0;
  if (view.start < 1 && !(followsEnd && hasFirstRow)) return { row: hasFirstRow ? first : layout.placeAt(0, 0) };

  const hasJumpedToEnd = first && !haveItemsChanged && view.end > extent - 1 && layout.placed.at(-1)!.index < lastIndex;
  if (hasJumpedToEnd) return { row: layout.placeAt(lastIndex, extent - layout.itemSize), edge: 'end' };

  if (layout.isNear(view)) return { row: layout.anchor(view, haveItemsChanged ? shown : undefined), edge: 'start' };
  return { row: layout.jump(view, extent, shown.length), edge: isVirtual ? 'start' : undefined };
}
