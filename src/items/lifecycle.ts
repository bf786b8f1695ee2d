import { adoptStyles } from '../element/styles.js';
import { setAttributes } from '../element/attributes.js';
import { forwardLabel } from '../element/label.js';
import { effect } from '../store/effects.js';
import { untracked } from '../store/graph.js';
import type { ItemsElement } from './items-element.js';

/** Starts the effects that keep an element's rows in step with its properties and data. Returns the stop function. */
export function startRows<Item>(host: ItemsElement<Item>): () => void {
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
      shape = [host.templates.place, host.showsRows, host.orientation, host.rowShape];
      void [data.shown, data.groups, host.virtualizes, host.followsEnd];
      untracked(() => {
        const hadFocus = rows.container.matches(':focus-within');
        if (shape.some((part, index) => part !== before[index])) {
          rows.clear();
          window.stop();
        }
        if (host.showsRows) window.update();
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
export function dressRows<Item>(host: ItemsElement<Item>): void {
  adoptStyles(host, host.pageStyles);
  forwardLabel(host, host.labelTarget);
  // A label is allowed only on an element with a role.
  if (!host.hasAttribute('role') && host.matches('[aria-label], [aria-labelledby]')) host.setAttribute('role', 'group');
}
