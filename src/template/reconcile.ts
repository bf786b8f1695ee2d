import { longestRise } from '../collection/search.js';
import { ELEMENT_NODE } from '../expression/node-types.js';
import { unmasked } from '../expression/unmasked.js';
import { removeForGood } from '../store/scheduler.js';
import { discard, type Span } from './instance.js';
import { moveSpan } from './move.js';

export interface Row extends Span {
  key: unknown;
  dispose(): void;
}

export interface RowMaker<R> {
  /** Gives the row, and the node or fragment to insert. */
  create(index: number): [R, Node];
  /** Told of each row that is kept. */
  update(row: R, index: number): void;
}

/** Up to this many nodes are handled one by one. */
const FEW = 9;
/** Ends a chain of places. */
const NOWHERE = -1;

const hasState = (node: Node): boolean =>
  unmasked(node).nodeType === ELEMENT_NODE && (node as Element).localName !== 'template';

/** The parent's other children, if they can be taken out and put back at no loss and little cost. */
function neighboursOf(rows: Row[], parent: ParentNode): ChildNode[] | undefined {
  const neighbours: ChildNode[] = [];
  for (let node = unmasked(parent).firstChild; node; node = unmasked(node).nextSibling) {
    if (node === rows[0].first) node = rows.at(-1)!.last;
    // An element would lose its state on being put back. Many neighbours are another repeat's rows.
    else if (neighbours.length === FEW || hasState(node)) return;
    else neighbours.push(node);
    if (node === unmasked(parent).lastChild) return neighbours;
  }
}

/** Removes all rows. Where they are the only elements in their parent, that takes one DOM call. */
function clear(rows: Row[], parent: ParentNode): void {
  const neighbours = rows.length > FEW && neighboursOf(rows, parent);
  if (!neighbours) return rows.forEach(discard);
  for (const row of rows) row.dispose();
  removeForGood(() => unmasked(parent).replaceChildren(...neighbours));
}

/** Gives a function that hands out the places from `start` up to `end` by their keys, each once and in order. */
function placesByKey(keys: unknown[], start: number, end: number): (key: unknown) => number {
  const firstPlace = new Map<unknown, number>();
  const nextPlace = new Int32Array(end);
  for (let place = end - 1; place >= start; place--) {
    nextPlace[place] = firstPlace.get(keys[place]) ?? NOWHERE;
    firstPlace.set(keys[place], place);
  }
  return (key) => {
    const place = firstPlace.get(key) ?? NOWHERE;
    if (place !== NOWHERE) firstPlace.set(key, nextPlace[place]);
    return place;
  };
}

/**
 * Brings the rows before `anchor` in line with `keys`, and moves as few as it can. Rows that share a key are matched in
 * order. Returns the new rows.
 *
 *     old    a b | c d e x | y z
 *     keys   a b | e c d n | y z      c and d stay, e moves, x goes and n is made
 *              start      end
 */
export function reconcile<R extends Row>(old: R[], keys: unknown[], anchor: ChildNode, maker: RowMaker<R>): R[] {
  const parent = anchor.parentNode!;
  const rows = new Array<R>(keys.length);

  // 1. Keep the rows that agree at both ends.
  let start = 0;
  let oldEnd = old.length;
  let end = keys.length;
  for (; start < end && start < oldEnd && old[start].key === keys[start]; start++) rows[start] = old[start];
  for (; start < end && start < oldEnd && old[oldEnd - 1].key === keys[end - 1]; end--, oldEnd--) {
    rows[end - 1] = old[oldEnd - 1];
  }

  // 2. Give each old row in between its new place, or remove it. Those that are already in order stay where they are.
  let stays: Uint8Array | undefined;
  if (start < oldEnd) {
    const takePlace = placesByKey(keys, start, end);
    const oldIndexes = new Array<number | undefined>(end - start);
    const dropped: R[] = [];
    for (let index = start; index < oldEnd; index++) {
      const place = takePlace(old[index].key);
      if (place === NOWHERE) dropped.push(old[index]);
      else {
        oldIndexes[place - start] = index;
        rows[place] = old[index];
      }
    }
    if (dropped.length === old.length) clear(old, parent);
    else dropped.forEach(discard);
    stays = longestRise(oldIndexes);
  }
  rows.forEach(maker.update);

  // 3. Move the other rows and make the new ones. All up to the next row that stays goes before that row.
  const fresh = unmasked(anchor.ownerDocument!).createDocumentFragment();
  // A row that others have taken away is nothing to go by, and is put back.
  const isFixed = (place: number): boolean =>
    (place >= end || stays?.[place - start] === 1) && unmasked(rows[place].first).parentNode === parent;
  for (let place = start; place < end; place++) {
    let stop = place;
    while (stop < rows.length && !isFixed(stop)) stop++;
    const next = rows[stop]?.first ?? anchor;
    for (; place < stop; place++) {
      if (rows[place]) {
        if (fresh.firstChild) unmasked(next).before(fresh);
        moveSpan(rows[place], next);
      } else {
        const [row, node] = maker.create(place);
        row.key = keys[place];
        rows[place] = row;
        fresh.appendChild(node);
      }
    }
    if (fresh.firstChild) unmasked(next).before(fresh);
  }
  return rows;
}
