// Brings what another writer stored into the live objects. Three trees take part: `base`, which was last seen in
// storage; `mine`, which is live now; and `theirs`, which is in storage now. Where both differ from the base, mine
// stays, because it is about to be written and so is the later write.
import { isForeign } from '../store/foreign.js';
import { isCopyable } from '../store/locked-copy.js';
import { ABSENT, isBranch, type Fields } from '../store/objects.js';
import { isPlain, isRecord } from '../store/observable.js';
import { isDate, isObject, raw } from '../store/observer.js';
import { isData } from '../store/snapshot.js';
import { valueTypeOf } from '../store/value-types.js';
import { identityOf, type ListKind } from './align.js';
import { encode, partIds } from './encode.js';
import { fits, lendClasses, resembles, sampleByBrand, withoutLinks } from './lookalike.js';
import type { MergeContext, Reviver } from './merge-context.js';
import { mergeList } from './merge-list.js';
import { Origins } from './origins.js';
import { decodeOpaque, decodeValue, storedForms, unregisteredValue } from './stored-values.js';
import { readTag } from './tags.js';
import { childAt, fingerprint, hasMarker, isEqual, kindOfTree, PARTS, TAG, unescapeName, type Tree } from './tree.js';

type Revivers = (name: string) => Reviver | undefined;

/** A link is followed only when everything that it could point to exists. Live data never holds a function. */
type Value = unknown | (() => unknown);

const isLink = (value: Value): value is () => unknown => typeof value === 'function';
const itemsOf = (node: Tree): Tree[] => (node === ABSENT ? [] : (node as Tree[]));

export class Merge {
  readonly origins = new Origins();
  #context: MergeContext;
  /** The writes that wait for `finish`, because they need what a link points to. */
  #linkings: (() => void)[] = [];
  #root: Tree;
  #held: Set<unknown> | undefined;
  /** What has been merged into each object that several rows hold. */
  #taken = new Map<unknown, Tree>();

  constructor(context: MergeContext) {
    this.#context = context;
  }

  /** Merges one tree, and gives its live value. `reviverAt` names the function for a top-level field. */
  tree(base: Tree, mine: Tree, theirs: Tree, revive?: Reviver, reviverAt?: Revivers): unknown {
    this.#root = theirs;
    const [baseParts, myParts, theirParts] = [base, mine, theirs].map((node) => childAt(node, PARTS));
    for (const [id, node] of Object.entries(theirParts === ABSENT ? {} : (theirParts as Fields))) {
      const own = childAt(myParts, id);
      const part = this.#value(own === ABSENT ? ABSENT : childAt(baseParts, id), own, node);
      this.origins.set(node, part);
      partIds.set(part as object, id);
    }
    return reviverAt ? this.#object(base, mine, theirs as Fields, reviverAt) : this.#value(base, mine, theirs, revive);
  }

  /** The object that another writer removed under this name, if `node` puts it back as it is. */
  recall(name: string, node: Tree, held?: Set<unknown>): unknown {
    const { departed, rowOf } = this.#context;
    const item = departed.take(name);
    if (!isBranch(item) || rowOf(item) || held?.has(item)) return;
    const now = encode(item, { rowOf }) as Fields;
    if (childAt(node, TAG) !== ABSENT) now[TAG] = childAt(node, TAG);
    return isEqual(now, node) ? this.origins.adopt(node, item) : undefined;
  }

