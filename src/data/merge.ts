// Brings what another writer stored into the live objects. Three trees take part: `base`, which was last seen in
// storage; `mine`, which is live now; and `theirs`, which is in storage now. Where both differ from the base, mine
// stays, because it is about to be written and so is the later write.
import { isPlain, isRecord } from '../store/observable.js';
import { isObject, raw } from '../store/observer.js';
import { isData } from '../store/snapshot.js';
import { align, identityOf, type ListKind } from './align.js';
import { unpack, type OpaqueNode } from './blobs.js';
import { ABSENT, deleteKey, isDate, setEntries, setItems, setKey, type Fields } from './objects.js';
import { isEqual, kindOfTree, opaqueIds, unescapeName, type Tree } from './tree.js';

export type Reviver = (record: never) => unknown;

/** A link is followed only when everything that it could point to exists. Live data never holds a function. */
type Value = unknown | (() => unknown);

const isLink = (value: Value): value is () => unknown => typeof value === 'function';
const follow = (value: Value): unknown => (isLink(value) ? value() : value);
const field = (node: Tree, key: string): Tree => (isObject(node) && Object.hasOwn(node, key) ? node[key] : ABSENT);

export class Merge {
  /** The live value behind each node: of mine from `encode`, of theirs once it is merged. */
  readonly origins = new Map<Tree, unknown>();
  #findRecord: (key: IDBValidKey[]) => unknown;
  #linkings: (() => void)[] = [];
  #root: Tree;

  constructor(findRecord: (key: IDBValidKey[]) => unknown) {
    this.#findRecord = findRecord;
  }

  /** Merges one tree, and gives its live value. `reviverAt` names the function for a top-level field. */
  tree(
    base: Tree,
    mine: Tree,
    theirs: Tree,
    revive?: Reviver,
    reviverAt?: (name: string) => Reviver | undefined,
  ): unknown {
    this.#root = theirs;
    return reviverAt ? this.#object(base, mine, theirs as Fields, reviverAt) : this.#value(base, mine, theirs, revive);
  }

  /** Puts the links in place. Call it after the last tree. */
  finish(): void {
    for (const link of this.#linkings) link();
  }

  #live(mine: Tree): unknown {
    return isObject(mine) ? this.origins.get(mine) : mine;
  }

  #value(base: Tree, mine: Tree, theirs: Tree, revive?: Reviver): Value {
    const kind = kindOfTree(theirs);
    const isBranch = /^(array|object|\$map|\$set)$/.test(kind);
    const own = this.#live(mine);
    // Objects with different ids are different things. A record or an instance is updated all the same, to stay itself.
    const isFixed = theirs === this.#root || (isRecord(own) && !isPlain(own));
    const isVersion = (node: Tree): boolean =>
      kindOfTree(node) === kind && (isFixed || !identityOf(node) || identityOf(node) === identityOf(theirs));
    const inPlace = isBranch && isVersion(mine) && !Object.isFrozen(own);
    if (!inPlace) {
      // A link to a record that is gone was read as null, and that is no change of mine.
      const isLost =
        mine === null && kindOfTree(base) === '$record' && !this.#findRecord((base as Fields).$record as IDBValidKey[]);
      const keepMine = !(isLost || isEqual(base, mine)) || (kind !== '$link' && isEqual(mine, theirs));
      if (keepMine) return this.#adopt(isEqual(mine, theirs) ? theirs : ABSENT, own);
      base = mine = ABSENT;
    } else if (!isVersion(base)) base = ABSENT;
    const node = theirs as Fields;
    const root = this.#root;
    switch (kind) {
      case 'leaf':
        return isDate(theirs) ? new Date(theirs) : theirs;
      case '$opaque': {
        const value = unpack(theirs as OpaqueNode);
        opaqueIds.set(value, node.id as string);
        return value;
      }
      case '$record':
        return () => this.#findRecord(node.$record as IDBValidKey[]) ?? null;
      case '$link':
        return () => this.origins.get((node.$link as string[]).reduce(field, root)) ?? null;
      case '$records':
        return [];
      case 'array':
        return this.#list(base, mine, theirs as Tree[], kind, revive);
      case 'object': {
        const merged = this.#object(base, mine, node);
        return revive && !inPlace ? this.#adopt(theirs, raw(revive(merged as never) ?? merged)) : merged;
      }
    }
    const linkings = this.#linkings.length;
    const items = this.#list(field(base, kind), field(mine, kind), node[kind] as Tree[], kind);
    this.origins.set(theirs, inPlace ? own : kind === '$map' ? new Map() : new Set());
    const fill = (): void => {
      const entries = items.map((item) => (kind === '$map' ? (item as unknown[]).map(raw) : [raw(item), item]));
      setEntries(this.origins.get(theirs) as Set<unknown>, entries as [unknown, unknown][]);
    };
    if (linkings < this.#linkings.length) this.#linkings.push(fill);
    else fill();
    return this.origins.get(theirs);
  }

