import { createElement, setAttributes } from '../../../../src/base/attributes.js';
import type { Binding } from '../../../../src/binding/binding.js';
import { localeOf } from '../../../../src/binding/locale.js';
import { Scope } from '../../../../src/binding/scope.js';
import type { Totals } from '../../../../src/collection/source.js';
import { Context } from '../../../../src/expression/context.js';
import { defaultLabel } from '../../../../src/items/model/accessor.js';
import { untracked } from '../../../../src/store/graph.js';
import { observable } from '../../../../src/store/observable.js';
import { translate } from '../../../../src/store/settings.js';
import type { GridContext } from '../../feature.js';
import type { Columns } from '../../model/columns.js';
import type { CellRow } from '../../view/cell-row.js';
import type { Cell } from '../../view/cell.js';
import { isInFirstColumn, paintTwisty } from '../../view/twisty.js';
import type { Grouping } from './grouping.js';
import type { GroupLine } from './layout.js';
import { nameOfTotal, showCount, type ColumnTotals } from './totals.js';

/** A group's key, as its column would show it. Tracked. */
export function labelOf<Item>({ range, level }: GroupLine, grouping: Grouping<Item>, columns: Columns): string {
  const path = grouping.paths[level];
  // The row of a level that has just gone may be painted once more.
  if (path === undefined) return '';
  if (range.key === null) return translate('emptyGroup', '(Empty)');
  const column = columns.forPath(path);
  const key = observable(range.key);
  return column.show(column.format.type ? key : defaultLabel(key));
}

/** What the cell with a group's label holds. Its column may have a total too. */
interface Label {
  element: HTMLElement;
  total: HTMLElement;
  scope: Scope;
  /** The surroundings that its template was rendered in. */
  place: unknown;
}

/** Paints the groups' rows and the row of totals. */
export class GroupRows<Item> {
  #grid: GridContext<Item>;
  #grouping: Grouping<Item>;
  #totals: ColumnTotals<Item>;
  #labels = new WeakMap<Cell<Item>, Label>();

  constructor(grid: GridContext<Item>, grouping: Grouping<Item>, totals: ColumnTotals<Item>) {
    this.#grid = grid;
    this.#grouping = grouping;
    this.#totals = totals;
  }

  /** Tracked. */
  paintGroup(row: CellRow<Item>): void {
    const { columns } = this.#grid;
    const line = this.#current(row.scope.stored as GroupLine);
    setAttributes(row.scope.element, {
      'aria-level': line.level + 1,
      'aria-expanded': String(line.isOpen),
      'aria-posinset': line.position,
      'aria-setsize': line.siblingCount,
      // Orca says whether a row is open only if the row can be selected or focused.
      tabindex: -1,
    });
    paintTwisty(row, columns, line);
    for (const cell of row.cells) {
      const total = this.#totalIn(cell, line.range.totals);
      const label = isInFirstColumn(cell, columns) ? this.#labelIn(cell, line) : this.#removeLabel(cell);
      if (label) label.total.textContent = total ?? '';
      if (cell.column.content !== 'control') cell.showText(label ? '' : (total ?? ''));
    }
  }

  /** Tracked. */
  paintTotals({ cells }: CellRow<Item>): void {
    const { columns } = this.#grid;
    const totals = this.#grandTotals();
    for (const cell of cells) {
      const total = this.#totalIn(cell, totals);
      const isHeading = total === undefined && isInFirstColumn(cell, columns);
      if (cell.column.content !== 'control') cell.showText(isHeading ? translate('totals', 'Total') : (total ?? ''));
    }
  }

  #grandTotals(): Totals | undefined {
    try {
      return this.#grid.stages.ruled?.totals?.();
    } catch {
      // What a rule throws is reported where the items are read.
      return undefined;
    }
  }

  /** Brings a line up to date, and makes the reader depend on it. */
  #current(line: GroupLine): GroupLine {
    void this.#grid.items.data.shown;
    return line;
  }

  /** Marks a cell that shows a total, and gives its text. */
  #totalIn({ column, element }: Cell<Item>, totals: Totals | undefined): string | undefined {
    const text = this.#totals.textOf(column, totals);
    const name = text === undefined ? undefined : nameOfTotal(column.definition);
    setAttributes(element, {
      'data-bw-total': text === undefined ? null : '',
      'data-bw-total-name': text && column.definition.total !== 'sum' ? name : null,
      'aria-description': name,
      'aria-readonly': this.#grid.columns.editable.length > 0 || null,
    });
    return text;
  }

  #labelIn(cell: Cell<Item>, line: GroupLine): Label {
    const { place } = this.#grid.items.templates;
    if (this.#labels.get(cell)?.place !== place) {
      this.#removeLabel(cell);
      this.#labels.set(
        cell,
        untracked(() => this.#createLabel(cell, line)),
      );
    }
    return this.#labels.get(cell)!;
  }

  #removeLabel(cell: Cell<Item>): undefined {
    const label = this.#labels.get(cell);
    if (!label) return;
    this.#labels.delete(cell);
    label.scope.dispose();
    label.element.remove();
    label.total.remove();
  }

  #createLabel(cell: Cell<Item>, line: GroupLine): Label {
    const { host, items } = this.#grid;
    const { place } = items.templates;
    const group = this.#contextOf(line);
    const scope = cell.own(new Scope(new Context(group, place.context), place.frame));
    const element = createElement('span', { 'data-bw-group-label': '' });
    const total = createElement('span');
    cell.element.append(element, total);
    const content = (binding: Binding): unknown =>
      items.templates.choose(binding, 'group') ??
      translate('groupLabel', '{label} ({count})', {
        label: group.label,
        count: showCount(group.count, localeOf(host)),
      });
    items.templates.fill(element, scope, content);
    return { element, total, scope, place };
  }

  /** What a template for the slot `group` can read. */
  #contextOf(line: GroupLine) {
    const current = (): GroupLine => this.#current(line);
    const { columns } = this.#grid;
    const grouping = this.#grouping;
    const totals = this.#totals;
    return Object.freeze({
      level: line.level + 1,
      get key(): unknown {
        return observable(current().range.key);
      },
      get path(): string {
        return grouping.paths[line.level];
      },
      get label(): string {
        return labelOf(current(), grouping, columns);
      },
      get count(): number {
        return current().range.count;
      },
      get items(): readonly unknown[] {
        const { among, range } = current();
        return observable(among.slice(range.start, range.start + range.count));
      },
      get totals(): Totals {
        return totals.byPath(() => current().range.totals);
      },
    });
  }
}
