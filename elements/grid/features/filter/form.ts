// What the popup asks of the controls for one `op`.
import type { GridFilter } from '../../../../src/items/grid-types.js';

/** A filter without its path. */
export type Condition = Omit<GridFilter, 'path'>;

/** Sets the column's filter, or with undefined takes it away. */
export type Apply = (condition: Condition | undefined) => void;

/** How the user is done: by Enter or the button, by going elsewhere, or by Escape. */
export type Ending = 'confirm' | 'leave' | 'escape';

export interface FilterForm {
  readonly element: HTMLElement;
  /** Runs once the element is on show. */
  shown?(): void;
  /** Applies what the controls hold. Gives false, and shows why, where that cannot be read. */
  apply(): boolean;
  /** Applies what the user has typed and is still to be applied. Says whether it could be read. */
  finish(ending: Ending): boolean;
  /** Drops that. */
  cancel?(): void;
}
