import type { Binding } from '../../src/binding/binding.js';
import { createElement, setAttributes } from '../../src/base/attributes.js';
import { currentIndex } from '../../src/items/model/current.js';
import { Row } from '../../src/items/rows/row.js';
import { effect } from '../../src/store/effects.js';
import { Signal, untracked } from '../../src/store/graph.js';
import type { BwTabs } from './tabs.js';

/** The panels that have been shown so far. Each lives as long as its item, and is hidden while another is current. */
export class Panels<Item> {
  #tabs: BwTabs<Item>;
  #content: (panel: Row<Item>, binding: Binding) => unknown;
  #byKey = new Map<unknown, Row<Item>>();
  #added = new Signal();

  constructor(tabs: BwTabs<Item>, content: (panel: Row<Item>, binding: Binding) => unknown) {
    this.#tabs = tabs;
    this.#content = content;
  }

  /** Tracked. */
  elementFor(key: unknown): HTMLElement | undefined {
    this.#added.track();
    return this.#byKey.get(key)?.element;
  }

  /** Returns the stop function. */
  start(): () => void {
    const tabs = this.#tabs;
    // Marked as rows are, so that a snapshot's copy is neither bound nor kept.
    const container = tabs.appendChild(createElement('div', { 'data-bw-rows': 'panels' }));
    let lastPlace: unknown;
    const stop = effect(() => {
      const { place } = tabs.templates;
      const { shown, all } = tabs.data;
      const index = tabs.hasStaticPanels ? -1 : currentIndex(tabs);
      const current = shown.keyAt(index);
      untracked(() => {
        for (const [key, panel] of this.#byKey) {
          const at = all.indexOf(key);
          if (at >= 0) panel.setItem(all.items[at], shown.indexOf(key));
          if (place !== lastPlace || (at < 0 && !all.remote)) this.#remove(panel);
          panel.setState(key === current, false);
          panel.element.hidden = key !== current;
        }
        lastPlace = place;
        if (!shown.has(index) || this.#byKey.has(current)) return;
        const panel = new Row(container.appendChild(createElement('div')), shown.items[index], index, place);
        setAttributes(panel.element, PANEL);
        panel.setState(true, false);
        this.#byKey.set((panel.key = current), panel);
        tabs.templates.fill(panel.element, panel, (binding) => this.#content(panel, binding));
        this.#added.trigger();
      });
    });
    return () => {
      stop();
      this.#byKey.forEach((panel) => this.#remove(panel));
      if (container.getAttribute('data-bw-rows') === 'panels') container.remove();
    };
  }

  #remove(panel: Row<Item>): void {
    this.#byKey.delete(panel.key);
    panel.dispose();
    panel.element.remove();
  }
}

export const PANEL = { role: 'tabpanel', tabindex: 0 };
