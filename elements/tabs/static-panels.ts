import { settlingObserver } from '../../src/binding/mutations.js';
import { setAttributes } from '../../src/base/attributes.js';
import { currentIndex } from '../../src/items/model/current.js';
import { effect } from '../../src/store/effects.js';
import { PANEL } from './panels.js';
import type { BwTabs } from './tabs.js';

const ATTRIBUTES = ['data-tab', 'data-value', 'data-disabled'];

/** Makes the children that have `data-tab` the items, and shows the current one. Returns the stop functions. */
export function followStaticPanels(tabs: BwTabs<HTMLElement>): (() => void)[] {
  const observer = settlingObserver(read, tabs);
  function read(): void {
    const children = [...tabs.children] as HTMLElement[];
    const panels = children.filter((child) => child.hasAttribute('data-tab'));
    // A binding may give a child its label later.
    for (const child of children) observer.observe(child, { attributeFilter: ATTRIBUTES });
    if (!panels.length && !tabs.hasStaticPanels) return;
    tabs.hasStaticPanels = true;
    // Frozen, since what the author wrote is never moved or removed.
    tabs.items = Object.freeze(panels);
    tabs.itemKey = ({ dataset }) => dataset.value ?? dataset.tab;
    tabs.itemLabel = ({ dataset }) => dataset.tab;
    tabs.itemDisabled = ({ dataset }) => 'disabled' in dataset;
  }
  observer.observe(tabs, { childList: true });
  read();
  return [
    () => observer.disconnect(),
    effect(() => {
      if (!tabs.hasStaticPanels) return;
      const current = currentIndex(tabs);
      tabs.data.shown.items.forEach((panel, index) => {
        setAttributes(panel, { ...PANEL, hidden: index === current ? null : '' });
      });
    }),
  ];
}
