import type { GridContext } from '../../feature.js';
import type { Sheet } from './area.js';
import type { RangeCommands } from './commands.js';
import type { RangeSelection } from './selection.js';

/** What the keys, the pointer and the clipboard work with. */
export interface RangeTools<Item> {
  readonly grid: GridContext<Item>;
  readonly sheet: Sheet<Item>;
  readonly selection: RangeSelection<Item>;
  readonly commands: RangeCommands<Item>;
}
