import { marked } from '../../binding/scope.js';
import type { Sequence } from '../../collection/sequence.js';
import { clamp } from '../../base/attributes.js';
import type { ItemData } from '../model/item-data.js';
import type { Rows } from '../rows/rows.js';
import { Axis, type Stretch } from './axis.js';
import { REVEAL_HOOK, type RevealHook } from './reveal-hook.js';
import { ScrollMemory } from './scroll-memory.js';
import { ScrollWatcher } from './scroll-watcher.js';
import type { Sticking } from './sticking.js';
import { WindowLayout, type Placed } from './window-layout.js';

export type Orientation = 'vertical' | 'horizontal' | 'wrap';

export interface WindowHost<Item> {
  readonly element: HTMLElement;
  readonly viewport: HTMLElement | null;
  readonly data: ItemData<Item>;
  readonly rows: Rows<Item>;
  readonly orientation: Orientation;
  readonly virtualizes: boolean;
  readonly followsEnd: boolean;
  readonly showsRows: boolean;
}

/** Up to this many items are all rendered, which keeps them within reach of find-in-page. */
const RENDER_ALL = 200;
/** Rows are added once the view is within MARGIN pixels of the last: OVERSCAN's worth, or LEAD's where it heads. */
const MARGIN = 50;
const OVERSCAN = 120;
const LEAD = 640;
const ROWS_WHILE_HIDDEN = 20;
const MAX_PASSES = 8;

/** `render` renders even if the view is covered. `settle` also puts the scrollbar where it belongs, which stops a fling. */
export type Urge = 'scroll' | 'render' | 'settle';

/** When the page scrolls, the view may lie beside the rows. Their nearest end is then what has to be ready. */
function within({ start, end }: Stretch, extent: number): Stretch {
  const nearest = clamp(start, 0, Math.max(extent - (end - start), 0));
  return { start: nearest, end: nearest + end - start };
}

/**
 * Decides which rows exist. They lie in normal flow between two paddings. Each pass keeps one visible row, the anchor,
 * where it is, by giving or taking padding. The drift that this builds up is scrolled away unseen when scrolling rests.
 */
export class VirtualWindow<Item> {
  /** Set while the element has headings. */
  sticking: Sticking | undefined;
  #host: WindowHost<Item>;
  #layout = new WindowLayout();
  #watcher: ScrollWatcher;
  #memory = new ScrollMemory();
  #shown: Sequence<Item> | undefined;
  /** As of the last pass. */
  #axis: Axis | undefined;
  #before = 0;
  #extent = 0;
  #viewStart = 0;
  #viewSize = 0;
  #columns = 1;
  /** A short list is left unmeasured until it has been scrolled. */
  #measures = false;

  constructor(host: WindowHost<Item>) {
    this.#host = host;
    this.#watcher = new ScrollWatcher(host, (urge) => this.update(urge));
  }

  get isVirtual(): boolean {
    const { shown } = this.#host.data;
    return this.#host.virtualizes && (shown.length > RENDER_ALL || !!shown.remote);
  }

