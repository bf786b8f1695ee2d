import { setAttributes } from '../base/attributes.js';
import { forwardLabel } from '../base/label.js';
import { adoptStyles } from '../base/page-styles.js';
import { renderEffect } from '../base/report-once.js';
import { untracked } from '../store/graph.js';
import { afterEffects } from '../store/scheduler.js';
import { isParsed, isPattern } from '../template/page.js';
import type { Items } from './items.js';
import { rowStyles } from './items.styles.js';
import { printRowStyles } from './print.styles.js';

/** Starts an element's rows once it is in the page, and stops them when it has left. It conducts all the controllers. */
export class Lifecycle<Item> {
  #items: Items<Item>;
  /** What stops the effects. Undefined while the rows are not running. */
  #stops: (() => void)[] | undefined;
  /** A scroll that was asked for before there were rows. */
  #earlyScroll: (() => void) | undefined;

  constructor(items: Items<Item>) {
    this.#items = items;
  }

  /** Runs a scroll now or, if there are no rows yet, as soon as there are. */
  scroll(work: () => void): void {
    if (this.#stops) untracked(work);
    else this.#earlyScroll = work;
  }

  updated(): void {
    const { element, form, rows } = this.#items;
    if (!element.isConnected || isPattern(element)) return;
    // These two follow every update, since the element may have moved or been given another label.
    this.#adoptStyles();
    forwardLabel(form, rows.container);
    if (this.#stops || !isParsed(element.ownerDocument)) return;
    this.#start();
    if (this.#earlyScroll) untracked(this.#earlyScroll);
    this.#earlyScroll = undefined;
  }

  /** An element that is only being moved keeps its rows, and shows the same ones. */
  connected(): void {
    if (!this.#stops) return;
    // The styles come first, since the rows' sizes depend on them.
    this.#adoptStyles();
    untracked(() => this.#items.window.arrive());
  }

  disconnected(): void {
    const items = this.#items;
    items.window.leave();
    afterEffects(() => {
      if (!this.#stops) return;
      if (!items.element.isConnected) {
        this.#earlyScroll = items.followsEnd || !items.showsRows ? undefined : items.window.bookmark();
        this.#stop();
      } else if (items.showsRows) items.window.update();
    });
  }

  childrenChanged(): void {
    const { element, rows } = this.#items;
    if (!this.#stops || (rows.container.parentNode === element && !rows.isTampered)) return;
    // A morph, or a framework that owns the children, has removed or reused the container.
    this.#stop();
    this.#items.replaceRows();
    element.requestUpdate();
  }

  #adoptStyles(): void {
    const { element, hooks } = this.#items;
    adoptStyles(element, [rowStyles, printRowStyles, ...hooks.pageStyles]);
  }

  #start(): void {
    const items = this.#items;
    const { rows, selected, hooks } = items;
    const stops: (() => void)[] = [];
    rows.attach();
    try {
      stops.push(followSrc(items), refreshPlainItems(items), ...selected.start());
      stops.push(...hooks.startWithRows());
      stops.push(renderEffect(items.element, () => setAttributes(rows.container, hooks.describeContainer())));
      stops.push(followItems(items), followCursor(items));
    } catch (error) {
      // Nothing is left half started, so the next update can try again.
      for (const stop of stops) stop();
      throw error;
    }
    this.#stops = stops;
  }

  #stop(): void {
    const { window, rows } = this.#items;
    window.stop();
    // Clearing reads the items, so it goes first. With no effect left to let go of them, they would keep the element alive.
    rows.clear();
    for (const stop of this.#stops!) stop();
    this.#stops = undefined;
  }
}

// Each function below starts one effect, and returns its stop function. `void` marks a value that is read to be tracked.

function followSrc<Item>({ element, loader }: Items<Item>): () => void {
  return renderEffect(element, () => {
    const { src } = element;
    untracked(() => loader.follow(src || undefined));
  });
}

/** Plain items may have been changed where the store could not see it. Setting `items` again is how a page says so. */
function refreshPlainItems<Item>({ element, rows }: Items<Item>): () => void {
  return renderEffect(element, () => {
    void element.items;
    for (const row of rows.all) row.context.trigger();
  });
}

/** What the rows were made for. If any of it changes, they are all made anew. */
const designOf = <Item>({ showsRows, orientation, templates, hooks }: Items<Item>) => ({
  showsRows,
  orientation,
  place: templates.place,
  rowShape: hooks.rowShape(),
});

function followItems<Item>(items: Items<Item>): () => void {
  const { element, rows, window, data, cursor } = items;
  let last: ReturnType<typeof designOf> | undefined;
  return renderEffect(element, () => {
    const design = designOf(items);
    const before = last ?? design;
    last = design;
    void [data.shown, data.groups, items.virtualizes, items.followsEnd];
    untracked(() => {
      const hadFocus = rows.container.matches(':focus-within');
      const awaitedFocusedItem = hadFocus && rows.inFlow.some((row) => row.active && !row.loaded);
      const hasNewLayout = design.showsRows !== before.showsRows || design.orientation !== before.orientation;
      if (hasNewLayout || design.place !== before.place || design.rowShape !== before.rowShape) rows.clear();
      // Rows that are only made anew lie where the old ones did, so the window keeps what it knows of them.
      if (hasNewLayout) window.stop();
      if (design.showsRows) window.update();
      // The rows of a page that has arrived may be larger than those that stood in for them.
      if (awaitedFocusedItem && data.shown.has(cursor.index)) window.reveal(cursor.index);
      if (hadFocus && !items.hasFocus) element.focus({ preventScroll: true });
    });
  });
}

/** Shows the cursor and the selection on the rows. The cursor's item always has a row. */
function followCursor<Item>(items: Items<Item>): () => void {
  const { element, rows, window, cursor, selected } = items;
  return renderEffect(element, () => {
    const { index } = cursor;
    void [selected.entries, element.selection];
    untracked(() => {
      if (index >= 0 && !rows.at(index) && items.showsRows) window.update();
      else rows.refreshStates();
    });
  });
}
