import type { FormHooks } from '../../base/form-control.js';
import { isObject } from '../../store/observer.js';
import type { Cursor } from './cursor.js';
import type { ItemData } from './item-data.js';
import type { ItemSelection } from './item-selection.js';

/** One selected item, as JSON can hold it. */
export interface SavedChoice {
  /** What the form submits for it. */
  text: string;
  /** Set for text that the user typed, and that is none of the items. */
  isCustom?: boolean;
}

export interface FormStateHost<Item> {
  readonly data: ItemData<Item>;
  readonly selected: ItemSelection<Item>;
  readonly cursor: Cursor<Item>;
  selectionChanged(): void;
}

/** Describes a selection to a form. */
export function selectionAsFormValue<Item>(host: FormStateHost<Item>): FormHooks<SavedChoice[]> {
  return {
    formValue() {
      // A model's empty string means no choice, unless an item has it for a key.
      const keys = host.selected.comingKeys.filter((key) => key !== '' || host.data.all.indexOf(key) >= 0);
      return keys.map((key) => textOfKey(host, key));
    },
    formState: () => saveSelection(host),
    canRestore: () => host.data.isComplete || !!host.data.all.remote,
    restoreState: (choices) => restoreSelection(host, choices),
  };
}

/** What a form submits for a key. */
const textOfKey = <Item>(host: FormStateHost<Item>, key: unknown): string =>
  isObject(key) ? host.data.labelOf(key as Item) : String(key);

function saveSelection<Item>(host: FormStateHost<Item>): SavedChoice[] {
  return host.selected.comingKeys.map((key) => ({
    text: textOfKey(host, key),
    isCustom: host.selected.isCustom(key) || undefined,
  }));
}

/** Selects what was saved, unless an item is gone or cannot be told from another. Says whether anything changed. */
function restoreSelection<Item>(host: FormStateHost<Item>, choices: SavedChoice[]): boolean {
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
