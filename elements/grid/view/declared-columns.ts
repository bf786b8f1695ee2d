import { emit } from '../../../src/base/emit.js';
import { settlingObserver } from '../../../src/binding/mutations.js';
import { Site } from '../../../src/binding/site.js';
import { Templates } from '../../../src/items/rows/templates.js';
import { toFault } from '../../../src/store/diagnostics.js';
import { Signal } from '../../../src/store/graph.js';
import { IS_HIDDEN, type BwColumn } from '../column.js';
import type { ColumnDefinition, ColumnOwner } from '../model/column-definition.js';

export function ownerOf(element: Element): ColumnOwner {
  const site = new Site('');
  return { element, report: (error) => site.report(toFault(error), element) };
}

/** A `<bw-column>`, as the model sees it. */
export class DeclaredColumn implements ColumnDefinition {
  readonly element: BwColumn;
  readonly owner: ColumnOwner;
  readonly templates: Templates;

  constructor(element: BwColumn) {
    this.element = element;
    this.owner = ownerOf(element);
    this.templates = new Templates(element);
  }

  get name(): string {
    return this.element.id;
  }

  get path(): string | undefined {
    return this.element.path;
  }

  get header(): string | undefined {
    return this.element.header;
  }

  get type(): string | undefined {
    return this.element.type;
  }

  get format(): unknown {
    return this.element.format;
  }

  get width(): string | number | undefined {
    return this.element.width;
  }

  get sortable(): boolean {
    return this.element.sortable;
  }

  get editable(): boolean {
    return this.element.editable;
  }

  get frozen(): boolean {
    return this.element.frozen;
  }

  get filterable(): boolean {
    return this.element.filterable;
  }

  get total(): unknown {
    return this.element.total;
  }

  get options(): unknown {
    return this.element.options;
  }

  get optionKey(): ColumnDefinition['optionKey'] {
    return this.element.optionKey;
  }

  get optionLabel(): ColumnDefinition['optionLabel'] {
    return this.element.optionLabel;
  }

  get hidden(): boolean {
    return this.element[IS_HIDDEN];
  }

  get hasTemplate(): boolean {
    return !!this.element.renderCell || this.templates.inSlot().length > 0;
  }

  resize(width: number): void {
    this.restoreWidth(width, width);
  }

  restoreWidth(width: string | number | undefined, pixels: number): void {
    this.element.width = width;
    emit(this.element, 'width-change', { width: pixels });
  }
}

const definitions = /* @__PURE__ */ new WeakMap<BwColumn, DeclaredColumn>();

function definitionOf(element: BwColumn): DeclaredColumn {
  if (!definitions.has(element)) definitions.set(element, new DeclaredColumn(element));
  return definitions.get(element)!;
}

const isColumn = (node: Node): node is BwColumn => (node as Element).localName === 'bw-column';

/** The `<bw-column>` children of a grid. */
export class DeclaredColumns {
  #grid: Element;
  #changed = new Signal();

  constructor(grid: Element) {
    this.#grid = grid;
    settlingObserver((records) => {
      const nodes = records.flatMap((record) => [...record.addedNodes, ...record.removedNodes]);
      if (nodes.some(isColumn)) this.#changed.trigger();
    }, grid).observe(grid, { childList: true });
  }

  /** Tracked. */
  get all(): DeclaredColumn[] {
    this.#changed.track();
    return [...this.#grid.children].filter(isColumn).map(definitionOf);
  }
}
