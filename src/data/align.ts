import { isObject } from '../store/observer.js';
import { isEqual, type Tree } from './tree.js';

const fingerprint = (node: Tree): string =>
  JSON.stringify([node], (_, value: unknown) => (typeof value === 'bigint' ? [`${value}`] : value));

/** What a list is the items of: an array, a Map or a Set. */
export type ListKind = 'array' | '$map' | '$set';

/** What names an item of a list: a Map entry's key, or an object's `id`. */
export function identityOf(node: Tree, isEntry = false): string | undefined {
  const id = isEntry ? (node as Tree[])[0] : isObject(node) ? node.id : undefined;
  return isEntry || id != null ? fingerprint(id) : undefined;
}

/**
 * For each item of `after`, the index of the item in `before` that it is a version of, or -1. Items match by identity,
 * then by content, and what is left by lying between the same neighbours.
 */
export function align(before: Tree[], after: Tree[], kind: ListKind): number[] {
  const areEntries = kind === '$map';
  const matches = after.map(() => -1);
  const free = new Set(before.keys());
  const match = (index: number, old: number | undefined): unknown => free.delete(old!) && (matches[index] = old!);
  let start = 0;
  for (; start < before.length && start < after.length && isEqual(before[start], after[start]); start++) {
    match(start, start);
  }
  for (const nameOf of [(node: Tree) => identityOf(node, areEntries), fingerprint]) {
    const named = new Map<string | undefined, number[]>();
    for (const old of [...free].reverse()) {
      const name = nameOf(before[old]);
      if (named.has(name)) named.get(name)!.push(old);
      else if (name) named.set(name, [old]);
    }
    if (named.size) after.forEach((node, index) => matches[index] < 0 && match(index, named.get(nameOf(node))?.pop()));
  }
  for (let index = start; index < after.length; index++) {
    let end = index;
    while (matches[end] < 0) end++;
    const first = (matches[index - 1] ?? -1) + 1;
    if ((matches[end] ?? before.length) - first === end - index) {
      for (let at = index, old = first; at < end; at++, old++) {
        // A Set has no slots: another value in the same place is another member.
        if (kind === '$set' && !isObject(after[at])) continue;
        if (identityOf(before[old], areEntries) === identityOf(after[at], areEntries)) match(at, old);
      }
    }
    index = end;
  }
  return matches;
}