  /** How many items share a line. */
  get columns(): number {
    const { display, gridTemplateColumns } = getComputedStyle(this.#host.rows.container);
    return this.#host.orientation === 'wrap' && display === 'grid' ? gridTemplateColumns.split(' ').length : 1;
  }

  /** How many items Page Down passes. */
  get pageSize(): number {
    const axis = this.axis();
    const { start, end } = axis.view;
    const rows = axis.measure(this.#host.rows.inFlow.map((row) => row.element));
    const { columns } = this;
    return Math.max(rows.filter((row) => row.start >= start - 1 && row.end <= end + 1).length - columns, columns);
  }

  axis(): Axis {
    const { viewport, rows, orientation } = this.#host;
    this.sticking?.check();
    return new Axis(viewport!, rows.container, orientation === 'horizontal');
  }

  stop(): void {
    this.#watcher.stop();
    this.#layout = new WindowLayout();
    this.#memory = new ScrollMemory();
    this.#extent = 0;
    this.#shown = this.#axis = undefined;
  }

  /** The element has left its place. What scrolled it there is no longer heard. */
  leave(): void {
    this.#memory.lose();
    this.#watcher.stop();
    this.#axis = undefined;
  }

  /** The element has come to another place, with its rows. */
  arrive(): void {
    const { viewport, showsRows } = this.#host;
    if (viewport && showsRows) this.#memory.restore(viewport);
  }

  /** Gives a function that scrolls back to the row which was first in view, for when the rows have been made anew. */
  bookmark(): (() => void) | undefined {
    const host = this.#host;
    const position = this.#memory.along(host.orientation === 'horizontal');
    const first = position && this.#layout.placed.find((row) => row.end > position);
    if (!first) return;
    return () => {
      const index = host.data.shown.indexOf(first.key);
      this.reveal(index, 'start');
      const row = this.#layout.placed.find((other) => other.index === index);
      if (!row) return;
      const axis = this.axis();
      axis.scrollBy(row.start + position - first.start - axis.view.start);
      this.update('scroll');
    };
  }

  update(urge: Urge = 'render'): void {
    const host = this.#host;
    const { shown } = host.data;
    const { viewport } = host;
    if (viewport) this.#memory.restore(viewport);
    if (viewport && urge === 'scroll') this.#memory.note(viewport);
    if (urge === 'scroll' && this.#axis && shown === this.#shown && this.#isCovered(this.#axis)) return;
    if (urge === 'scroll') this.#measures = true;
    if (viewport) this.#watcher.hear(viewport);
    if (!viewport || !shown.length || !(this.isVirtual || this.#measures || host.followsEnd)) {
      this.#layout.placed = [];
      this.#axis = undefined;
      this.#pad(0, (this.#extent = 0));
      return host.rows.show(0, shown.length);
    }
    this.#watcher.observe(viewport, host.rows.container);
    const isFirst = !this.#layout.placed.length;
    // Only an overflow tells what scrolls.
    if (isFirst && this.isVirtual) this.#pad(0, this.#layout.extentOf(shown.length));
    if (!host.rows.container.getClientRects().length) return this.#showHidden(shown);

    if (isFirst && this.isVirtual && host.rows.inFlow.length) this.#adoptRows();
    const wasAtEnd = host.followsEnd && (isFirst || this.#wasAtEnd());
    this.#fill(urge);
    if (wasAtEnd && urge !== 'scroll') this.reveal(shown.length - 1, 'end');
  }

  /** Scrolls an item into view, and has its row in the page by the time that it returns. */
  reveal(index: number, block: ScrollLogicalPosition = 'nearest'): void {
    const hook = marked<RevealHook>(this.#host.element, REVEAL_HOOK);
    if (hook) hook(() => this.bringIntoView(index, block));
    else this.bringIntoView(index, block);
  }

  protected bringIntoView(index: number, block: ScrollLogicalPosition): void {
    const { rows, data, viewport } = this.#host;
    this.#measures = true;
    if (!viewport || !(index >= 0 && index < data.shown.length) || !rows.container.getClientRects().length) return;
    this.#watcher.observe(viewport, rows.container);
    this.#watcher.glide.stop();
    this.#memory.restore(viewport);
    this.#fill('scroll');
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      const { placed } = this.#layout;
      const row = placed[index - placed[0].index];
      if (!row) {
        if (block === 'nearest') block = index < placed[0].index ? 'start' : 'end';
        this.#pass('settle', index);
        continue;
      }
      const axis = this.axis();
      const { start, end } = axis.view;
      const [cover] = axis.measure([...rows.container.querySelectorAll(':scope > [data-bw-sticky]')].slice(0, 1));
      const toStart = row.start - start - (cover ? cover.end - cover.start : 0);
      const toEnd = row.end - end;
      const nearest = toStart < 0 ? toStart : clamp(toEnd, 0, toStart);
      const distance = { start: toStart, end: toEnd, center: (toStart + toEnd) / 2, nearest }[block];
      if (Math.abs(distance) >= 0.5) axis.scrollBy(distance < 0 ? Math.floor(distance) : Math.ceil(distance));
      const moved = Math.abs(axis.view.start - start) >= 1;
      if (!this.#fill('scroll') && !moved) break;
    }
  }

  /** Says whether anything had to be done. */
  #fill(urge: Urge): boolean {
    let passes = 0;
    while (passes < MAX_PASSES && this.#pass(passes ? 'scroll' : urge)) passes++;
    this.#memory.note(this.#host.viewport!);
    return passes > 0;
  }

  /** Starts from the rows of a list that was short, and that the page has scrolled without its hearing of it. */
  #adoptRows(): void {
    const axis = this.axis();
    if (axis.view.start < 1) return;
    const { inFlow } = this.#host.rows;
    const places = axis.measure(inFlow.map((row) => row.element));
    this.#layout.placed = inFlow.map(({ key, index }, offset) => ({ key, index, ...places[offset] }));
    this.#measures = true;
  }

  /** Goes by the sizes of the last pass, since the rows may have grown and the view shrunk. */
  #wasAtEnd(): boolean {
    const { start, end } = this.axis().view;
    return start + Math.max(end - start, this.#viewSize) >= this.#extent - 4;
  }

  #showHidden(shown: Sequence<Item>): void {
    const { inFlow } = this.#host.rows;
    const start = clamp(inFlow[0]?.index ?? 0, 0, shown.length - 1);
    const end = Math.min(start + Math.max(inFlow.length, ROWS_WHILE_HIDDEN), shown.length);
    this.#host.rows.show(this.isVirtual ? start : 0, this.isVirtual ? end : shown.length);
  }

  /** Whether the rows are as the last pass left them, and reach around the view. */
  #isCovered({ view: realView, extent }: Axis): boolean {
    const { start, end } = within(realView, extent);
    const count = this.#host.data.shown.length;
    const around = { start: start - MARGIN, end: end + MARGIN };
    return Math.abs(extent - this.#extent) < 1 && this.#layout.covers(around, count);
  }

  #pass(urge: Urge, target?: number): boolean {
    const layout = this.#layout;
    const { shown } = this.#host.data;
    const count = shown.length;
    const axis = (this.#axis = this.axis());
    const changed = shown !== this.#shown;
    this.#watcher.follow(axis);
    if (urge === 'scroll' && !changed && this.#isCovered(axis)) return false;
    const { view: realView, extent } = axis;
    const size = (this.#viewSize = realView.end - realView.start);
    const view = within(realView, extent);
    const { glide } = this.#watcher;
    if (count !== this.#shown?.length) glide.forgetEnd();
    this.#shown = shown;
    if (this.#columns !== (this.#columns = this.#host.orientation === 'wrap' ? this.columns : 1)) layout.forget();

    const lead = layout.placed.length ? layout.placed[0].start - this.#before : 0;
    const hasJumped = urge === 'scroll' && !layout.isNear(view);
    const heading = urge === 'scroll' && !hasJumped ? Math.sign(view.start - this.#viewStart) : 0;
    const [anchor, edge] = this.#chooseAnchor(view, extent, changed ? shown : undefined, target);
    const [start, end] = this.#range(view, heading, anchor.index, count);
    // A good guess at the paddings spares a second layout, and keeps the browser from clamping the scroll position.
    const guess = start ? Math.max(layout.startOf(start) - lead, 0) : 0;
    this.#pad(guess, end < count ? Math.max(extent - layout.startOf(end), 0) : 0);
    this.#host.rows.show(start, end);

    const { inFlow } = this.#host.rows;
    const places = axis.measure(inFlow.map((row) => row.element));
    const lines = Math.ceil(inFlow.length / this.#columns);
    if (inFlow.every((row) => row.loaded)) {
      layout.learn((places.at(-1)!.end - places[0].start) / (lines * this.#columns), urge === 'settle');
    }
    // After a jump to the first rows there is nothing to hold still, and a correction could end a smooth scroll.
    const slip = edge && (start || !hasJumped) ? anchor[edge] - places[anchor.index - start][edge] : 0;
    const steady = guess + (Math.abs(slip) > 0.5 ? slip : 0);
    const ideal = layout.spaceBefore(start, view.start - steady, size, count);
    const isCramped = steady < Math.min(ideal, size) / 2;
    const before = !start ? 0 : urge === 'settle' || isCramped ? steady + Math.round(ideal - steady) : steady;

    layout.placed = places.map((place, offset) => ({
      key: shown.remember(start + offset),
      index: start + offset,
      start: place.start + before - guess,
      end: place.end + before - guess,
    }));
    this.#pad(before, layout.spaceAfter(layout.placed.at(-1)!.end, count - end, count));
    const drift = realView.start + before - steady - axis.view.start;
    // A correction would end a glide, in whose rush nobody sees the rows slip. A change of the rows still needs one.
    const slips = glide.isUnderWay && urge === 'scroll' && !changed && this.isVirtual;
    const corrects = !slips && realView.end > 0 && realView.start < extent;
    if (corrects && Math.abs(drift) >= 1) axis.scrollBy(Math.round(drift));
    this.#viewStart = view.start + (slips ? 0 : before - steady);
    this.#watcher.expect((this.#extent = axis.extent), axis);
    if (urge !== 'settle' && Math.abs(ideal - before) >= 1) this.#watcher.settleSoon();
    return true;
  }

  /** The row to keep still, and which of its edges. No edge means that the list starts at its top. */
  #chooseAnchor(view: Stretch, extent: number, changed?: Sequence<Item>, target?: number): [Placed, (keyof Stretch)?] {
    const layout = this.#layout;
    const count = this.#host.data.shown.length;
    const [first] = layout.placed;
    if (target !== undefined) return [layout.placeAt(target, view.start), 'start'];
    // At the very top, new items should come into view. In a chat they are history, and should not.
    if (view.start < 1 && (!first || first.index > 0 || !this.#host.followsEnd)) {
      return [first?.index === 0 ? first : layout.placeAt(0, 0)];
    }
    if (first && !changed && view.end > extent - 1 && layout.placed.at(-1)!.index < count - 1) {
      return [layout.placeAt(count - 1, extent - layout.itemSize), 'end'];
    }
    if (layout.isNear(view)) return [layout.anchor(view, changed as Sequence | undefined), 'start'];
    const jumped = layout.jump(view, extent, count);
    return this.isVirtual ? [jumped, 'start'] : [jumped];
  }

  #range(view: Stretch, heading: number, anchor: number, count: number): [number, number] {
    if (!this.isVirtual) return [0, count];
    const first = clamp(this.#layout.indexAt(view.start - (heading < 0 ? LEAD : OVERSCAN)), 0, anchor);
    const beyond = Math.max(this.#layout.indexAt(view.end + (heading > 0 ? LEAD : OVERSCAN)), anchor) + this.#columns;
    return [this.#lineStart(first), beyond < count ? this.#lineStart(beyond) : count];
  }

  /** The first index of an item's line. Each group starts a line. */
  #lineStart(index: number): number {
    const origin =
      this.#columns > 1 ? (this.#host.data.groups?.findLast(({ start }) => start <= index)?.start ?? 0) : 0;
    return index - ((index - origin) % this.#columns);
  }

  #pad(before: number, after: number): void {
    const { container, spacers } = this.#host.rows;
    const { style } = container;
    const space = before || after ? `${before}px ${after}px` : '';
    const isHorizontal = this.#host.orientation === 'horizontal';
    this.#before = before;
    style.paddingInline = isHorizontal ? space : '';
    style.paddingBlock = isHorizontal || spacers ? '' : space;
    spacers?.forEach((spacer, index) => (spacer.style.blockSize = `${index ? after : before}px`));
    style.overflowAnchor = space && 'none';
  }
}
