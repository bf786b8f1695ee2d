import { setAttributes } from '../../src/base/attributes.js';
import { settlingObserver } from '../../src/binding/mutations.js';
import type { Items } from '../../src/items/items.js';
import { effect } from '../../src/store/effects.js';
import { Signal } from '../../src/store/graph.js';
import { currentIndex, type CurrentHost } from '../shared/current-item.js';
import { PANEL_ATTRIBUTES } from './panels.js';

const ATTRIBUTES = ['data-tab', 'data-value', 'data-disabled'];

type StaticPanelsHost = CurrentHost<HTMLElement> & Pick<Items<HTMLElement>, 'element'>;

/** Makes the children that have `data-tab` the items, and shows the current one. */
export class StaticPanels {
  #host: StaticPanelsHost;
  #areInUse = false;
  #cameIntoUse = new Signal();

  constructor(host: StaticPanelsHost) {
    this.#host = host;
  }

  /** True from the first such child on. Tracked. */
  get areInUse(): boolean {
    this.#cameIntoUse.track();
    return this.#areInUse;
  }

  /** Returns the stop functions. */
  start(): (() => void)[] {
    const { element } = this.#host;
    const observer = settlingObserver(() => this.#readChildren(observer), element);
    observer.observe(element, { childList: true });
    this.#readChildren(observer);
    return [() => observer.disconnect(), effect(() => this.#showCurrent())];
  }

  #readChildren(observer: MutationObserver): void {
    const { element } = this.#host;
    const children = [...element.children] as HTMLElement[];
    const panels = children.filter((child) => child.hasAttribute('data-tab'));
    // A binding may give a child its label later.
    for (const child of children) observer.observe(child, { attributeFilter: ATTRIBUTES });
    if (!this.#areInUse) {
      if (!panels.length) return;
      this.#areInUse = true;
      this.#cameIntoUse.trigger();
    }
    // The array is frozen, since what the author wrote is never moved or removed.
    element.items = Object.freeze(panels);
    element.itemKey = ({ dataset }) => dataset.value ?? dataset.tab;
    element.itemLabel = ({ dataset }) => dataset.tab;
    element.itemDisabled = ({ dataset }) => 'disabled' in dataset;
  }

  #showCurrent(): void {
    if (!this.areInUse) return;
    const current = currentIndex(this.#host);
    this.#host.data.shown.items.forEach((panel, index) => {
      setAttributes(panel, { ...PANEL_ATTRIBUTES, hidden: index === current ? null : '' });
    });
  }
}
