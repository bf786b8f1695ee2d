import type { Feature, GridContext, GridFeature } from '../feature.js';
import { hearRetries, outlineKeys, outlinePointer } from './outline/input.js';
import { Openers } from './outline/openers.js';
import { OutlineRows } from './outline/rows.js';
import { outlineStyles } from './outline/styles.js';

/** Rows that open: to their children, to a detail, or to both. */
function outline<Item>(grid: GridContext<Item>): GridFeature<Item> {
  const openers = new Openers(grid);
  const rows = new OutlineRows(grid, openers);
  const { tree, details, detailLines } = openers;

  return {
    allItems: () => (tree.isOn ? tree.allItems : undefined),
    applyRules: (rules, locale) => tree.applyRules(rules, locale),
    stage(input) {
      const folded = tree.fold(input);
      return details.isOn ? detailLines.stage(folded) : folded;
    },
    revealItem: (item) => openers.openAncestors(item),
    styles: outlineStyles,
    describeGrid: () => (openers.isOn ? { role: 'treegrid' } : {}),
    prepareRow: (row) => rows.prepare(row),
    paintRow: (row) => rows.paint(row),
    keys: outlineKeys(grid, openers),
    pointer: outlinePointer(grid, openers),
    start(signal) {
      hearRetries(grid, openers, signal);
      const stops = [...tree.model.start(), details.start()];
      return () => stops.forEach((stop) => stop());
    },
  };
}

export const features: readonly Feature[] = [outline];
