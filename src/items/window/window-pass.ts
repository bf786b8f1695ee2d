// The rendered rows lie in normal flow, between two paddings that stand in for all the others:
//
//   0                                                                     extent
//   | padding before | row | row | anchor | row | row | row | padding after |
//                                 [======== view ========]
//
// Rows differ from their estimated size, so each new range would shift what the user sees. A pass therefore holds one
// visible row, the anchor, where it is, by giving or taking padding. In time the padding before the rows drifts from
// what the scrollbar should show. That drift is scrolled away unseen when scrolling rests.
import { clamp } from '../../base/attributes.js';
import type { Sequence } from '../../collection/sequence.js';
import { chooseAnchor, type Anchor, type Situation } from './anchor.js';
import type { Axis, Stretch } from './axis.js';
import type { UpdateReason, WindowHost } from './host.js';
import type { ScrollWatcher } from './scroll-watcher.js';
import { WindowLayout } from './window-layout.js';

/** Rows are added once the view is within this many pixels of the last one. */
const MARGIN = 50;
/** How many pixels' worth of rows are rendered on each side of the view. */
const OVERSCAN = 120;
/** The same, on the side toward which the view moves. */
const OVERSCAN_AHEAD = 640;

interface PassWindow {
  readonly isVirtual: boolean;
  readonly columns: number;
  axis(): Axis;
}

/** What the first phase finds, for the later ones. */
interface Survey extends Situation {
  reason: UpdateReason;
  axis: Axis;
  /** What the scroller shows, which may lie beside the rows. */
  realView: Stretch;
  /** The space between the padding and the first row, which a header or a heading takes. */
  inset: number;
  hasJumped: boolean;
  /** 1 or -1 while the view moves on from the last pass, and else 0. */
  direction: number;
}

/** The indexes from `start` up to, and not including, `end`. */
interface IndexRange {
  start: number;
  end: number;
}

/** Three sizes for the padding before the rows. */
interface Paddings {
  /** The one that the rows were measured with. */
  guessed: number;
  /** The one that holds the anchor still with no scrolling. */
  steady: number;
  /** The one that puts the scrollbar where it belongs. */
  ideal: number;
}

/** When the page scrolls, the view may lie beside the rows. Their nearest end is then what has to be ready. */
function nearestWithin({ start, end }: Stretch, extent: number): Stretch {
  const nearest = clamp(start, 0, Math.max(extent - (end - start), 0));
  return { start: nearest, end: nearest + end - start };
}

/** Renders the rows around the view, and remembers what the last pass left. */
export class WindowPass<Item> {
  layout = new WindowLayout();
  extent = 0;
  viewSize = 0;
  #host: WindowHost<Item>;
  #window: PassWindow;
  #watcher: ScrollWatcher;
  #shown: Sequence<Item> | undefined;
  #axis: Axis | undefined;
  #paddingBefore = 0;
  #viewStart = 0;
  #columns = 1;

  constructor(host: WindowHost<Item>, window: PassWindow, watcher: ScrollWatcher) {
    this.#host = host;
    this.#window = window;
    this.#watcher = watcher;
  }

