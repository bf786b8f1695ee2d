import { localeOf } from '../../src/binding/locale.js';
import { settlingObserver } from '../../src/binding/mutations.js';
import { toText } from '../../src/binding/text.js';
import { createElement, setAttributes } from '../../src/base/attributes.js';
import { toReader } from '../../src/items/model/accessor.js';
import type { Templates } from '../../src/items/rows/templates.js';
import { Derived } from '../../src/base/derived.js';
import { Signal } from '../../src/store/graph.js';
import type { ValueKind } from '../../src/values/column.js';
import { autoColumns, createColumn } from './auto-columns.js';
import { ColumnContents } from './column-contents.js';
import type { BwColumn } from './column.js';
import type { BwGrid } from './grid.js';
import { Population } from './population.js';
import { checkEditable, declaredKind, formatterFor, type CellFormat } from './values.js';

/** A column as it is now, read once, so that a row has one thing to track and not each property of each column. */
export interface Column extends CellFormat {
  element: BwColumn;
  /** Cells are made anew when this changes. */
  key: unknown;
  /** What its templates have around them. */
  place: Templates['place'];
  path: string | undefined;
  editable: boolean;
  /** Whether it is the column of checkboxes. */
  selects: boolean;
  /** Whether its cells hold one text node and nothing else. */
  isPlain: boolean;
  read(item: unknown): unknown;
  textOf(item: unknown): string;
  /** Gives a cell the column's attributes. */
  dress(cell: HTMLElement): void;
  /** What its cells are cloned from. */
  blank: HTMLElement;
}

const isColumn = (node: Node): node is BwColumn => (node as Element).localName === 'bw-column';

/** Which columns a grid has, in the order in which they are shown. */
export class Columns<Item> {
  #grid: BwGrid<Item>;
  #childrenChanged = new Signal();
  #population: Population<Item>;
  #contents = new WeakMap<BwColumn, ColumnContents>();
  #auto: Derived<BwColumn[]>;
  #checkboxes: BwColumn | undefined;

  #all = new Derived(() => {
    const grid = this.#grid;
    const declared = this.#declared;
    const elements = (declared.length ? declared : this.#auto.value)
      .filter((element) => !element.isHidden)
      .sort((a, b) => +!a.frozen - +!b.frozen);
    if (grid.base.selected.isMultiple && elements.length) {
      elements.unshift((this.#checkboxes ??= createColumn({ width: '2.5em', frozen: true })));
    }
    return elements.map((element, index) => this.#describe(element, index, elements));
  });

  constructor(grid: BwGrid<Item>) {
    this.#grid = grid;
    this.#population = new Population(grid);
    this.#auto = autoColumns(grid, this.#population);
    settlingObserver((records) => {
      const nodes = records.flatMap((record) => [...record.addedNodes, ...record.removedNodes]);
      if (nodes.some(isColumn)) this.#childrenChanged.trigger();
    }, grid).observe(grid, { childList: true });
  }

  /** Tracked. A new array after each change, except one of a width or a heading. */
  get all(): Column[] {
    return this.#all.value;
  }

  /** What the page says that the values at a path are. A hidden column counts too. Tracked. */
  declaredKindAt(path: string): ValueKind | undefined {
    const columns = this.#declared.filter((element) => element.path === path);
    return declaredKind((columns.find((element) => element.sortable) ?? columns[0])?.type);
  }

  get #declared(): BwColumn[] {
    this.#childrenChanged.track();
    return [...this.#grid.children].filter(isColumn);
  }

  #contentsOf(element: BwColumn): ColumnContents {
    if (!this.#contents.has(element))
      this.#contents.set(element, new ColumnContents(this.#grid, element, this.#population));
    return this.#contents.get(element)!;
  }

  #describe(element: BwColumn, index: number, all: BwColumn[]): Column {
    const grid = this.#grid;
    const { path, type, format, frozen, renderCell, templates } = element;
    const { place } = element.parentNode ? templates : grid.base.templates;
    const isPlain = !!path && !renderCell && !templates.inSlot().length;
    const selects = element === this.#checkboxes;
    const anyEditable = all.some((other) => other.editable);
    const read = toReader(path);
    const isDigits = typeof format === 'string' && /^\d+$/.test(format);
    const contents = this.#contentsOf(element);
    const cellFormat = {
      element,
      type: type || undefined,
      format: isDigits ? +format : format,
      locale: localeOf(grid),
      contents,
      isAutomatic: !element.parentNode,
    };
    const kind = type ? declaredKind(type) : isPlain && contents.reading.kind;
    // A column whose type or format is wrong still shows its values.
    let toCellText = toText;
    let editable = false;
    try {
      toCellText = formatterFor(cellFormat);
      if (element.editable) checkEditable(cellFormat);
      editable = !!path && element.editable;
    } catch (error) {
      element.report(error);
    }
    const dress = (cell: HTMLElement): void => {
      setAttributes(cell, {
        'aria-colindex': index + 1,
        'aria-readonly': (anyEditable && !editable) || null,
        'data-path': path,
        'data-bw-cell': selects ? 'select' : kind === 'number' ? 'number' : '',
        'data-frozen': frozen ? (selects || all[index + 1]?.frozen ? '' : 'last') : null,
      });
      cell.style.insetInlineStart = frozen ? `var(--_start-${index})` : '';
    };
    const blank = createElement('div', { role: 'gridcell', tabindex: -1 });
    dress(blank);
    return {
      ...cellFormat,
      key: isPlain || selects ? element : place,
      place,
      path,
      editable,
      selects,
      isPlain,
      read,
      textOf(item) {
        const value = read(item);
        try {
          return toCellText(value);
        } catch (error) {
          element.report(error);
          return toText(value);
        }
      },
      dress,
      blank,
    };
  }
}
