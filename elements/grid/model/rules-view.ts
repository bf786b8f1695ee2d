import { LiveProjection } from '../../../src/collection/live.js';
import type { Rules as ViewRules } from '../../../src/collection/rules.js';
import type { TypedSortOrder } from '../../../src/collection/sort-step.js';
import type { ItemSource } from '../../../src/collection/source.js';
import { defaultLabel } from '../../../src/items/model/accessor.js';
import type { Rules, SortRule } from './stages.js';

const labelOf = (key: unknown): unknown => (Array.isArray(key) ? key.map(labelOf).join() : defaultLabel(key));

/** Merges the rules of several features into one live view of a collection. It takes the place of the view `before`. */
export function viewWith<Item>(
  collection: Iterable<Item> | undefined,
  rules: readonly Rules<Item>[],
  locale: string | undefined,
  before?: ItemSource<Item>,
): ItemSource<Item> {
  const typed = (step: SortRule): TypedSortOrder => ({ ...step, kind: step.kind ?? undefined });
  const filters = rules.flatMap((rule) => (rule.conditions ? [] : (rule.filter ?? []))) as NonNullable<
    ViewRules['filter']
  >[];
  const merged: ViewRules = {
    filter: filters.length > 1 ? (item) => filters.every((passes) => passes(item)) : filters[0],
    conditions: rules.flatMap((rule) => rule.conditions ?? []),
    steps: rules.flatMap((rule) => rule.sort ?? []).map(typed),
    levels: rules
      .flatMap((rule) => rule.groupBy ?? [])
      .map((level) => ({ by: level.path, order: typed(level), labelOf })),
    totals: rules.flatMap((rule) => rule.totals ?? []),
    locale,
  };
  return new LiveProjection(
    () => collection,
    () => merged,
    before instanceof LiveProjection ? before : undefined,
  ) as ItemSource<Item>;
}
