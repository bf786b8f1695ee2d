// The writes of one merge. What is frozen, sealed or read-only is copied, and the copy takes its place on its holders.
import { isCopyable, unlockedCopy } from '../store/locked-copy.js';
import { append } from '../store/multimap.js';
import {
  canTakeItems,
  dataFields,
  deleteKey,
  isBranch,
  isSame,
  setEntries,
  setItems,
  setKey,
  type Fields,
} from '../store/objects.js';
import { isPlain, notify } from '../store/observable.js';
import { isMapOrSet, isObject, raw } from '../store/observer.js';
import { persistError } from './database.js';
import { copyTag } from './tags.js';

type Collection = Map<unknown, unknown> | Set<unknown>;
type Entries = [unknown, unknown][];

function descriptorOf(target: object | null, key: string): PropertyDescriptor | undefined {
  for (; target; target = Object.getPrototypeOf(target) as object | null) {
    const descriptor = Object.getOwnPropertyDescriptor(target, key);
    if (descriptor) return descriptor;
  }
}

const entriesOf = (target: Collection): Entries => Array.from(target.entries(), ([key, item]) => [raw(key), raw(item)]);

function childrenOf(holder: object): unknown[] {
  if (Array.isArray(holder)) return holder.map(raw);
  return isMapOrSet(holder) ? entriesOf(holder).flat() : dataFields(holder).map(([, value]) => value);
}

export class MergeWrites {
  #root: object;
  #copies = new Map<unknown, object>();
  /** Objects that have a copy, which their holders do not have yet. */
  #pending: object[] = [];
  /** Instances that their class's own code will make anew from a plain copy. */
  readonly revivable = new Set<unknown>();

  constructor(root: object) {
    this.#root = root;
  }

  /** What stands for a value by now. */
  current<T>(value: T): T {
    while (this.#copies.has(value)) value = this.#copies.get(value) as T;
    return value;
  }

  replace<T extends object>(old: object, copy: T): T {
    if (copy === old) return copy;
    this.#copies.set(old, copy);
    this.#pending.push(old);
    copyTag(old, copy);
    return copy;
  }

  setField(holder: object, name: string, value: unknown): void {
    const target = this.current(holder) as Fields;
    const isOwn = Object.hasOwn(target, name);
    const field = name === '__proto__' && !isOwn ? undefined : descriptorOf(target, name);
    // What was a field when it was stored is derived by now.
    if (field?.get && !field.set) return;
    if (isOwn && isSame(this.current(raw(target[name])), this.current(value))) {
      if (!this.#copies.has(raw(target[name])) || this.#copies.has(value)) return;
    }
    const canWrite = field?.set || (isOwn ? field!.writable : Object.isExtensible(target) && field?.writable !== false);
    // Freezing does not stop the accessors of an observed instance, but the page means it all the same.
    const isFrozen = Object.isFrozen(target) && target !== this.#root;
    const writable = canWrite && !isFrozen ? target : this.#copy(target, name);
    setKey(writable, name, value);
    // The store has to be told of a field that an instance has just gained, to see later edits of it.
    if (!field && !isPlain(writable)) notify(writable, name);
  }

  deleteField(holder: object, name: string): void {
    const target = this.current(holder);
    const field = Object.getOwnPropertyDescriptor(target, name);
    if (field) deleteKey(field.configurable ? target : this.#copy(target, name), name);
  }

  setItems(array: unknown[], items: unknown[]): void {
    const target = this.current(array);
    if (target.length === items.length && items.every((item, index) => isSame(item, raw(target[index])))) return;
    if (canTakeItems(target, items)) setItems(target, items);
    else this.replace(target, [...items]);
  }

  setEntries(collection: Collection, entries: Entries): void {
    const target = this.current(collection);
    if (!Object.isFrozen(target)) return setEntries(target, entries);
    const [old, wanted] = [entriesOf(target).flat(), entries.flat()];
    if (old.length === wanted.length && old.every((part, index) => isSame(part, wanted[index]))) return;
    this.replace(target, 'get' in target ? new Map(entries) : new Set(entries.map(([member]) => member)));
  }

  /** Puts each copy wherever the model holds its original, which may call for more copies. Gives the originals. */
  replaceOnHolders(): object[] {
    if (!this.#pending.length) return [];
    const holders = this.#findHolders();
    const replaced: object[] = [];
    // In rounds, so that a long list is rewritten once for all its items.
    while (this.#pending.length) {
      const round = this.#pending.splice(0);
      for (const old of round) replaced.push(old);
      for (const holder of new Set(round.flatMap((old) => holders.get(old) ?? []))) this.#renew(this.current(holder));
    }
    return replaced;
  }

  #findHolders(): Map<object, object[]> {
    const holders = new Map<object, object[]>([[this.#root, []]]);

    for (const holder of holders.keys()) {
      // Whoever holds an original is about to hold its copy, which may be copied in turn.
      const copy = this.#copies.get(holder);
      if (copy) for (const outer of [...holders.get(holder)!]) append(holders, copy, outer);
      else for (const child of childrenOf(holder)) if (isBranch(child)) append(holders, child, holder);
    }
    return holders;
  }

  #renew(holder: object): void {
    const current = (value: unknown): unknown => this.current(raw(value));
    if (Array.isArray(holder)) this.setItems(holder, Array.from(holder, current));
    else if (isMapOrSet(holder))
      this.setEntries(holder, entriesOf(holder).map((entry) => entry.map(current)) as Entries);
    else {
      for (const [name, value] of dataFields(holder)) {
        if (isObject(value) && this.#copies.has(value)) this.setField(holder, name, current(value));
      }
    }
  }

  #copy(target: object, name: string): object {
    const refuse = (holder: string, advice: string): never => {
      const message = `"${name}" cannot be written, since ${holder} is frozen, sealed or read-only.`;
      throw persistError('readonly', `${message} The stored data is left as it is. ${advice}`);
    };
    if (target === this.#root) refuse('the model', 'Make the model itself writable.');
    if (this.revivable.delete(target)) return this.replace(target, Object.fromEntries(dataFields(target)));
    if (!isCopyable(target)) {
      refuse(`its ${target.constructor.name}`, 'Call defineValueType for that class, or give it a revive function.');
    }
    return this.replace(target, unlockedCopy(target));
  }
}
