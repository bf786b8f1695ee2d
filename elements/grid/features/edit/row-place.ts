// Where a row stands among groups or tree rows, so that it can be put back there.
import type { ItemSource } from '../../../../src/collection/source.js';
import { isNested } from '../../../../src/collection/tree/nested-source.js';
import { raw } from '../../../../src/store/observer.js';
import { ExtraLine, kindOfShown } from '../../model/lines.js';

/** A group's line has the keys of the groups around it, and then its own. */
const pathOf = (line: unknown): readonly unknown[] | undefined =>
  line instanceof ExtraLine ? (line as { path?: readonly unknown[] }).path : undefined;

function indexOfLine(lines: readonly unknown[], line: unknown): number {
  if (!pathOf(line)) return lines.findIndex((other) => raw(other) === raw(line));
  const path = JSON.stringify(pathOf(line));
  return lines.findIndex((other) => pathOf(other) && JSON.stringify(pathOf(other)) === path);
}

/** From 0. An item that is no node lies deeper than any group, and a detail deeper than any item. */
function depthOf<Item>(line: Item, ruled: ItemSource<Item> | undefined): number {
  if (kindOfShown(line) === 'detail') return Infinity;
  if (isNested(ruled)) return ruled.ancestorsOf(line).length;
  return (pathOf(line)?.length ?? Number.MAX_SAFE_INTEGER) - 1;
}

/** The lines of the groups around the line at an index, outermost first. */
function groupsAround<Item>(lines: readonly Item[], index: number): Item[] {
  const groups: Item[] = [];
  for (let at = index - 1; at >= 0 && !groups[0]; at--) {
    const path = pathOf(lines[at]);
    if (path && (!groups.length || path.length < groups.length)) groups[path.length - 1] ??= lines[at];
  }
  return groups;
}

export class RowPlace<Item> {
  /** The lines of its groups, or its ancestors, outermost first. */
  #owners: readonly Item[];
  /** Where each of those stood, and last the row itself. */
  #indexes: number[];

  constructor(lines: readonly Item[], index: number, ruled: ItemSource<Item> | undefined) {
    if (isNested(ruled)) this.#owners = ruled.ancestorsOf(lines[index]).toReversed();
    else this.#owners = pathOf(lines[0]) ? groupsAround(lines, index) : [];
    this.#indexes = [...this.#owners.map((owner) => indexOfLine(lines, owner)), index];
  }

  /** For when the rows are grouped in another way. */
  forgetOwners(): void {
    this.#owners = [];
    this.#indexes = this.#indexes.slice(-1);
  }

  /** The lines with the item under its innermost owner among them. Owners that went with the item come back with it. */
  restore(lines: readonly Item[], item: Item, ruled: ItemSource<Item> | undefined): Item[] {
    const found = this.#owners.map((owner) => indexOfLine(lines, owner));
    const depth = found.findLastIndex((index) => index >= 0);
    const start = found[depth] ?? -1;
    const isInside = (at: number): boolean => at < lines.length && depthOf(lines[at], ruled) > depth;

    let at = start + 1;
    while (kindOfShown(lines[at]) === 'detail') at++;
    const isFolded = depth >= 0 && !isInside(at);
    const returning = isFolded ? [item] : [...this.#owners.slice(depth + 1), item];
    const wanted = start + this.#indexes[depth + 1] - (this.#indexes[depth] ?? -1);
    const ownDepth = depthOf(returning[0], ruled);
    // It must not come between another row and what belongs to that.
    while (isInside(at) && (at < wanted || depthOf(lines[at], ruled) > ownDepth)) at++;
    return [...lines.slice(0, at), ...returning, ...lines.slice(at)];
  }
}
