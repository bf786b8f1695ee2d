import { renderEffect } from '../../../src/base/report-once.js';
import { localeOf } from '../../../src/binding/locale.js';
import { effect } from '../../../src/store/effects.js';
import { untracked } from '../../../src/store/graph.js';
import { translate } from '../../../src/store/settings.js';
import type { Feature, GridContext, GridFeature } from '../feature.js';
import type { Cell } from '../view/cell.js';
import { isInFirstColumn } from '../view/twisty.js';
import { Folding } from './group/folding.js';
import { GroupRows, labelOf } from './group/group-rows.js';
import { groupStyles } from './group/group.styles.js';
import { Grouping } from './group/grouping.js';
import { GroupLayout, type GroupLine } from './group/layout.js';
import { MemberRows } from './group/member-rows.js';
import { ColumnTotals } from './group/totals.js';

/** Rows in groups that fold, and totals for each group and for the whole grid. */
function group<Item>(grid: GridContext<Item>): GridFeature<Item> {
  const { host, items, columns, lines, cursor, view, stages } = grid;
  const grouping = new Grouping(grid);
  const totals = new ColumnTotals(grid);
  const folding = new Folding(host);
  const layout = new GroupLayout(items.data, folding);
  const groupRows = new GroupRows(grid, grouping, totals);
  const memberRows = new MemberRows(grouping, layout);

  const lineOf = ({ row }: Cell<Item>): GroupLine => row.scope.stored as GroupLine;
  const isGroup = ({ row }: Cell<Item>): boolean => row.kind === 'group';
  const hasArrow = (cell: Cell<Item>): boolean => isGroup(cell) && isInFirstColumn(cell, columns);
  const isOpen = (cell: Cell<Item>): boolean => !folding.isFolded(lineOf(cell).path);

  /** The focus is on a cell, and a screen reader says nothing when the row around that opens. */
  function toggle(cell: Cell<Item>): void {
    const line = lineOf(cell);
    const values = { group: labelOf(line, grouping, columns) };
    if (isOpen(cell)) {
      items.announce(translate('groupCollapsed', '{group}, collapsed', values));
      folding.fold(line.path);
    } else {
      items.announce(translate('groupExpanded', '{group}, expanded', values));
      folding.open([line.path]);
    }
  }

  function goToOuterGroup(cell: Cell<Item>): boolean {
    const outer = isGroup(cell) ? lineOf(cell).parent : layout.placeOf(cell.row.scope.index)?.group;
    if (!outer) return false;
    cursor.moveTo({ ...lines.itemAt(items.data.shown.indexOf(outer)), columnId: cell.column.id });
    view.revealCursor();
    return true;
  }

  function announceGrouping(paths: readonly string[]): void {
    if (!paths.length) return items.announce(translate('ungrouped', 'Not grouped'));
    const headings = new Intl.ListFormat(localeOf(host)).format(paths.map((path) => columns.forPath(path).heading));
    items.announce(translate('groupedBy', 'Grouped by {columns}', { columns: headings }));
  }

  return {
    styles: groupStyles,
    rules() {
      const rules = { groupBy: grouping.levels, totals: totals.rules };
      return rules.groupBy.length || rules.totals.length ? rules : undefined;
    },
    stage: (input) => (grouping.isOn ? layout.stage(input) : input),
    describeGrid: () => (grouping.isOn ? { role: 'treegrid' } : {}),
    paintRow(row) {
      if (row.kind === 'group') groupRows.paintGroup(row);
      else if (row.kind === 'totals') groupRows.paintTotals(row);
      else if (row.kind === 'item' || row.kind === 'detail') memberRows.paint(row);
    },
    dressCell(element, column) {
      element.toggleAttribute('data-bw-first', column.id === columns.first?.id);
    },
    revealItem(item) {
      if (grouping.isOn && stages.ruled) folding.open(layout.pathsAround(item, stages.ruled));
    },
    keys: [
      { key: ['Enter', 'Space'], when: isGroup, run: toggle },
      { key: 'ArrowForward', when: (cell) => hasArrow(cell) && !isOpen(cell), run: toggle },
      { key: 'ArrowBack', when: (cell) => hasArrow(cell) && isOpen(cell), run: toggle },
      { key: 'ArrowBack', when: hasArrow, run: goToOuterGroup },
    ],
    pointer: {
      click(cell, event) {
        // Shift extends a selection.
        if (isGroup(cell) && !event.shiftKey) toggle(cell);
      },
    },
    start() {
      let wasGrouped = false;
      const stopChecking = renderEffect(host, () => grouping.check());
      const stopCheckingTotals = renderEffect(host, () => totals.check());
      const stopAnnouncing = effect(() => {
        const { paths } = grouping;
        if (items.hasFocus && (paths.length || wasGrouped)) untracked(() => announceGrouping(paths));
        wasGrouped = paths.length > 0;
      });
      return () => {
        stopChecking();
        stopCheckingTotals();
        stopAnnouncing();
      };
    },
  };
}

export const features: readonly Feature[] = [group];
