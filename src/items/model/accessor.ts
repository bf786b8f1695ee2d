import { Path, readField } from '../../collection/path.js';

export { fieldAt, writePath } from '../../collection/write-path.js';

/** A path into an item, such as `address.city`, or a function of the item. */
export type Accessor<Item, Value = unknown> = string | ((item: Item) => Value);

export function toReader<Item>(accessor: Accessor<Item> | null | undefined): (item: Item) => unknown {
  if (typeof accessor === 'function') return accessor;
  if (typeof accessor !== 'string') return () => undefined;
  const path = new Path(accessor);
  return path.isOneKey ? (item) => readField(item, accessor) : (item) => path.read(item);
}

/** Whether an object has no `toString` but that of `Object.prototype`, be it this window's or another's. */
function hasPlainToString(object: object): boolean {
  if (object.toString === Object.prototype.toString) return true;
  let owner: object | null = object;
  while (owner && !Object.hasOwn(owner, 'toString')) owner = Object.getPrototypeOf(owner) as object | null;
  return !owner || Object.getPrototypeOf(owner) === null;
}

/** What stands for an item where there is no `item-label`. */
export function defaultLabel(item: unknown): unknown {
  if (Object(item) !== item || !hasPlainToString(item as object)) return item;
  const fields = item as Record<string, unknown>;
  return fields.label ?? fields.name ?? fields.title ?? fields.text;
}