  /** Puts the links in place. Call it after the last tree. */
  finish(): void {
    for (const link of this.#linkings) link();
  }

  /** `neighbour` is another library's value from the same list, which a new item may be made like. */
  #value(base: Tree, mine: Tree, theirs: Tree, revive?: Reviver, neighbour?: unknown): Value {
    const { findRecord, shared } = this.#context;
    const kind = kindOfTree(theirs);
    const own = this.origins.liveOf(mine);
    const isRoot = theirs === this.#root;
    // Objects with different ids are different things. A record or an instance is updated all the same, to stay itself.
    const keepsIdentity = isRoot || (isRecord(own) && !isPlain(own));
    const isVersion = (node: Tree): boolean =>
      kindOfTree(node) === kind && (keepsIdentity || !identityOf(node) || identityOf(node) === identityOf(theirs));
    const isLinked = kindOfTree(mine) === '$link';
    const isShared = shared.has(own) && !isLinked;
    // Merging the same change again, from another row, would double the items that it adds.
    if (isShared && this.#taken.has(own) && isEqual(this.#taken.get(own), theirs)) {
      this.origins.set(theirs, own);
      return this.origins.adopt(isEqual(mine, theirs) ? theirs : ABSENT, own);
    }
    // Writing into an object that is not this place's own would change it for its other holders too.
    const isBorrowed =
      isObject(own) && (isForeign(own) || isLinked || (isShared && !isRoot && this.#splits(own, base, mine, theirs)));
    if (/^(array|object|\$map|\$set)$/.test(kind) && isVersion(mine) && !isBorrowed) {
      if (isShared) this.#taken.set(own, theirs);
      return this.#branch(isVersion(base) ? base : ABSENT, mine, theirs, revive);
    }
    // A link to a record that is gone was read as null, and that is no change of mine.
    const isLost = mine === null && kindOfTree(base) === '$record' && !findRecord((base as Fields).$record as string[]);
    const keepMine = !(isLost || isEqual(base, mine)) || (kind !== '$link' && isEqual(mine, theirs));
    if (keepMine) return this.origins.adopt(isEqual(mine, theirs) ? theirs : ABSENT, own);
    if (kind !== 'object' || revive) return this.#create(theirs, revive);
    const sample = sampleByBrand(theirs, this.#context.samples.values()) ?? (isBorrowed ? own : neighbour);
    return isObject(sample) ? this.#createLike(theirs, sample) : this.#create(theirs);
  }

  /** Whether a row gets an object of its own, in place of one that it shares with other rows. */
  #splits(own: object, base: Tree, mine: Tree, theirs: Tree): boolean {
    const { isRestore, shared } = this.#context;
    if (!isEqual(base, mine) || isEqual(mine, theirs)) return false;
    // A copy of such an instance would have no methods, which a running page counts on.
    if (!isRestore && isRecord(own) && !isCopyable(own)) return false;
    return shared.isDisputed(own);
  }

  #create(theirs: Tree, revive?: Reviver): Value {
    const node = theirs as Fields;
    const root = this.#root;
    switch (kindOfTree(theirs)) {
      case 'leaf':
        return isDate(theirs) ? new Date(theirs) : theirs;
      case '$opaque':
        return decodeOpaque(node);
      case '$value':
        return decodeValue(node, this.#context.warn);
      case '$record':
        return () => this.#context.findRecord(node.$record as IDBValidKey[]) ?? null;
      case '$link':
        return () => this.origins.get((node.$link as string[]).reduce(childAt, root)) ?? null;
      case '$records':
        return [];
      default:
        return this.#branch(ABSENT, ABSENT, theirs, revive);
    }
  }

  /** Makes a new object, with the classes of `sample` where the data is of its kind. */
  #createLike(theirs: Tree, sample: object): Value {
    if (!isPlain(sample) && !resembles(theirs, sample)) return this.#create(theirs);
    const isValue = isForeign(sample);
    const node = isValue ? withoutLinks(theirs, this.#root) : theirs;
    let made = this.#create(node) as object;
    if (fits(node, sample)) {
      made = lendClasses(made, node, sample) as object;
      if (isValue && !valueTypeOf(made) && !hasMarker(theirs, ['$link'])) storedForms.set(made, theirs);
    } else this.#context.warn(unregisteredValue(sample));
    return this.origins.adopt(theirs, made);
  }

  #branch(base: Tree, mine: Tree, theirs: Tree, revive?: Reviver): unknown {
    const { rewrites } = this.#context;
    const kind = kindOfTree(theirs);
    if (kind === 'array') return this.#list(base, mine, theirs as Tree[], kind, revive);
    if (kind === '$map' || kind === '$set') return this.#collection(base, mine, theirs, kind);
    const own = this.origins.liveOf(mine);
    const isRevivable = revive && isObject(own) && !isPlain(own);
    if (isRevivable) rewrites.revivable.add(own);
    const merged = this.#object(base, mine, theirs as Fields);
    if (!revive) return merged;
    const copy = rewrites.current(merged);
    const revived = (): object => raw(revive(copy as never) ?? copy) as object;
    if (mine === ABSENT) return this.origins.adopt(theirs, revived());
    if (isRevivable && !rewrites.revivable.delete(own)) rewrites.replace(copy, revived());
    return merged;
  }

  #object(base: Tree, mine: Tree, theirs: Fields, reviverAt?: Revivers): Fields {
    const { rewrites } = this.#context;
    const isNew = mine === ABSENT;
    const live = (isNew ? {} : this.origins.liveOf(mine)) as Fields;
    this.origins.set(theirs, live);
    for (const key of Object.keys(isNew ? theirs : { ...theirs, ...(mine as Fields) })) {
      if (key === TAG || key === PARTS) continue;
      const name = unescapeName(key);
      const before = childAt(mine, key);
      // What was a data field when it was stored may be a method or a view by now.
      if (before === ABSENT && (Object.hasOwn(live, name) || !isPlain(live)) && !isData(live[name])) continue;
      const value = this.#value(childAt(base, key), before, childAt(theirs, key), reviverAt?.(name));
      if (isLink(value)) {
        if (isNew) live[name] = null;
        this.#linkings.push(() => rewrites.setField(this.origins.get(theirs) as object, name, value()));
      } else if (value === ABSENT) {
        // An instance has the fields that its class gives it.
        if (isPlain(live)) rewrites.deleteField(live, name);
      } else if (isNew && name !== '__proto__') live[name] = value;
      else rewrites.setField(live, name, value);
    }
    return live;
  }

