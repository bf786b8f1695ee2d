import { adoptStyles } from '../base/page-styles.js';
import { setAttributes } from '../base/attributes.js';
import { forwardLabel } from '../base/label.js';
import { effect } from '../store/effects.js';
import { untracked } from '../store/graph.js';
import { afterEffects } from '../store/scheduler.js';
import { isParsed, isPattern } from '../template/page.js';
import type { ItemsElement } from './items-element.js';
import { Rows } from './rows/rows.js';

/** Starts an element's rows once it is in the page, and stops them when it has left. */
export class Lifecycle<Item> {
  #host: ItemsElement<Item>;
  #stop: (() => void) | undefined;
  /** A scroll that was asked for before there were rows. */
  #earlyScroll: (() => void) | undefined;

  constructor(host: ItemsElement<Item>) {
    this.#host = host;
  }

  scroll(work: () => void): void {
    if (this.#stop) untracked(work);
    else this.#earlyScroll = work;
  }

  updated(): void {
    const host = this.#host;
    if (!host.isConnected || isPattern(host)) return;
    dressRows(host);
    if (this.#stop || !isParsed(host.ownerDocument)) return;
    this.#stop = startRows(host);
    if (this.#earlyScroll) untracked(this.#earlyScroll);
    this.#earlyScroll = undefined;
  }

  /** One that is only being moved keeps its rows, and shows the same ones. */
  connected(): void {
    const host = this.#host;
    if (!this.#stop) return;
    // First, since the rows' sizes depend on them.
    adoptStyles(host, host.pageStyles);
    untracked(() => host.window.arrive());
  }

  disconnected(): void {
    const host = this.#host;
    host.window.leave();
    afterEffects(() => {
      if (!this.#stop) return;
      if (!host.isConnected) {
        this.#earlyScroll = host.followsEnd || !host.showsRows ? undefined : host.window.bookmark();
        this.#end();
      } else if (host.showsRows) host.window.update();
    });
  }

  childrenChanged(): void {
    const host = this.#host;
    if (!this.#stop || (host.rows.container.parentNode === host && !host.rows.isTampered)) return;
    // A morph, or a framework that owns the children, has removed or reused the container.
    this.#end();
    host.rows = new Rows(host);
    host.requestUpdate();
  }

  #end(): void {
    this.#stop = void this.#stop?.();
  }
}

/** Starts the effects that keep an element's rows in step with its properties and data. Returns the stop function. */
function startRows<Item>(host: ItemsElement<Item>): () => void {
  const { rows, window, data } = host;
  let shape: unknown[] = [];
  rows.attach();
  const stops = [
    effect(() => {
      const { src } = host;
      untracked(() => host.loader.follow(src || undefined));
    }),
    effect(() => {
      void host.items;
      // Plain items may have been changed where the store could not see it.
      for (const row of rows.all) row.context.trigger();
    }),
    ...host.selected.start(),
    ...host.startWithRows(),
    effect(() => setAttributes(rows.container, host.describeContainer())),
    effect(() => {
      const before = shape;
      shape = [host.showsRows, host.orientation, host.templates.place, host.rowShape];
      void [data.shown, data.groups, host.virtualizes, host.followsEnd];
      untracked(() => {
        const hadFocus = rows.container.matches(':focus-within');
        const awaited = hadFocus && rows.inFlow.some((row) => row.active && !row.loaded);
        const change = before.findIndex((part, index) => part !== shape[index]);
        if (change >= 0) rows.clear();
        // Rows that are only made anew lie where the old ones did.
        if (change === 0 || change === 1) window.stop();
        if (host.showsRows) window.update();
        // The rows of a page that has arrived may be larger than those that stood in for them.
        if (awaited && data.shown.has(host.cursor.index)) window.reveal(host.cursor.index);
        if (hadFocus && !host.matches(':focus-within')) host.focus({ preventScroll: true });
      });
    }),
    effect(() => {
      const { index } = host.cursor;
      void [host.selected.entries, host.selection];
      untracked(() => (index < 0 || rows.at(index) || !host.showsRows ? rows.refreshStates() : window.update()));
    }),
  ];
  return () => {
    window.stop();
    // First, since it reads the items. With no effect left to let go of them, they would keep the element alive.
    rows.clear();
    for (const stop of stops) stop();
  };
}

/** What has to be done again after each update, since the element may have moved or been given another label. */
function dressRows<Item>(host: ItemsElement<Item>): void {
  adoptStyles(host, host.pageStyles);
  forwardLabel(host, host.labelTarget);
}