  /** Whether the items and the rows are as the last pass left them, and the rows reach around the view. */
  get isCurrent(): boolean {
    const { shown } = this.#host.data;
    if (!this.#axis || shown !== this.#shown) return false;
    const { view, extent } = this.#axis;
    const { start, end } = nearestWithin(view, extent);
    const around = { start: start - MARGIN, end: end + MARGIN };
    return Math.abs(extent - this.extent) < 1 && this.layout.covers(around, shown.length);
  }

  /** Says whether there was anything to do. With a `target` index, the rows start afresh from that item. */
  run(reason: UpdateReason, target?: number): boolean {
    const axis = this.#window.axis();
    this.#axis = axis;
    this.#watcher.follow(axis);
    if (reason === 'scroll' && this.isCurrent) return false;

    const survey = this.#survey(axis, reason);
    const anchor: Anchor =
      target === undefined
        ? chooseAnchor(this.layout, survey)
        : { row: this.layout.placeAt(target, survey.view.start), edge: 'start' };
    const range = this.#chooseRange(survey, anchor.row.index);
    const guessed = this.#render(survey, range);
    const places = this.#measure(survey);
    const paddings = this.#weighPaddings(survey, anchor, range, places, guessed);
    this.#place(survey, range, places, paddings);
    this.#correctScroll(survey, paddings);
    return true;
  }

  pad(before: number, after: number): void {
    this.#paddingBefore = before;
    this.#host.rows.pad(before, after, this.#host.orientation === 'horizontal');
  }

  clear(): void {
    this.layout.placed = [];
    this.extent = 0;
    this.forgetScroller();
    this.pad(0, 0);
  }

  forgetScroller(): void {
    this.#axis = undefined;
  }

  reset(): void {
    this.layout = new WindowLayout();
    this.extent = 0;
    this.#shown = undefined;
    this.forgetScroller();
  }

  /** Phase 1: reads where the view is, and what has changed since the last pass. */
  #survey(axis: Axis, reason: UpdateReason): Survey {
    const { layout } = this;
    const { data, followsEnd } = this.#host;
    const { isVirtual, columns } = this.#window;
    const { shown } = data;
    const { view: realView, extent } = axis;
    const view = nearestWithin(realView, extent);
    const haveItemsChanged = shown !== this.#shown;
    if (shown.length !== this.#shown?.length) this.#watcher.glide.forgetEnd();
    if (columns !== this.#columns) layout.forgetItemSize();
    this.#shown = shown;
    this.#columns = columns;
    this.viewSize = realView.end - realView.start;

    const hasJumped = reason === 'scroll' && !layout.isNear(view);
    return {
      reason,
      axis,
      realView,
      view,
      extent,
      shown: shown as Sequence,
      haveItemsChanged,
      isVirtual,
      followsEnd,
      hasJumped,
      inset: layout.placed.length ? layout.placed[0].start - this.#paddingBefore : 0,
      direction: reason === 'scroll' && !hasJumped ? Math.sign(view.start - this.#viewStart) : 0,
    };
  }

  /** Phase 2, once there is an anchor: the items that get a row. They are whole lines, and include the anchor. */
  #chooseRange({ view, direction, shown, isVirtual }: Survey, anchorIndex: number): IndexRange {
    if (!isVirtual) return { start: 0, end: shown.length };
    const first = this.layout.indexAt(view.start - (direction < 0 ? OVERSCAN_AHEAD : OVERSCAN));
    const last = this.layout.indexAt(view.end + (direction > 0 ? OVERSCAN_AHEAD : OVERSCAN));
    const beyond = Math.max(last, anchorIndex) + this.#columns;
    return {
      start: this.#lineStart(clamp(first, 0, anchorIndex)),
      end: beyond < shown.length ? this.#lineStart(beyond) : shown.length,
    };
  }

  /** The first index of an item's line. Each group starts a line. */
  #lineStart(index: number): number {
    if (this.#columns === 1) return index;
    const groupStart = this.#host.data.groups?.findLast(({ start }) => start <= index)?.start ?? 0;
    return index - ((index - groupStart) % this.#columns);
  }

  /** Phase 3: renders the rows between guessed paddings, and gives the one before them. */
  #render({ inset, extent, shown }: Survey, { start, end }: IndexRange): number {
    // A good guess spares a second layout, and keeps the browser from clamping the scroll position.
    const before = start > 0 ? Math.max(this.layout.startOf(start) - inset, 0) : 0;
    this.pad(before, end < shown.length ? Math.max(extent - this.layout.startOf(end), 0) : 0);
    this.#host.rows.show(start, end);
    return before;
  }

  /** Phase 4: finds where the rows really lie, and learns their average size from that. */
  #measure({ axis, reason }: Survey): Stretch[] {
    const { inFlow } = this.#host.rows;
    const places = axis.measure(inFlow.map((row) => row.element));
    if (inFlow.every((row) => row.loaded)) {
      const slots = Math.ceil(inFlow.length / this.#columns) * this.#columns;
      this.layout.learn((places.at(-1)!.end - places[0].start) / slots, reason === 'settle');
    }
    return places;
  }

  /** Phase 5: works out the padding that holds the anchor still, and the one that the scrollbar calls for. */
  #weighPaddings(survey: Survey, anchor: Anchor, { start }: IndexRange, places: Stretch[], guessed: number): Paddings {
    const { row, edge } = anchor;
    // After a jump to the first rows there is nothing to hold still, and a correction could end a smooth scroll.
    const hasJumpedToTop = survey.hasJumped && start === 0;
    const slip = edge && !hasJumpedToTop ? row[edge] - places[row.index - start][edge] : 0;
    const steady = guessed + (Math.abs(slip) > 0.5 ? slip : 0);
    const ideal = this.layout.spaceBefore(start, survey.view.start - steady, this.viewSize, survey.shown.length);
    return { guessed, steady, ideal };
  }

  /** Phase 6: sets the final paddings, and notes where the rows lie with them. */
  #place({ reason, shown }: Survey, { start, end }: IndexRange, places: Stretch[], paddings: Paddings): void {
    const { layout } = this;
    const { guessed, steady, ideal } = paddings;
    // With too little padding left, the user would reach the top before the first item.
    const isCramped = steady < Math.min(ideal, this.viewSize) / 2;
    let before = steady;
    if (start === 0) before = 0;
    else if (reason === 'settle' || isCramped) before += Math.round(ideal - steady);

    layout.placed = places.map((place, offset) => ({
      key: shown.remember(start + offset),
      index: start + offset,
      start: place.start + before - guessed,
      end: place.end + before - guessed,
    }));
    this.pad(before, layout.spaceAfter(layout.placed.at(-1)!.end, shown.length - end, shown.length));
  }

  /** Phase 7: scrolls by as much as the padding differs from the steady one, so that the anchor has not moved. */
  #correctScroll(survey: Survey, { steady, ideal }: Paddings): void {
    const { axis, reason, realView, view, extent } = survey;
    const before = this.#paddingBefore;
    const drift = realView.start + before - steady - axis.view.start;
    // A correction would end a glide, in whose rush nobody sees the rows slip. A change of the items still needs one.
    const isGliding = this.#watcher.glide.isUnderWay && reason === 'scroll';
    const letsRowsSlip = isGliding && !survey.haveItemsChanged && survey.isVirtual;
    const areRowsInView = realView.end > 0 && realView.start < extent;
    if (!letsRowsSlip && areRowsInView && Math.abs(drift) >= 1) axis.scrollBy(Math.round(drift));

    this.#viewStart = view.start + (letsRowsSlip ? 0 : before - steady);
    this.extent = axis.extent;
    this.#watcher.expect(this.extent, axis);
    if (reason !== 'settle' && Math.abs(ideal - before) >= 1) this.#watcher.settleSoon();
  }
}