  /** Notes that a live value stands for a node, part by part: `revive` may have copied what it was given. */
  #adopt(node: Tree, live: unknown): unknown {
    const kind = kindOfTree(node);
    if (isObject(live) && isObject(node)) {
      this.origins.set(node, live);
      if (kind === 'array' || kind === 'object') {
        for (const key of Object.keys(node)) this.#adopt(node[key], raw(live[unescapeName(key)]));
      }
    }
    return live;
  }

  #object(base: Tree, mine: Tree, theirs: Fields, reviverAt?: (name: string) => Reviver | undefined): Fields {
    const isNew = mine === ABSENT;
    const live = (isNew ? {} : this.#live(mine)) as Fields;
    this.origins.set(theirs, live);
    for (const key of Object.keys(isNew ? theirs : { ...theirs, ...(mine as Fields) })) {
      const name = unescapeName(key);
      const before = field(mine, key);
      // What was a data field when it was stored may be a method or a view by now.
      if (before === ABSENT && (Object.hasOwn(live, name) || !isPlain(live)) && !isData(live[name])) continue;
      const value = this.#value(field(base, key), before, field(theirs, key), reviverAt?.(name));
      if (isLink(value)) {
        if (isNew) live[name] = null;
        this.#linkings.push(() => setKey(this.origins.get(theirs) as object, name, value()));
      } else if (value === ABSENT) {
        // An instance has the fields that its class gives it.
        if (isPlain(live)) deleteKey(live, name);
      } else if (isNew && name !== '__proto__') live[name] = value;
      else setKey(live, name, value);
    }
    return live;
  }

  #list(base: Tree, mine: Tree, theirs: Tree[], kind: ListKind, revive?: Reviver): unknown[] {
    const myItems = mine === ABSENT ? [] : (mine as Tree[]);
    const baseItems = base === ABSENT ? [] : (base as Tree[]);
    const myBases = align(baseItems, myItems, kind);
    const theirBases = align(baseItems, theirs, kind);
    const myIndexes = new Map(myBases.map((old, index) => [old, index]));
    // Both sides may have added the same thing.
    const added = [...myItems.keys()].filter((index) => myBases[index] < 0);
    const twins = align(
      added.map((index) => myItems[index]),
      theirs.filter((_, at) => theirBases[at] < 0),
      kind,
    );
    const placed = new Set<number>();
    let rows: { value: Value; index?: number }[] = [];
    let nextTwin = 0;
    theirs.forEach((node, at) => {
      const old = theirBases[at];
      let index = old < 0 ? added[twins[nextTwin++]] : myIndexes.get(old);
      if (old < 0 && index !== undefined && kind !== '$map' && !isEqual(myItems[index], node)) index = undefined;
      if (index !== undefined) placed.add(index);
      // I removed it. If it has no name and differs, it may be a new item in the same place, and is kept.
      else if (old >= 0 && (identityOf(node, kind === '$map') || isEqual(node, baseItems[old]))) return;
      const [from, own] = index === undefined ? [ABSENT, ABSENT] : [old < 0 ? node : baseItems[old], myItems[index]];
      rows.push({ value: this.#value(from, own, node, revive), index });
    });
    const kept = myBases.filter((old) => old >= 0);
    if (kept.some((old, at) => old < kept[at - 1])) rows.sort((a, b) => (a.index ?? 2 ** 32) - (b.index ?? 2 ** 32));
    // What I added stays, as does what I edited and they removed. It goes at the end, unless I put it before something.
    const before = new Map<number | undefined, typeof rows>();
    let run: typeof rows = [];
    myItems.forEach((node, index) => {
      if (placed.has(index)) {
        before.set(index, run);
        run = [];
      } else if (myBases[index] < 0 || !isEqual(node, baseItems[myBases[index]])) run.push({ value: this.#live(node) });
    });
    rows = rows.flatMap((row) => [...(before.get(row.index) ?? []), row]).concat(run);

    const values = rows.map((row) => row.value);
    const hasLinks = values.some(isLink);
    const live = (
      mine === ABSENT ? values.map((value) => (isLink(value) ? null : value)) : this.#live(mine)
    ) as unknown[];
    this.origins.set(theirs, live);
    if (hasLinks) {
      this.#linkings.push(() => {
        const array = this.origins.get(theirs) as unknown[];
        // In a new array only the links are missing, and `revive` may have replaced the other items.
        setItems(
          array,
          values.map((value, at) => (mine === ABSENT && !isLink(value) ? raw(array[at]) : follow(value))),
        );
      });
    } else if (mine !== ABSENT) setItems(live, values);
    return live;
  }
}
