import { isObject } from '../../store/observer.js';
import type { ItemsElement } from '../items-element.js';

/** One selected item, as JSON can hold it. */
export interface SavedChoice {
  /** What the form submits for it. */
  text: string;
  /** Set for text that the user typed, and that is none of the items. */
  isCustom?: boolean;
}

/** What a form submits for a key. */
export const textOfKey = <Item>(host: ItemsElement<Item>, key: unknown): string =>
  isObject(key) ? host.data.labelOf(key as Item) : String(key);

export function saveSelection<Item>(host: ItemsElement<Item>): SavedChoice[] {
  return host.selected.comingKeys.map((key) => ({
    text: textOfKey(host, key),
    isCustom: host.selected.isCustom(key) || undefined,
  }));
}

/** Selects what was saved, unless an item is gone or cannot be told from another. Says whether anything changed. */
export function restoreSelection<Item>(host: ItemsElement<Item>, choices: SavedChoice[]): boolean {
  const { data, selected } = host;
  const { all } = data;
  const matches = new Map(choices.map(({ text }) => [text, new Map<unknown, Item>()]));
  for (const index of all.remote?.loadedIndexes() ?? all.items.keys()) {
    const key = all.keyAt(index);
    matches.get(textOfKey(host, key))?.set(key, all.items[index]);
  }
  const items: unknown[] = [];
  for (const { text, isCustom } of choices) {
    const found = [...matches.get(text)!.values()];
    if (found.length === 1 && !data.isDisabled(found[0])) items.push(found[0]);
    else if (isCustom) items.push(text);
    else return false;
  }
  const before = selected.keys;
  selected.request({ by: 'item', values: items });
  host.cursor.followSelection();
  const after = selected.keys;
  if (after.length === before.length && after.every((key, place) => key === before[place])) return false;
  host.selectionChanged();
  return true;
}
