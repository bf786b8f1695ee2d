import { Path, readField } from '../../collection/path.js';

export { fieldAt, writePath } from '../../collection/write-path.js';

/** A path into an item, such as `address.city`, or a function of the item. */
export type Accessor<Item, Value = unknown> = string | ((item: Item) => Value);

type Fields = Record<string, unknown> | null | undefined;

export function toReader<Item>(accessor: Accessor<Item> | null | undefined): (item: Item) => unknown {
  if (typeof accessor === 'function') return accessor;
  if (typeof accessor !== 'string') return () => undefined;
  const path = new Path(accessor);
  return path.isOneKey ? (item) => readField(item, accessor) : (item) => path.read(item);
}

/** What stands for an item where there is no `item-label`. */
export function defaultLabel(item: unknown): unknown {
  const fields = item as Fields;
  if (Object(item) !== item || fields!.toString !== Object.prototype.toString) return item;
  return fields!.label ?? fields!.name ?? fields!.title ?? fields!.text;
}
