// The values that a column's checklist offers.
import { columnOf } from '../../../../src/collection/column-values.js';
import { translate } from '../../../../src/store/settings.js';
import { formatter } from '../../../../src/values/formatter.js';
import type { GridContext } from '../../feature.js';
import { choicesOf, hasChoices, type Choice } from '../../model/choices.js';
import type { Column } from '../../model/column.js';
import { identityOf, plainOf, plainOfWanted, shownText, type Plain } from './values.js';

/** Up to this many different values, a column of text opens with its checklist. */
const FEW = 30;

export interface Entry {
  /** What a filter holds for it. */
  value: Plain;
  label: string;
}

function optionsOf(column: Column): readonly Choice[] {
  try {
    return hasChoices(column.format) ? choicesOf(column.format).all : [];
  } catch (error) {
    column.definition.owner.report(error);
    return [];
  }
}

/** The values of all items, filtered out or not. A server's are not known. */
function valuesOf<Item>({ items, stages }: GridContext<Item>, column: Column): ReturnType<typeof columnOf> {
  const source = items.data.source?.remote ? undefined : stages.ruled;
  return columnOf(source?.unfiltered?.() ?? source?.items() ?? [], column.path!);
}

/** Whether a column names a few things over and over, as one of countries does and one of people does not. */
export function hasFewValues<Item>(grid: GridContext<Item>, column: Column): boolean {
  const { reading } = column.format.contents;
  const values = valuesOf(grid, column);
  const seen = new Set<Plain>();
  let filled = 0;
  for (let index = 0; index < values.length && seen.size <= FEW; index++) {
    const plain = plainOf(column, reading, values.at(index));
    if (plain === null) continue;
    seen.add(plain);
    filled++;
  }
  return seen.size > 0 && seen.size <= FEW && seen.size * 2 <= filled;
}

/**
 * The empty value first, then the options in their own order, then the items' other values by the alphabet. What the
 * present filter lists is among them, so that the user can see it and take it away.
 */
export function entriesOf<Item>(grid: GridContext<Item>, column: Column, listed: readonly unknown[]): Entry[] {
  const { reading } = column.format.contents;
  const entries = new Map<string, Entry>();
  const add = (value: Plain, label: () => string): void => {
    if (!entries.has(identityOf(value))) entries.set(identityOf(value), { value, label: label() });
  };

  for (const { key, label } of optionsOf(column)) add(plainOfWanted(column, reading, key), () => label);
  if (reading.kind === 'boolean') {
    add(true, () => translate('yes', 'Yes'));
    add(false, () => translate('no', 'No'));
  }
  const declaredCount = entries.size;
  const values = valuesOf(grid, column);
  for (let index = 0; index < values.length; index++) {
    const value = values.at(index);
    add(plainOf(column, reading, value), () => shownText(column, value));
  }
  for (const value of listed) add(plainOfWanted(column, reading, value), () => shownText(column, value));

  const { compare } = formatter(Intl.Collator, column.format.locale, { numeric: true });
  const all = [...entries.values()];
  const found = all.splice(declaredCount).sort((a, b) => compare(a.label, b.label));
  const ordered = [...all, ...found.filter(({ value }) => value !== null)];
  const hasEmpty = found.some(({ value }) => value === null);
  return hasEmpty ? [{ value: null, label: translate('filterEmptyValue', '(Empty)') }, ...ordered] : ordered;
}

/** The entries that a filter lists. */
export function entriesIn(column: Column, entries: readonly Entry[], listed: readonly unknown[]): Entry[] {
  const { reading } = column.format.contents;
  const identities = new Set(listed.map((value) => identityOf(plainOfWanted(column, reading, value))));
  return entries.filter(({ value }) => identities.has(identityOf(value)));
}
