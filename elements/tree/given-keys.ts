import { observable } from '../../src/store/observable.js';
import { isObject, raw } from '../../src/store/observer.js';
import type { TreeModel } from './model.js';
import type { BwTree } from './tree.js';

/**
 * Keys for the page. One that is an object, as every key is without `item-key`, gets the form in which its item went
 * in: observable or plain. One that the tree does not know keeps the form that it has in `before`.
 */
export function keysAsGiven<Item>(
  tree: BwTree<Item>,
  model: TreeModel<Item>,
  keys: unknown[],
  before: Iterable<unknown> | null | undefined,
): unknown[] {
  if (!keys.some(isObject)) return keys;
  const forms = new Map(Array.from(before ?? [], (key) => [raw(key), key]));
  const wanted = new Set(keys);
  const isLazy = typeof tree.itemChildren === 'function';
  const observed: boolean[] = [];
  for (const { item, stored, key, parent, index } of model.whole.value) {
    if (stored !== item) observed[index] = true;
    else if (!parent) observed[index] = tree.base.data.present(item) !== item;
    else observed[index] = isLazy ? !!model.lazy.get(parent.key)?.children?.observed?.() : observed[parent.index];
    if (wanted.has(key)) forms.set(key, observed[index] ? observable(key) : key);
  }
  return keys.map((key) => forms.get(key) ?? key);
}
