// A plain value in an array has no tag, and one that occurs twice is not known by its content either. Its slot tells.
import { fingerprint, kindOfTree, type Tree } from './tree.js';

const hasRepeats = (values: string[]): boolean => new Set(values).size < values.length;

/** The items of both versions as texts, if `before` has only plain values and either has one twice. */
function valuesOf(before: Tree[], after: Tree[]): [string[], string[]] | undefined {
  if (!before.every((node) => kindOfTree(node) === 'leaf')) return;
  const [old, now] = [before.map(fingerprint), after.map(fingerprint)];
  return hasRepeats(old) || hasRepeats(now) ? [old, now] : undefined;
}

/** How many of `values` are not among `others`, each of which counts once. */
function countMissing(values: string[], others: string[]): number {
  const stock = new Map<string, number>();
  for (const value of others) stock.set(value, (stock.get(value) ?? 0) + 1);
  let missing = 0;
  for (const value of values) {
    if (stock.get(value)) stock.set(value, stock.get(value)! - 1);
    else missing++;
  }
  return missing;
}

/** Where `long` has its extra items, so that the fewest other slots differ from `short`. Of equals, the last place. */
function findGap(short: string[], long: string[]): { at: number; changes: number } {
  const extra = long.length - short.length;
  let changes = short.filter((value, index) => value !== long[index + extra]).length;
  let best = { at: 0, changes };
  short.forEach((value, index) => {
    changes += Number(value !== long[index]) - Number(value !== long[index + extra]);
    if (changes <= best.changes) best = { at: index + 1, changes };
  });
  return best;
}

/** As `align`, where assignments and one run of added or removed items explain the change, and no value has moved. */
export function alignSlots(before: Tree[], after: Tree[]): number[] | undefined {
  const values = valuesOf(before, after);
  if (!values) return;
  const [short, long] = values.sort((a, b) => a.length - b.length);
  const { at, changes } = findGap(short, long);
  if (changes > countMissing(short, long)) return;
  const growth = after.length - before.length;
  return after.map((_, index) => {
    if (index < at) return index;
    return index < at + growth ? -1 : index - growth;
  });
}

/** Whether a list kept its length, and looks assigned to rather than sorted or shifted along. */
export function keepsSlots(before: Tree[], after: Tree[]): boolean {
  if (before.length !== after.length || after.some((node) => kindOfTree(node) !== 'leaf')) return false;
  const values = valuesOf(before, after);
  if (!values) return false;
  if ([...before, ...after].every((node) => typeof node === 'boolean')) return true;
  const changed = [...before.keys()].filter((index) => values[0][index] !== values[1][index]);
  if (changed.length <= 2) return true;
  const [old, now] = values.map((list) => list.slice(changed[0], changed.at(-1)! + 1));
  const isShifted = (a: string[], b: string[]): boolean => a.slice(1).every((value, index) => value === b[index]);
  return countMissing(now, old) > 0 && !isShifted(old, now) && !isShifted(now, old);
}
