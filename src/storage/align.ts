import { append } from '../store/multimap.js';
import { isObject } from '../store/observer.js';
import { alignSlots } from './slots.js';
import { isNewTag, tagOf } from './tags.js';
import { fingerprint, isEqual, kindOfTree, TAG, type Tree } from './tree.js';

/** What a list is the items of: an array, a Map or a Set. */
export type ListKind = 'array' | '$map' | '$set';

/** What names an item of a list: a Map entry's key, or an object's `id`. */
export function identityOf(node: Tree, isEntry = false): string | undefined {
  if (isEntry) return fingerprint((node as Tree[])[0]);
  return isObject(node) && node.id != null ? fingerprint(node.id) : undefined;
}

const storedTag = (node: Tree): string | undefined => (isObject(node) ? (node[TAG] as string) : undefined);
const isInserted = (node: Tree): boolean => isNewTag(storedTag(node));

/** A field value that more items than this have in common says nothing about which item is which. */
const COMMON = 8;

/** The fields of an item with no id, each as a text. */
function traitsOf(node: Tree): string[] {
  if (!tagOf(node)) return [];
  return Object.entries(node as object).flatMap((field) => (field[0] === TAG ? [] : [fingerprint(field)]));
}

/** Pairs of an index in `after` and one in `before` whose items share half their fields or more, the best first. */
function similarPairs(before: Map<number, Tree>, after: Map<number, Tree>): [number, number][] {
  const holders = new Map<string, number[]>();
  for (const [old, node] of before) {
    for (const trait of traitsOf(node)) append(holders, trait, old);
  }
  const pairs: { index: number; old: number; score: number }[] = [];
  for (const [index, node] of after) {
    const traits = traitsOf(node);
    const scores = new Map<number, number>();
    let common = 0;
    for (const trait of traits) {
      const olds = holders.get(trait) ?? [];
      if (olds.length > COMMON) common++;
      else for (const old of olds) scores.set(old, (scores.get(old) ?? 0) + 1);
    }
    const best = [...scores].sort((a, b) => b[1] - a[1]);
    // A tie is left for the items' positions to settle.
    if (!best.length || best[0][1] === best[1]?.[1]) continue;
    const [old, score] = best[0];
    if ((score + common) * 2 >= traits.length) pairs.push({ index, old, score });
  }
  return pairs.sort((a, b) => b.score - a.score).map(({ index, old }) => [index, old]);
}

/**
 * For each item of `after`, the index of the item in `before` that it is a version of, or -1. Items match by id, by
 * content and by tag. What is left may be an edited copy, and matches by lying between the same neighbours or by likeness.
 */
export function align(before: Tree[], after: Tree[], kind: ListKind): number[] {
  const slots = kind === 'array' && alignSlots(before, after);
  if (slots) return slots.map((old, index) => (isInserted(after[index]) ? -1 : old));
  const areEntries = kind === '$map';
  const matches = after.map(() => -1);
  const free = new Set(before.keys());
  const match = (index: number, old: number | undefined): void => {
    if (matches[index] < 0 && free.delete(old!)) matches[index] = old!;
  };

  function matchBy(oldName: (node: Tree) => string | undefined, newName = oldName): void {
    const named = new Map<string | undefined, number[]>();
    for (const old of [...free].reverse()) {
      const name = oldName(before[old]);
      if (name) append(named, name, old);
    }
    if (!named.size) return;
    after.forEach((node, index) => {
      if (matches[index] < 0) match(index, named.get(newName(node))?.pop());
    });
  }

  function matchByPosition(): void {
    const candidates = [...after.keys()].filter((index) => matches[index] >= 0 || !isInserted(after[index]));
    for (let start = 0; start < candidates.length; start++) {
      let end = start;
      while (matches[candidates[end]] < 0) end++;
      const first = (matches[candidates[start - 1]] ?? -1) + 1;
      if ((matches[candidates[end]] ?? before.length) - first === end - start) {
        candidates.slice(start, end).forEach((index, offset) => {
          const [old, node] = [before[first + offset], after[index]];
          // A Set has no slots: another value in the same place is another member.
          if (kind === '$set' && kindOfTree(node) === 'leaf') return;
          if (identityOf(old, areEntries) === identityOf(node, areEntries)) match(index, first + offset);
        });
      }
      start = end;
    }
  }

  for (let index = 0; index < before.length && index < after.length; index++) {
    const tag = storedTag(after[index]);
    if (!isEqual(before[index], after[index]) && !(tag && tag === tagOf(before[index]))) break;
    match(index, index);
  }
  matchBy((node) => identityOf(node, areEntries));
  matchBy(storedTag);
  matchBy(fingerprint, (node) => (storedTag(node) ? undefined : fingerprint(node)));
  matchBy(tagOf, storedTag);
  if (!free.size) return matches;
  const left = [...after.entries()].filter(([index, node]) => matches[index] < 0 && !isInserted(node));
  // With as many on each side, the neighbours say more than a field that two items happen to share.
  if (left.length === free.size) matchByPosition();
  const unmatched = new Map(left.filter(([index]) => matches[index] < 0));
  if (unmatched.size) {
    for (const pair of similarPairs(new Map([...free].map((old) => [old, before[old]])), unmatched)) match(...pair);
    matchByPosition();
  }
  return matches;
}
