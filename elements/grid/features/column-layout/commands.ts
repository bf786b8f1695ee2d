// What a column's menu offers.
import { isRightToLeft } from '../../../../src/base/attributes.js';
import type { GridFilter } from '../../../../src/items/grid-types.js';
import { translate } from '../../../../src/store/settings.js';
import { snapshot } from '../../../../src/store/snapshot.js';
import type { GridContext } from '../../feature.js';
import { headingOf, type Column } from '../../model/column.js';
import { changeOrder, describeOrder, readOrder, type Step } from '../../sort-order.js';
import { changeState, readState } from '../../state.js';
import { fitToContent } from './fit.js';
import type { Layout } from './layout.js';
import type { Command } from './menu-popup.js';
import { holdsData, moveColumn, neighbourOf, revealHeader } from './moves.js';

interface Subject<Item> {
  grid: GridContext<Item>;
  layout: Layout<Item>;
  column: Column;
}

function sorting<Item>({ grid, column }: Subject<Item>): Command[] {
  if (!column.sortable) return [];
  const { host, items } = grid;
  const path = column.path!;
  const steps = items.data.source?.remote?.sort ?? readOrder(host);
  const current = steps.find((step) => step.path === path)?.direction;
  const sortBy = (direction?: Step['direction']) => (): void => {
    changeOrder(grid, direction ? [{ path, direction }] : steps.filter((step) => step.path !== path));
    items.announce(describeOrder(column.heading, direction));
  };
  return [
    { label: translate('sortAscending', 'Sort ascending'), checked: current === 'ascending', run: sortBy('ascending') },
    {
      label: translate('sortDescending', 'Sort descending'),
      checked: current === 'descending',
      run: sortBy('descending'),
    },
    ...(current ? [{ label: translate('clearSort', 'Clear sort'), run: sortBy() }] : []),
  ];
}

/** A hidden column has no menu of its own, so every menu can end the grouping by one. */
function grouping<Item>({ grid: { host, items, columns }, column }: Subject<Item>): Command[] {
  if (items.data.source?.remote || host.itemChildren) return [];
  const given = readState(host, 'groupBy');
  const listed: unknown = typeof given === 'string' ? given.match(/\S+/g) : given;
  const paths = Array.isArray(listed) ? listed.filter((path) => typeof path === 'string') : [];
  const groupBy = (levels: string[]): void => changeState(host, 'groupBy', levels);
  const commands = paths
    .map((path) => columns.forPath(path))
    .filter(({ path, index }) => path === column.path || index < 0)
    .map(({ path, heading }): Command => ({
      label: translate('ungroup', 'Ungroup by {column}', { column: heading }),
      run: () => groupBy(paths.filter((other) => other !== path)),
    }));
  const { path, heading } = column;
  if (!path || paths.includes(path)) return commands;
  const group: Command = {
    label: translate('groupBy', 'Group by {column}', { column: heading }),
    run: () => groupBy([...paths, path]),
  };
  return [group, ...commands];
}

/** For those who can neither drag nor press keys. */
function stepping<Item>({ grid, layout, column }: Subject<Item>): Command[] {
  if (!grid.host.movableColumns) return [];
  const step = (label: string, direction: 1 | -1): Command => {
    const target = neighbourOf(grid, column, direction);
    return { label, disabled: !target, run: () => moveColumn(grid, layout, column, target!) };
  };
  const isMirrored = isRightToLeft(grid.host);
  return [
    step(translate('moveLeft', 'Move left'), isMirrored ? 1 : -1),
    step(translate('moveRight', 'Move right'), isMirrored ? -1 : 1),
  ];
}

/** Only a column's header shows and clears its filter, so the filter goes with it. Says whether there was one. */
function clearFilter<Item>({ host, columns }: GridContext<Item>, { path, definition }: Column): boolean {
  const filters = readState(host, 'filters');
  const isStillOffered = columns.all.some((other) => other.path === path && other.definition.filterable);
  if (!definition.filterable || isStillOffered || !Array.isArray(filters)) return false;
  const others = (filters as GridFilter[]).filter((filter) => filter?.path !== path);
  if (others.length === filters.length) return false;
  changeState(host, 'filters', snapshot(others));
  return true;
}

function shaping<Item>({ grid, layout, column }: Subject<Item>): Command[] {
  const { items, columns } = grid;
  const { definition, frozen } = column;
  const values = { column: column.heading };
  return [
    {
      label: frozen ? translate('unfreezeColumn', 'Unfreeze column') : translate('freezeColumn', 'Freeze column'),
      run() {
        layout.set(definition, 'frozen', !frozen);
        if (frozen) items.announce(translate('columnUnfrozen', '{column} unfrozen', values));
        else items.announce(translate('columnFrozen', '{column} frozen', values));
        revealHeader(grid, column);
      },
    },
    { label: translate('fitColumn', 'Fit to content'), run: () => fitToContent(grid, column) },
    {
      label: translate('hideColumn', 'Hide column'),
      disabled: columns.all.filter(holdsData).length < 2,
      run() {
        layout.set(definition, 'hidden', true);
        if (clearFilter(grid, column))
          items.announce(translate('filteredColumnHidden', '{column} hidden, and its filter cleared', values));
        else items.announce(translate('columnHidden', '{column} hidden', values));
        revealHeader(grid, columns.all[column.index] ?? columns.all.at(-1) ?? column);
      },
    },
  ];
}

function showing<Item>({ grid, layout }: Subject<Item>): Command[] {
  return grid.columns.placements
    .filter(({ hidden }) => hidden)
    .map(({ definition }) => {
      const values = { column: headingOf(definition) || definition.name || translate('column', 'Column') };
      return {
        label: translate('showColumn', 'Show {column}', values),
        run() {
          layout.set(definition, 'hidden', false);
          grid.items.announce(translate('columnShown', '{column} shown', values));
          revealHeader(grid, { definition });
        },
      };
    });
}

function resetting<Item>({ grid, layout, column }: Subject<Item>): Command[] {
  const run = (): void => {
    layout.reset();
    grid.items.announce(translate('columnsReset', 'Columns reset'));
    revealHeader(grid, column);
  };
  return [{ label: translate('resetColumns', 'Reset columns'), disabled: layout.isEmpty, run }];
}

/** In sections, none of them empty. */
export const commandsFor = <Item>(subject: Subject<Item>): Command[][] =>
  [sorting, grouping, stepping, shaping, showing, resetting]
    .map((section) => section(subject))
    .filter((commands) => commands.length);