  #collection(base: Tree, mine: Tree, theirs: Tree, kind: '$map' | '$set'): unknown {
    const linkings = this.#linkings.length;
    const items = this.#list(childAt(base, kind), childAt(mine, kind), childAt(theirs, kind) as Tree[], kind);
    if (mine !== ABSENT) this.origins.set(theirs, this.origins.liveOf(mine));
    else this.origins.set(theirs, kind === '$map' ? new Map() : new Set());
    const fill = (): void => {
      const entries = items.map((item) => (kind === '$map' ? (item as unknown[]).map(raw) : [raw(item), item]));
      this.#context.rewrites.setEntries(this.origins.get(theirs) as Set<unknown>, entries as [unknown, unknown][]);
    };
    if (linkings < this.#linkings.length) this.#linkings.push(fill);
    else fill();
    return this.origins.get(theirs);
  }

  /** An item that they have put back into a list, unless this page has found another use for its object. */
  #recallItem(node: Tree): unknown {
    if (this.#context.departed.isEmpty || kindOfTree(node) !== 'object') return;
    this.#held ??= new Set(this.origins.values());
    return this.recall(fingerprint(node), node, this.#held);
  }

  #list(base: Tree, mine: Tree, theirs: Tree[], kind: ListKind, revive?: Reviver): unknown[] {
    const { rewrites, departed, isRestore } = this.#context;
    // Where both sides made the whole list, equal items are the same write twice.
    const { items, removed } = mergeList(itemsOf(base), itemsOf(mine), theirs, kind, isRestore || base === ABSENT);
    const neighbour = itemsOf(mine)
      .map((node) => this.origins.liveOf(node))
      .find(isForeign);
    const values = items.map((item) => {
      if (item.theirs === ABSENT) return this.origins.liveOf(item.mine);
      const returned = item.mine === ABSENT ? this.#recallItem(item.theirs) : undefined;
      const value = returned ?? this.#value(item.base, item.mine, item.theirs, revive, neighbour);
      readTag(value, item.theirs);
      return value;
    });
    for (const node of isRestore ? [] : removed) {
      // Checking an item with links could mean walking the whole model.
      if (kindOfTree(node) === 'object' && !hasMarker(node, ['$link']))
        departed.add(fingerprint(node), this.origins.liveOf(node));
    }

    const isNew = mine === ABSENT;
    const live = isNew
      ? values.map((value) => (isLink(value) ? null : value))
      : (this.origins.liveOf(mine) as unknown[]);
    this.origins.set(theirs, live);
    if (values.some(isLink)) {
      this.#linkings.push(() => {
        const array = this.origins.get(theirs) as unknown[];
        const linked = values.map((value, at) => {
          if (isLink(value)) return value();
          // In a new array only the links are missing, and `revive` may have replaced the other items.
          return isNew ? raw(array[at]) : value;
        });
        rewrites.setItems(array, linked);
      });
    } else if (!isNew) rewrites.setItems(live, values);
    return live;
  }
}
