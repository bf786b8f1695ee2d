import type { ConverterContext } from '../../../src/expression/converters.js';
import type { Accessor } from '../../../src/items/model/accessor.js';
import { Signal } from '../../../src/store/graph.js';

/** Who answers for a column: the element that converters are told of, and that a fault is reported on. */
export interface ColumnOwner {
  readonly element: ConverterContext['element'];
  /** Reports a fault once, however many cells have it. */
  report(error: unknown): void;
}

/** What the page, the data or a feature says about one column. The manual's `<bw-column>` explains it. All tracked. */
export interface ColumnDefinition {
  readonly owner: ColumnOwner;
  readonly path?: string;
  readonly header?: string;
  readonly type?: string;
  readonly format?: unknown;
  readonly width?: string | number;
  readonly sortable?: boolean;
  readonly editable?: boolean;
  readonly frozen?: boolean;
  readonly hidden?: boolean;
  readonly filterable?: boolean;
  readonly total?: unknown;
  readonly options?: unknown;
  readonly optionKey?: Accessor<unknown>;
  readonly optionLabel?: Accessor<unknown>;
  /** Whether the page gives its cells' content. */
  readonly hasTemplate?: boolean;
  /** Whether it shows no data, and a feature puts a control in its cells. */
  readonly holdsControls?: boolean;
  /** Whether the grid took it from the data. */
  readonly isAutomatic?: boolean;
  /** Takes the width in pixels that the user has given it. A column without this keeps its width. */
  resize?(width: number): void;
}

/** A column that the grid has made for a field of its items, or for their labels. */
export class AutomaticColumn implements ColumnDefinition {
  readonly owner: ColumnOwner;
  readonly path: string | undefined;
  readonly header: string | undefined;
  readonly sortable: boolean;
  readonly isAutomatic = true;
  #width: number | undefined;
  #resized = new Signal();

  constructor(owner: ColumnOwner, { path, header }: Pick<ColumnDefinition, 'path' | 'header'>) {
    this.owner = owner;
    this.path = path;
    this.header = header;
    this.sortable = path !== undefined;
  }

  get width(): number | undefined {
    this.#resized.track();
    return this.#width;
  }

  resize(width: number): void {
    this.#width = width;
    this.#resized.trigger();
  }
}
