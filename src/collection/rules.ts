import { isObject, kindOf } from '../store/observer.js';
import { toSortOrder } from './sort-order.js';
import type { TypedSortOrder } from './sort-step.js';
import { toTotal, type TotalRule } from './total.js';

/** One level of groups. */
export interface LevelRule {
  by: string | ((item: unknown) => unknown);
  /** Orders the groups by their keys and not by their first items, and makes one group of all empty keys. */
  order?: TypedSortOrder;
  /** What stands for a record or an array that is a key. Its groups are then told apart and ordered by that. */
  labelOf?: (key: object) => unknown;
}

/** A test of the value at a path. It needs no proxy for the item, as a filter function does. */
export interface ValueTest {
  path: string;
  test(value: unknown): boolean;
}

/** An item passes if, in every one of the lists, some test passes. */
export type Conditions = readonly (readonly ValueTest[])[];

/** A view's options, checked. */
export interface Rules {
  filter?: (item: unknown) => unknown;
  conditions?: Conditions;
  comparator?: (a: unknown, b: unknown) => number;
  steps: readonly TypedSortOrder[];
  levels: readonly LevelRule[];
  totals: readonly TotalRule[];
  locale?: Intl.LocalesArgument;
}

type Options = Partial<Record<'filter' | 'sort' | 'groupBy' | 'totals' | 'locale', unknown>>;

function toLevel(by: unknown): LevelRule {
  if (typeof by === 'function' || typeof by === 'string') return { by } as LevelRule;
  throw new TypeError(`A view's groupBy must be a path or a function, or an array of those, but got: ${kindOf(by)}.`);
}

function toTotals(totals: unknown): TotalRule[] {
  if (totals == null) return [];
  if (!isObject(totals) || Array.isArray(totals)) {
    throw new TypeError(`A view's totals must be an object such as { amount: 'sum' }, but got: ${kindOf(totals)}.`);
  }
  return Object.entries(totals).map(([path, total]) => ({ name: path, path, total: toTotal(total) }));
}

export function toRules({ filter, sort, groupBy, totals, locale }: Options): Rules {
  if (filter != null && typeof filter !== 'function') {
    throw new TypeError(`A view's filter must be a function, but got: ${kindOf(filter)}.`);
  }
  const comparator = typeof sort === 'function' ? sort : undefined;
  const steps = comparator ? [] : toSortOrder(sort);
  const levels = [groupBy ?? []].flat().map(toLevel);
  return { filter, comparator, steps, levels, totals: toTotals(totals), locale } as Rules;
}

/** Functions count by identity, which their JSON would not tell. */
const functionsOf = ({ filter, conditions, comparator, levels, totals }: Rules): unknown[] => [
  filter,
  ...(conditions ?? []),
  comparator,
  ...levels.map(({ by }) => by),
  ...totals.map(({ total }) => total),
];

/** Whether just the groups differ. */
export const differInGroupsOnly = (a: Rules, b: Rules): boolean =>
  !areSameRules(a, b) && areSameRules(a, { ...b, levels: a.levels });

export function areSameRules(a: Rules, b: Rules): boolean {
  const [first, second] = [a, b].map(({ steps, levels, totals }) => JSON.stringify([steps, levels, totals]));
  const others = functionsOf(b);
  return (
    first === second &&
    a.conditions?.length === b.conditions?.length &&
    a.locale === b.locale &&
    functionsOf(a).every((rule, at) => rule === others[at])
  );
}
