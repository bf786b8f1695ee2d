import { sourceOf, type ItemSource } from '../../../src/collection/source.js';
import { View } from '../../../src/collection/view.js';
import type { Rules } from './stages.js';

/** Merges the rules of several features into one live view of a collection. */
export function viewWith<Item>(
  collection: Iterable<Item> | undefined,
  rules: readonly Rules<Item>[],
  locale: string | undefined,
): ItemSource<Item> {
  const sort = rules.flatMap((rule) => rule.sort ?? []);
  const filters = rules.flatMap((rule) => rule.filter ?? []);
  const filter = filters.length ? (item: Item) => filters.every((passes) => passes(item)) : undefined;
  const kinds = sort.map((step) => step.kind);
  return sourceOf(new View(collection, { filter, sort, locale }, kinds));
}
