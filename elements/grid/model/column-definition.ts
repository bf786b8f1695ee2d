import type { ConverterContext } from '../../../src/expression/converters.js';
import type { Accessor } from '../../../src/items/model/accessor.js';
import { Signal } from '../../../src/store/graph.js';

/** Who answers for a column: the element that converters are told of, and that a fault is reported on. */
export interface ColumnOwner {
  readonly element: ConverterContext['element'];
  /** Reports a fault once, however many cells have it. */
  report(error: unknown): void;
}

/** The user cannot make a column narrower than this many pixels. */
export const LEAST_WIDTH = 40;

/** Keeps a column's width. */
export interface Sizing {
  /** Tracked. */
  readonly width?: string | number;
  /** Takes the width in pixels that the user has given it. A column without this keeps its width. */
  resize?(width: number): void;
  /** Called at the end of the drag or the key press that has resized it, and perhaps others with it. */
  finishResize?(isCancelled: boolean): void;
}

/** What the page, the data or a feature says about one column. The manual's `<bw-column>` explains it. All tracked. */
export interface ColumnDefinition extends Sizing {
  readonly owner: ColumnOwner;
  /** What the page calls it, if anything. */
  readonly name?: string;
  readonly path?: string;
  readonly header?: string;
  readonly type?: string;
  readonly format?: unknown;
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
  /** Goes back to a width that it had before the user resized it, and which came to so many pixels. */
  restoreWidth?(width: Sizing['width'], pixels: number): void;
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

  restoreWidth(): void {
    this.#width = undefined;
    this.#resized.trigger();
  }
}
