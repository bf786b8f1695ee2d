// Which kinds of filter a column's popup offers, and the controls for each.
import { createElement } from '../../../../src/base/attributes.js';
import type { GridFilter } from '../../../../src/items/grid-types.js';
import { translate } from '../../../../src/store/settings.js';
import type { GridContext } from '../../feature.js';
import { hasChoices } from '../../model/choices.js';
import type { Column } from '../../model/column.js';
import { dateBounds, numberBounds } from './bounds.js';
import { ChecklistForm } from './checklist-form.js';
import { entriesIn, entriesOf, hasFewValues } from './entries.js';
import type { Apply, FilterForm } from './form.js';
import { rangeForm } from './range-form.js';
import { textForm } from './text-form.js';

/** `filled` is `empty` turned round. */
export type Mode = GridFilter['op'] | 'filled';

export const nameOf = (mode: Mode): string =>
  ({
    contains: translate('filterContains', 'Contains'),
    equals: translate('filterEquals', 'Equals'),
    between: translate('filterBetween', 'Is between'),
    in: translate('filterIn', 'Is one of'),
    empty: translate('filterEmpty', 'Is empty'),
    filled: translate('filterFilled', 'Is not empty'),
  })[mode];

const kindOf = (column: Column): string | undefined => column.format.contents.reading.kind;
const isList = (column: Column): boolean => hasChoices(column.format) || kindOf(column) === 'boolean';
const isRange = (column: Column): boolean => kindOf(column) === 'number' || kindOf(column) === 'date';

function modeOf({ op, value }: GridFilter, column: Column): Mode {
  if (op === 'empty') return value === false ? 'filled' : op;
  if (op === 'equals' && isList(column)) return 'in';
  return op === 'equals' && isRange(column) ? 'between' : op;
}

function suitableModes(column: Column, isRemote: boolean): Mode[] {
  // A checklist has a line for the empty value, if it can see that there is one.
  if (isList(column)) return isRemote ? ['in', 'empty', 'filled'] : ['in'];
  if (isRange(column)) return ['between', 'empty', 'filled'];
  return isRemote ? ['contains', 'equals', 'empty', 'filled'] : ['contains', 'equals', 'in', 'empty', 'filled'];
}

/** The modes to offer, and the one to open with. That of a filter from the page is among them, whatever it is. */
export function modesFor<Item>(grid: GridContext<Item>, column: Column, filter?: GridFilter): [Mode[], Mode] {
  const modes = suitableModes(column, !!grid.items.data.source?.remote);
  if (!filter) return [modes, modes.indexOf('in') > 0 && hasFewValues(grid, column) ? 'in' : modes[0]];
  const mode = modeOf(filter, column);
  return [modes.includes(mode) ? modes : [...modes, mode], mode];
}

/** The controls for a mode, which show as much of the present filter as suits it. */
export function formFor<Item>(
  grid: GridContext<Item>,
  column: Column,
  mode: Mode,
  filter: GridFilter | undefined,
  apply: Apply,
): FilterForm {
  const value = filter && modeOf(filter, column) === mode ? filter.value : undefined;
  if (mode === 'contains' || mode === 'equals') {
    const isText = filter?.op === 'contains' || filter?.op === 'equals';
    return textForm(mode, isText ? String(filter.value) : '', apply);
  }
  if (mode === 'between') {
    const bounds = kindOf(column) === 'date' ? dateBounds(column.format) : numberBounds(column.format);
    return rangeForm(bounds, Array.isArray(value) ? value : [value, value], apply);
  }
  if (mode === 'in') {
    const listed = value === undefined ? undefined : [value].flat();
    const entries = entriesOf(grid, column, listed ?? []);
    return new ChecklistForm(
      entries,
      listed ? entriesIn(column, entries, listed) : entries,
      column.format.locale,
      apply,
    );
  }
  return {
    element: createElement('div', { hidden: '' }),
    apply() {
      apply(mode === 'empty' ? { op: 'empty' } : { op: 'empty', value: false });
      return true;
    },
    finish: () => true,
  };
}
