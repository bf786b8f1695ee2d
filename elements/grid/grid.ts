import type { ElementProperties } from '../../src/base/two-way.js';
import { submitGuard } from '../../src/binding/submit-guard.part.js';
import type { SortOrder } from '../../src/collection/source.js';
import { dateConverters } from '../../src/expression/date-converters.part.js';
import { numberReaders } from '../../src/expression/number-readers.part.js';
import { ItemsElement } from '../../src/items/items-element.js';
import type { Accessor } from '../../src/items/model/accessor.js';
import { setUpGrid } from './context.js';
import { editing } from './editing.part.js';
import type { FeatureEntry } from './feature-set.js';
import type { GridContext } from './feature.js';
import { clipboard } from './features/clipboard.js';
import { controls } from './features/controls.js';
import { frozen } from './features/frozen.js';
import { navigation } from './features/navigation.js';
import { resize } from './features/resize.js';
import { rowClasses } from './features/row-classes.js';
import { rowKeys } from './features/row-keys.js';
import { selectionBoxes } from './features/selection-boxes.js';
import { sort } from './features/sort.js';
import { validation } from './features/validation.js';

const isEditable = <Item>({ host, columns }: GridContext<Item>): boolean =>
  host.newItem || columns.declared.some((column) => column.editable);

/** All that a grid does besides showing cells. Where two features want the same key, the earlier one gets it. */
const FEATURES: readonly FeatureEntry[] = [
  {
    part: editing,
    // An editor reads what was typed at once, and cannot wait for a converter's code then.
    needs: [numberReaders, dateConverters, submitGuard],
    when: isEditable,
    // What the user typed into a cell before that would be lost.
    holdsRows: isEditable,
  },
  { feature: selectionBoxes, when: ({ items }) => items.selected.isMultiple },
  { feature: sort },
  { feature: resize },
  { feature: navigation },
  { feature: controls },
  { feature: rowKeys },
  { feature: clipboard },
  { feature: validation },
  { feature: frozen },
  { feature: rowClasses, when: ({ host }) => host.rowClass },
];

/**
 * A table of any length, to sort, select from and edit.
 *
 * @tag bw-grid
 * @fires {CustomEvent<{ sort: SortOrder[] }>} sort-change - The user has changed the order.
 * @fires {CustomEvent<ItemEditDetail<Item>>} item-edit - The user is committing a cell. Cancel it to leave the item as it is.
 * @fires {CustomEvent<ItemAddDetail<Item>>} item-add - The user is committing the new-item row. Cancel it to add nothing and keep what they typed.
 * @slot - The `<bw-column>` elements. With none, the columns come from the data.
 * @cssprop [--bw-column-width=8em] - The least width of a column that has no fixed one.
 */
export class BwGrid<Item = unknown> extends ItemsElement<Item> {
  /** @internal */
  static override properties: ElementProperties = {
    sort: { twoWay: 'sort-change' },
    rowClass: { attribute: 'row-class' },
    newItem: { type: Boolean, attribute: 'new-item' },
    createItem: { attribute: false },
  };

  /** The order of the rows, as `[{ path, direction }]`. It also takes a path and, in the attribute, JSON. */
  declare sort: readonly SortOrder[] | string | null | undefined;
  /** A row's classes: a path, or a function, that gives what `bw-class` takes. */
  declare rowClass: Accessor<Item> | undefined;
  /** Shows a row under the header in which the user can type a new item. */
  declare newItem: boolean;
  /** Makes the item that the new-item row's values are assigned to. The default is an empty object. */
  declare createItem: (() => Item) | undefined;

  constructor() {
    super();
    setUpGrid(this, FEATURES);
    this.sort = [];
    this.newItem = false;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bw-grid': BwGrid;
  }
}
