import { splitPath } from '../collection/path.js';

/** A path into an item, such as `address.city`, or a function of the item. */
export type Accessor<Item, Value = unknown> = string | ((item: Item) => Value);

type Fields = Record<string, unknown> | null | undefined;

export function toReader<Item>(accessor: Accessor<Item> | null | undefined): (item: Item) => unknown {
  if (typeof accessor === 'function') return accessor;
  if (!accessor) return () => undefined;
  const names = splitPath(accessor);
  const [first] = names;
  if (names.length === 1) return (item) => (item as Fields)?.[first];
  return (item) => names.reduce<unknown>((value, name) => (value as Fields)?.[name], item);
}

/** The object that holds the end of a path, and the name under which it does. Nothing, past a null. */
export function fieldAt(item: unknown, path: string): [owner: Record<string, unknown>, name: string] | undefined {
  const names = splitPath(path);
  if (!names.length || names.some((name) => /^(__proto__|prototype|constructor)$/.test(name))) return;
  const name = names.pop()!;
  const owner = names.reduce((value, step) => (value as Fields)?.[step], item);
  return Object(owner) === owner ? [owner as Record<string, unknown>, name] : undefined;
}

/** What stands for an item where there is no `item-label`. */
export function defaultLabel(item: unknown): unknown {
  const fields = item as Fields;
  if (Object(item) !== item || fields!.toString !== Object.prototype.toString) return item;
  return fields!.label ?? fields!.name ?? fields!.title ?? fields!.text;
}
