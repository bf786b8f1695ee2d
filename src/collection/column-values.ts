import { raw } from '../store/observer.js';
import type { ColumnValues } from '../values/column.js';
import { Path, readField } from './path.js';

/** The values at one path of some items, read from the originals. */
export function columnOf(items: readonly unknown[], pathText: string): ColumnValues {
  const path = new Path(pathText);
  const { isOneKey } = path;
  return {
    length: items.length,
    at(index) {
      const item = raw(items[index]);
      try {
        if (!pathText && typeof item !== 'object') return item;
        return raw(isOneKey ? readField(item, pathText) : path.read(item));
      } catch {
        // A getter may throw for an item that a filter keeps out of sight. For one that is shown, its cell reports it.
        return undefined;
      }
    },
  };
}
