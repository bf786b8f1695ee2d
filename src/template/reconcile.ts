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

/** Marks the longest run of positions whose values rise. Negative values are passed over. */
function longestRise(values: Int32Array): Uint8Array {
  const tails: number[] = [];
  const previous = new Int32Array(values.length);
  values.forEach((value, position) => {
    if (value < 0) return;
    let low = 0;
    for (let high = tails.length; low < high;) {
      const middle = (low + high) >> 1;
      if (values[tails[middle]] < value) low = middle + 1;
      else high = middle;
    }
    previous[position] = low ? tails[low - 1] : -1;
    tails[low] = position;
  });
  const inRun = new Uint8Array(values.length);
  for (let position = tails.at(-1) ?? -1; position >= 0; position = previous[position]) inRun[position] = 1;
  return inRun;
}

const hasState = (node: Node): boolean => unmasked(node).nodeType === 1 && (node as Element).localName !== 'template';

/** Removes all rows. Where they are the only elements in their parent, that takes one DOM call. */
function clear(rows: Row[], parent: ParentNode): void {
  const others: ChildNode[] = [];
  for (let node = unmasked(parent).firstChild; node; node = unmasked(node).nextSibling) {
    if (node === rows[0].first) node = rows.at(-1)!.last;
    // An element would lose its state on being put back. Many neighbours are another repeat's rows.
    else if (others.push(node) > 9 || hasState(node)) break;
    if (node !== unmasked(parent).lastChild) continue;
    for (const row of rows) row.dispose();
    return removeForGood(() => unmasked(parent).replaceChildren(...others));
  }
  rows.forEach(discard);
}

/**
 * Brings the rows before `anchor` in line with `keys`, and moves as few as it can. Rows that share a key are matched in
 * order. Returns the new rows.
 */
export function reconcile<R extends Row>(old: R[], keys: unknown[], anchor: ChildNode, maker: RowMaker<R>): R[] {
  const parent = anchor.parentNode!;
  const rows = new Array<R>(keys.length);
  let start = 0;
  let oldEnd = old.length;
  let end = keys.length;
  for (; start < end && start < oldEnd && old[start].key === keys[start]; start++) rows[start] = old[start];
  while (start < end && start < oldEnd && old[oldEnd - 1].key === keys[end - 1]) rows[--end] = old[--oldEnd];

  // For each place between the common ends: the old row that goes there.
  const sources = new Int32Array(end - start).fill(-1);
  const dropped: R[] = [];
  if (start < oldEnd) {
    const firstPlace = new Map<unknown, number>();
    const nextPlace = new Int32Array(end);
    for (let place = end; place-- > start; firstPlace.set(keys[place], place)) {
      nextPlace[place] = firstPlace.get(keys[place]) ?? -1;
    }
    for (let index = start; index < oldEnd; index++) {
      const row = old[index];
      const place = firstPlace.get(row.key) ?? -1;
      if (place < 0) dropped.push(row);
      else {
        firstPlace.set(row.key, nextPlace[place]);
        sources[place - start] = index;
        rows[place] = row;
      }
    }
    if (dropped.length === old.length && old.length > 9) clear(old, parent);
    else dropped.forEach(discard);
  }
  rows.forEach(maker.update);

  const stays = start < oldEnd ? longestRise(sources) : [];
  const fresh = unmasked(anchor.ownerDocument!).createDocumentFragment();
  // A row that others have taken away is nothing to go by, and is put back.
  const isFixed = (place: number): unknown =>
    (place >= end || stays[place - start]) && unmasked(rows[place].first).parentNode === parent;
  for (let place = start; place < end; place++) {
    // All up to the next row that stays goes before that row.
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
