import type { Feature, GridContext, GridFeature } from '../feature.js';
import { Sheet } from './range/area.js';
import { hearClipboard } from './range/clipboard-events.js';
import { RangeCommands } from './range/commands.js';
import { followCursor } from './range/follow-cursor.js';
import { rangeKeys } from './range/keys.js';
import { RangePainter } from './range/painter.js';
import { hearPointer } from './range/pointer.js';
import { rangeStyles } from './range/range.styles.js';
import { RangeSelection } from './range/selection.js';
import { TouchActions } from './range/touch-actions.js';

/** A rectangle of selected cells, to copy, clear, fill and paste. */
function range<Item>(grid: GridContext<Item>): GridFeature<Item> {
  const sheet = new Sheet(grid);
  const selection = new RangeSelection(grid, sheet);
  const tools = { grid, sheet, selection, commands: new RangeCommands(grid, sheet, selection) };
  const painter = new RangePainter(tools);
  const touchActions = new TouchActions(tools);

  return {
    styles: rangeStyles,
    keys: rangeKeys(tools),
    describeGrid: () =>
      grid.host.cellSelection ? { 'aria-multiselectable': true, 'data-bw-ranges': '' } : { 'data-bw-ranges': null },
    paintRow: (row) => painter.paint(row),
    start(signal) {
      followCursor(tools, signal);
      hearPointer(tools, { painter, touched: () => touchActions.show(), signal });
      hearClipboard(tools, signal);
      signal.addEventListener('abort', () => touchActions.hide());
      return selection.start();
    },
  };
}

export const features: readonly Feature[] = [range];
