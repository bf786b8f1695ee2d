import { needFunction, report } from './diagnostics.js';
import { untracked } from './graph.js';
import { isObject, onWrite, raw, type Write } from './observer.js';
import { Places, type Holding } from './places.js';
import { afterEffects, isLooping } from './scheduler.js';

/** Property names, array indexes, Map keys and Set members, from the watched object down. */
export type Path = unknown[];

/**
 * One change. `target` is the original object that was written to, and the values are originals too. `path` ends at the
 * key for `set` and `delete`, and at the array otherwise. `paths` has every way there, for an object held in several
 * places.
 */
export type Change = Write & { path: Path; paths: Path[] };

/** A path from its last key back, so that long paths share their beginnings. Null is the empty path. */
type Trail = { key: unknown; before: Trail } | null;

/** A record lists at most this many paths, since a dense graph has more than could be counted. */
const MAX_PATHS = 64;

function toPath(trail: Trail): Path {
  const path = [];
  for (let step = trail; step; step = step.before) path.push(step.key);
  return path.reverse();
}

/** The ways from the root to an object. A loop, because data can be deeper than the call stack. */
function pathsTo(places: Places, target: object): Path[] {
  const known = new Map<object, Trail[]>([[places.root, [null]]]);
  const stack: { child: object; holders: Iterator<Holding, void>; trails: Trail[]; waitsFor?: Holding }[] = [];
  const climbFrom = (child: object): void => {
    // It has no ways while it is being climbed, so a cycle that comes back to it ends there.
    known.set(child, []);
    stack.push({ child, holders: places.holdersOf(child), trails: [] });
  };
  if (!known.has(target)) climbFrom(target);
  while (stack.length) {
    const top = stack.at(-1)!;
    const { trails } = top;
    const holding = trails.length < MAX_PATHS && (top.waitsFor ?? top.holders.next().value);
    top.waitsFor = undefined;
    if (!holding) {
      known.set(top.child, trails);
      stack.pop();
    } else if (!known.has(holding[0])) {
      top.waitsFor = holding;
      climbFrom(holding[0]);
    } else {
      const [holder, keys] = holding;
      for (const before of known.get(holder)!) {
        for (const key of keys.slice(0, MAX_PATHS - trails.length)) trails.push({ key, before });
      }
    }
  }
  return known.get(target)!.map(toPath);
}

/** Calls `listener` with each change at any depth under `target`, as it happens. Returns the stop function. */
export function onEachChange(target: object, listener: (change: Change) => void): () => void {
  if (!isObject(target)) throw new TypeError('onChange needs an object to watch.');
  const places = untracked(() => new Places(raw(target)));
  const record = (write: Write): void => {
    places.update(write);
    const key = 'key' in write && write.key !== undefined ? [write.key] : [];
    const paths = pathsTo(places, write.target).map((path) => [...path, ...key]);
    if (paths.length) listener({ ...write, path: paths[0], paths });
  };
  return onWrite((write) => {
    if (places.has(write.target)) untracked(() => record(write));
  });
}

/** Calls `listener` after each batch with the changes at any depth under `target`. Returns the stop function. */
export function onChange(target: object, listener: (changes: Change[]) => void): () => void {
  needFunction(listener, 'onChange');
  let batch: Change[] = [];
  const deliver = (): void => {
    const changes = batch;
    batch = [];
    if (changes.length && !isLooping(deliver, report)) listener(changes);
  };
  const stop = onEachChange(target, (change) => {
    if (!batch.length) afterEffects(deliver);
    batch.push(change);
  });
  return () => {
    stop();
    batch = [];
  };
}
