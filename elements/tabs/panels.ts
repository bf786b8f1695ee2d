import { renderEffect } from '../../src/base/report-once.js';
import type { Binding } from '../../src/binding/binding.js';
import { createElement, setAttributes } from '../../src/base/attributes.js';
import type { Items } from '../../src/items/items.js';
import { Row } from '../../src/items/rows/row.js';
import { Signal, untracked } from '../../src/store/graph.js';

export const PANEL_ATTRIBUTES = { role: 'tabpanel', tabindex: 0 };

type PanelsHost<Item> = Pick<Items<Item>, 'element' | 'data' | 'templates'>;

/** Both are tracked. */
interface PanelsOptions<Item> {
  /** The item whose panel is on show, or -1. */
  index(): number;
  content(panel: Row<Item>, binding: Binding): unknown;
}

/** The panels that have been shown so far. Each lives as long as its item, and is hidden while another is current. */
export class Panels<Item> {
  #host: PanelsHost<Item>;
  #options: PanelsOptions<Item>;
  #byKey = new Map<unknown, Row<Item>>();
  #added = new Signal();

  constructor(host: PanelsHost<Item>, options: PanelsOptions<Item>) {
    this.#host = host;
    this.#options = options;
  }

  /** Tracked. */
  elementFor(key: unknown): HTMLElement | undefined {
    this.#added.track();
    return this.#byKey.get(key)?.element;
  }

  /** Returns the stop function. */
  start(): () => void {
    const { element, data, templates } = this.#host;
    // The container is marked as that of the rows is, so that a snapshot's copy is neither bound nor kept.
    const container = element.appendChild(createElement('div', { 'data-bw-rows': 'panels' }));
    let lastPlace: unknown;
    const stop = renderEffect(element, () => {
      const { place } = templates;
      const { shown, all } = data;
      const index = this.#options.index();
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
        setAttributes(panel.element, PANEL_ATTRIBUTES);
        panel.setState(true, false);
        panel.key = current;
        this.#byKey.set(current, panel);
        templates.fill(panel.element, panel, (binding) => this.#options.content(panel, binding));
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
