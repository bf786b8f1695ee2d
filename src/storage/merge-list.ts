// Which items a list has after two writers changed it, and in what order. It looks at trees alone.
import { align, identityOf, type ListKind } from './align.js';
import { ABSENT } from '../store/objects.js';
import { keepsSlots } from './slots.js';
import { childAt, isEqual, TAG, type Tree } from './tree.js';

/** One item of the merged list, in its three versions. Any of them may be ABSENT. */
export interface Versions {
  base: Tree;
  mine: Tree;
  theirs: Tree;
}

export interface MergedList {
  items: Versions[];
  /** My items that they removed. */
  removed: Tree[];
}

/** `joinsEqual` takes equal items with no id, which both sides added, for one item. Otherwise they are two. */
export function mergeList(base: Tree[], mine: Tree[], theirs: Tree[], kind: ListKind, joinsEqual: boolean): MergedList {
  if (kind === 'array' && keepsSlots(base, mine) && keepsSlots(base, theirs))
    return { items: base.map((node, at) => ({ base: node, mine: mine[at], theirs: theirs[at] })), removed: [] };
  const myBases = align(base, mine, kind);
  const theirBases = align(base, theirs, kind);
  const myIndexes = new Map(myBases.map((old, index) => [old, index]));
  const added = [...mine.keys()].filter((index) => myBases[index] < 0);
  const twins = align(
    added.map((index) => mine[index]),
    theirs.filter((_, at) => theirBases[at] < 0),
    kind,
  );
  const areOne = (own: Tree, node: Tree): boolean =>
    kind === '$map' || (isEqual(own, node) && (joinsEqual || kind === '$set' || hasIdentity(node)));

  const placed = new Set<number>();
  const rows: { versions: Versions; index?: number }[] = [];
  let nextTwin = 0;
  theirs.forEach((node, at) => {
    const old = theirBases[at];
    let index = old < 0 ? added[twins[nextTwin++]] : myIndexes.get(old);
    if (old < 0 && index !== undefined && !areOne(mine[index], node)) index = undefined;
    if (index !== undefined) {
      placed.add(index);
      rows.push({ versions: { base: old < 0 ? node : base[old], mine: mine[index], theirs: node }, index });
      return;
    }
    // I removed it. If it has no id and differs, it may be a new item in the same place, and is kept.
    if (old >= 0 && (identityOf(node, kind === '$map') || isEqual(node, base[old]))) return;
    rows.push({ versions: { base: ABSENT, mine: ABSENT, theirs: node } });
  });
  const kept = myBases.filter((old) => old >= 0);
  if (kept.some((old, at) => old < kept[at - 1])) rows.sort((a, b) => (a.index ?? 2 ** 32) - (b.index ?? 2 ** 32));

  // What I added stays, as does what I edited and they removed. It goes at the end, unless I put it before something.
  const before = new Map<number | undefined, Versions[]>();
  const removed: Tree[] = [];
  let run: Versions[] = [];
  mine.forEach((node, index) => {
    if (placed.has(index)) {
      before.set(index, run);
      run = [];
    } else if (myBases[index] >= 0 && isEqual(node, base[myBases[index]])) removed.push(node);
    else run.push({ base: ABSENT, mine: node, theirs: ABSENT });
  });
  return { items: rows.flatMap((row) => [...(before.get(row.index) ?? []), row.versions]).concat(run), removed };
}

/** Whether equal nodes are the very same thing: by their id or tag, or as links to one object. */
const hasIdentity = (node: Tree): boolean =>
  !!identityOf(node) || [TAG, '$record', '$link'].some((marker) => childAt(node, marker) !== ABSENT);
