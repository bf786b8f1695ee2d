import type { Feature, GridContext, GridFeature } from '../feature.js';
import { Layout } from './column-layout/layout.js';
import { columnMenu } from './column-layout/menu.js';
import { moving } from './column-layout/moving.js';
import { columnLayoutStyles } from './column-layout/styles.js';

/** The `columnLayout` property, and the user's ways to change it: moving columns, and the menu of each. */
function columnLayout<Item>(grid: GridContext<Item>): GridFeature<Item> {
  const layout = new Layout(grid);
  const move = moving(grid, layout);
  const menu = columnMenu(grid, layout);
  return {
    styles: columnLayoutStyles,
    arrange: (placements) => layout.arrange(placements),
    revealColumn: (definition) => layout.set(definition, 'hidden', false),
    describeGrid: menu.describeGrid,
    paintRow(row) {
      move.paintRow!(row);
      menu.paintRow!(row);
    },
    keys: [...move.keys!, ...menu.keys!],
    pointer: { ...move.pointer, ...menu.pointer },
    start(signal) {
      move.start!(signal);
      menu.start!(signal);
      return layout.widths.start();
    },
  };
}

export const features: readonly Feature[] = [columnLayout];
