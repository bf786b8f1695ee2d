// Works out what a draft has changed, and writes that to the model.
import { append } from '../store/multimap.js';
import { ABSENT, carryOver, isBranch, type Fields } from '../store/objects.js';
import { valueAt } from '../store/observable.js';
import { isDate, isMapOrSet, kindOf } from '../store/observer.js';
import type { Holding } from '../store/places.js';
import { isSameValue } from '../store/value-types.js';
import { contentsOf, editsOf, isList, isLocked, rewrite, wakeReadersOf, type Contents, type Edits } from './rewrite.js';

/** Where an object of the draft comes from. */
export interface Source {
  original: object;
  /** What the original held when it was copied. */
  contents: Contents;
  /** The keys whose getters make a new object on each read. A change inside one has to go through the setter. */
  madeKeys?: Set<unknown>;
}

/** One object of the draft. */
interface Part extends Source {
  edited: Contents;
  /** Where it was first met. */
  place?: { holder: Part; key: unknown };
  /** The object of the model that gets its changes. */
  target: object;
  /** Once asked for: the objects that the target holds now and did not hold before, by their `id`. */
  newcomers?: Map<unknown, unknown>;
}

/** The keys that `after` adds or changes, and as `ABSENT` those that it lacks. */
export function differences(before: Contents, after: Contents, isEqual = isSameValue): Contents {
  const changes: Contents = new Map();
  for (const [key, value] of after) if (!before.has(key) || !isEqual(before.get(key), value)) changes.set(key, value);
  for (const key of before.keys()) if (!after.has(key)) changes.set(key, ABSENT);
  return changes;
}

const idOf = (value: unknown): unknown => (isBranch(value) ? (value as Fields).id : undefined);

/** Frozen data is changed by replacing it. If the model has done that since, the draft's edits belong in the new one. */
function successorOf(original: object, holder: Part, key: unknown): object {
  let now;
  if (Array.isArray(holder.target)) {
    if (!holder.newcomers) {
      const known = new Set([...holder.contents.values()]);
      const added = [...contentsOf(holder.target).values()].filter((item) => !known.has(item));
      holder.newcomers = new Map(added.map((item) => [idOf(item), item]));
    }
    now = idOf(original) == null ? undefined : holder.newcomers.get(idOf(original));
  } else if (holder.contents.get(key) === original) now = valueAt(holder.target, key);
  return isBranch(now) && kindOf(now) === kindOf(original) && idOf(now) === idOf(original) ? now : original;
}

/** The objects of a draft, holders first. One that was put into the draft stands for itself. */
function partsOf(root: object, sources: WeakMap<object, Source>): Map<object, Part> {
  const parts = new Map<object, Part>();
  const meet = (value: unknown, place?: Part['place']): void => {
    if (!isBranch(value) || parts.has(value)) return;
    const edited = contentsOf(value);
    const source = sources.get(value) ?? { original: value, contents: edited };
    const { original } = source;
    const target = place && sources.has(value) && isLocked(original) && successorOf(original, place.holder, place.key);
    parts.set(value, { ...source, edited, place, target: target || original });
  };
  meet(root);
  for (const holder of parts.values()) {
    for (const [key, value] of holder.edited) {
      meet(value, { holder, key });
      meet(key, { holder, key });
    }
  }
  return parts;
}

/** The items that an array is to hold, with what the model has added and removed since. Nothing if the draft changed none. */
function mergeItems(target: object, before: Contents, after: Contents): Contents | undefined {
  const [old, edited] = [[...before.values()], [...after.values()]];
  if (edited.length === old.length && edited.every((item, index) => isSameValue(item, old[index]))) return;
  // Dates were copied, and the lists are compared by identity.
  const dates = new Map(old.filter(isDate).map((date) => [date.getTime(), date]));
  const items = edited.map((item) => (isDate(item) && dates.get(item.getTime())) || item);
  return new Map(carryOver(items, old, [...contentsOf(target).values()]).entries());
}

function editsFor(target: object, before: Contents, after: Contents): Contents | undefined {
  if (Array.isArray(target)) return mergeItems(target, before, after);
  const changes = differences(before, after);
  if (!changes.size) return;
  return isMapOrSet(target) ? new Map([...contentsOf(target), ...changes]) : changes;
}

/** Who holds each object once the edits are made. */
function holdersAfter(parts: Iterable<Part>, edits: Edits): Map<unknown, Holding[]> {
  const holders = new Map<unknown, Holding[]>();
  for (const { target, contents } of parts) {
    const edited = edits.get(target);
    // What a getter gives is not among an object's own contents.
    const getters = [...contents.keys()].filter((key) => !isList(target) && !Object.hasOwn(target, key as string));
    const held = edited && isList(target) ? edited : contentsOf(target);
    for (const key of getters) if ((key as string) in target) held.set(key, contents.get(key));
    if (held !== edited) edited?.forEach((value, key) => held.set(key, value));
    for (const [key, value] of held) {
      for (const child of [key, value].filter(isBranch)) append(holders, child, [target, [key]]);
    }
  }
  return holders;
}

/** Writes a draft's changes to the model. Gives the originals whose place another object has taken, with that object. */
export function commit(root: object, sources: WeakMap<object, Source>): Map<object, object> {
  const parts = partsOf(root, sources);
  const targets = new Map<unknown, object>();
  for (const [value, { original, target }] of parts) targets.set(value, target).set(original, target);
  const inModel = (value: unknown): unknown => targets.get(value) ?? value;
  const counterpartOf = (contents: Contents): Contents =>
    new Map(Array.from(contents, ([key, value]) => [inModel(key), inModel(value)]));

  const edits: Edits = new Map();
  const changedInside = new Set<Part>();
  // Holders come last, so that a setter is given an object that has its edits.
  for (const [value, part] of [...parts].reverse()) {
    const { target, place } = part;
    // An object that was put into the draft may hold the draft's copies, which must not get into the model.
    const before = sources.has(value) ? counterpartOf(part.contents) : part.contents;
    const own = editsFor(target, before, counterpartOf(part.edited));
    if (own) {
      const viaSetters = edits.get(target) ?? [];
      edits.delete(target);
      edits.set(target, isList(target) ? own : new Map([...viaSetters, ...own]));
    }
    if (!place || !(own || changedInside.has(part))) continue;
    changedInside.add(place.holder);
    if (place.holder.madeKeys?.has(place.key)) editsOf(edits, place.holder.target).set(place.key, target);
  }

  const holders = holdersAfter(edits.size ? parts.values() : [], edits);
  const holdersOf = (target: object): Holding[] => holders.get(target) ?? [];
  const copies = rewrite(parts.get(root)!.target, edits, holdersOf);
  wakeReadersOf(edits.keys(), holdersOf);
  const successors = new Map<object, object>();
  for (const { original, target } of parts.values()) {
    const successor = copies.get(target) ?? target;
    if (successor !== original) successors.set(original, successor);
  }
  return successors;
}
