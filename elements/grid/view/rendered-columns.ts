import { createElement, setAttributes } from '../../../src/base/attributes.js';
import type { Templates } from '../../../src/items/rows/templates.js';
import type { Column } from '../model/column.js';
import { DeclaredColumn } from './declared-columns.js';

/** A column, with what it takes to make a cell for it quickly. */
export interface RenderedColumn {
  readonly column: Column;
  /** Cells are made anew when this changes. */
  readonly key: unknown;
  /** What its cells are cloned from. */
  readonly blank: HTMLElement;
  /** Gives a cell that was made for an earlier state of the column its present attributes. */
  dress(element: HTMLElement): void;
}

export type CellDresser = (element: HTMLElement, column: Column) => void;

export interface ColumnSurroundings {
  /** The grid's own. */
  templates: Templates;
  isAnyEditable: boolean;
  /** Whether only some columns are rendered, so that a cell has to name its track. */
  isWindowed: boolean;
  dressers: readonly CellDresser[];
}

/** The templates that a column's cells are filled through: its own, or the grid's for one that the grid has made. */
export const templatesOf = ({ definition }: Column, ofGrid: Templates): Templates =>
  definition instanceof DeclaredColumn ? definition.templates : ofGrid;

/** Tracked. */
export function renderColumn(
  column: Column,
  { templates, isAnyEditable, isWindowed, dressers }: ColumnSurroundings,
): RenderedColumn {
  const dress = (element: HTMLElement): void => {
    setAttributes(element, {
      'aria-colindex': column.index + 1,
      'aria-readonly': (isAnyEditable && !column.editable) || null,
      'data-path': column.path,
      'data-bw-cell': column.isNumeric ? 'number' : '',
    });
    element.style.gridColumnStart = isWindowed ? String(column.index + 1) : '';
    for (const dressCell of dressers) dressCell(element, column);
  };
  const blank = createElement('div', { role: 'gridcell', tabindex: -1 });
  dress(blank);
  // Templates are rendered again when the scope around them changes.
  const key = column.content === 'template' ? templatesOf(column, templates).place : column.id;
  return { column, key, blank, dress };
}

/** The one cell of a detail's row, which lies across all columns. */
export function renderAcross(column: Column, columnCount: number): RenderedColumn {
  const dress = (element: HTMLElement): void =>
    setAttributes(element, { 'aria-colindex': 1, 'aria-colspan': columnCount });
  const blank = createElement('div', { role: 'gridcell', tabindex: -1, 'data-bw-cell': 'detail' });
  dress(blank);
  return { column, key: 'across', blank, dress };
}
