import { observable } from '../../store/observable.js';
import { isObject, raw } from '../../store/observer.js';
import { sourceOf } from '../source.js';
import type { Hierarchy } from './hierarchy.js';

/** Keys as the page gives them. */
export type GivenKeys = Iterable<unknown> | null | undefined;

/** The page's keys in the form that nodes have them. Tracked, also where the collection is changed in place. */
export const readKeys = (given: GivenKeys): Set<unknown> => new Set(sourceOf(observable(given)).items().map(raw));

/**
 * Keys for the page. One that is an object, as every key is without `item-key`, gets the form in which its item went
 * in: observable or plain. One that the tree does not know keeps the form that it has in `before`.
 */
export function keysAsGiven<Item>(hierarchy: Hierarchy<Item>, keys: Set<unknown>, before: GivenKeys): unknown[] {
  const list = [...keys];
  if (!list.some(isObject)) return list;
  const forms = new Map(Array.from(before ?? [], (key) => [raw(key), key]));
  const isObserved: boolean[] = [];
  for (const node of hierarchy.unfiltered) {
    const { key, index, parent } = node;
    isObserved[index] = hierarchy.isGivenObserved(node) ?? isObserved[parent!.index];
    if (keys.has(key)) forms.set(key, isObserved[index] ? observable(key) : key);
  }
  return list.map((key) => forms.get(key) ?? key);
}
