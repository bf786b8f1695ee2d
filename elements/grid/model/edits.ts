import type { Occasion } from '../../../src/binding/unsent-edits.js';
import { Path, readField } from '../../../src/collection/path.js';
import { writePath } from '../../../src/collection/write-path.js';
import type { ItemData } from '../../../src/items/model/item-data.js';
import { fail } from '../../../src/store/diagnostics.js';
import { observable } from '../../../src/store/observable.js';
import { raw } from '../../../src/store/observer.js';
import { afterEffects } from '../../../src/store/scheduler.js';
import { translate } from '../../../src/store/settings.js';
import type { LineKind } from './lines.js';

export const readOnlyMessage = (): string => translate('cellReadOnly', 'This cell cannot be changed.');

/** New values for one record. It names the record itself, since an edit must reach one that is no longer shown. */
export interface Change<Item> {
  /** `edit` changes an item, `add` fills a new one and appends it, and `draft` changes what the page has yet to see. */
  readonly type: 'edit' | 'add' | 'draft';
  readonly item: Item;
  /** By path. */
  readonly values: ReadonlyMap<string, unknown>;
}

/** The editor that is open, as other features see it. */
export interface OpenEditor {
  readonly lineKind: LineKind;
  /** Says whether the editor is closed now. */
  commit(): boolean;
  /** Closes the editor, since its cell is about to stand for another record. */
  interrupt(): void;
}

/** How the features that edit hear of each other's work. */
export interface EditListener<Item> {
  /** A change has been made. */
  applied?(change: Change<Item>): void;
  /** The page has cancelled `item-add` only because it has stored the item itself, as React's components do. */
  addedByPage?(): void;
  /** The user has committed a cell and is done with its line: by a key, or by an occasion such as a submit. */
  lineFinished?(kind: LineKind, occasion?: Occasion): void;
}

type EditedData<Item> = Pick<ItemData<Item>, 'all' | 'editable' | 'present'>;

/** Fires a cancelable event, and says whether the page has let it pass. */
type Offer = (type: string, detail: unknown) => boolean;

/** Hears which field has refused its value, just before the error is thrown. */
export type RefusalListener<Item> = (item: Item, path: string) => void;

type Write<Item> = (record: Item, path: string, value: unknown) => void;

type Fields = Record<string, unknown>;

/** Notes what a write to a path is about to replace. The function puts that back, and says whether it could. */
function restorerOf(record: unknown, text: string): () => boolean {
  const path = new Path(text);
  const before = raw(path.read(record));
  const { keys, missing } = path.trace(raw(record));
  const key = missing ? missing.first?.key : keys.pop();
  // The write changes the last object on the way, and makes those that are missing.
  const owner = keys.reduce(readField, record) as Fields;
  const old = key && raw(owner[key]);
  const fields = { ...raw(owner) };
  const putBack = (name: string, value: unknown): boolean => {
    try {
      return raw(owner[name]) === raw(value) || Reflect.set(owner, name, value);
    } catch {
      return false;
    }
  };
  return () => {
    // A setter may refuse the value that it began with, which it may keep in another field.
    if (key && !putBack(key, old)) for (const name in fields) putBack(name, fields[name]);
    for (const name of Object.keys(owner)) if (!Object.hasOwn(fields, name)) Reflect.deleteProperty(owner, name);
    return Object.is(raw(path.read(record))?.valueOf?.(), before?.valueOf?.());
  };
}

/** The one way in which the grid writes to the page's data. */
export class Edits<Item> {
  editor: OpenEditor | undefined;
  /** Set while the rows on show are out of date. No edit of an item starts then, but an open editor still commits. */
  isPaused = false;
  readonly listeners: EditListener<Item>[] = [];
  #data: EditedData<Item>;
  #offer: Offer;
  #hasWritten = false;

  constructor(data: EditedData<Item>, offer: Offer) {
    this.#data = data;
    this.#offer = offer;
  }

  /** Whether it has written in this batch, so that what happens to the items now follows from the user's edit. */
  get hasJustWritten(): boolean {
    return this.#hasWritten;
  }

  /**
   * Makes all of the changes or none, at once, which makes them one undo step. Returns false if the page has cancelled
   * one. Throws what a setter throws. With `onRefusal`, a field that is read-only or frozen throws too. `onStuck`
   * hears of each field whose old value could not be put back.
   */
  apply(changes: readonly Change<Item>[], onRefusal?: RefusalListener<Item>, onStuck?: RefusalListener<Item>): boolean {
    const write = this.#writer(onRefusal);
    const additions = changes.filter((change) => change.type === 'add');
    const others = changes.filter((change) => change.type !== 'add');
    for (const { item, values } of additions) {
      for (const [path, value] of values) write(item, path, value);
    }
    // The page hears of each change even after it has cancelled one, since it may be storing them itself.
    const areAccepted = (some: Change<Item>[]): boolean => some.map((one) => this.#isAccepted(one)).every(Boolean);
    const undo: (() => unknown)[] = [];
    const isAccepted = areAccepted(others);
    let isDone = false;
    try {
      for (const { item, values } of isAccepted ? others : []) {
        this.#noteWrite();
        const record = observable(item);
        for (const [path, value] of values) {
          // A lone write has nothing after it that could fail.
          const restore = changes.length > 1 || values.size > 1 ? restorerOf(record, path) : undefined;
          write(record, path, value);
          if (restore) undo.push(() => restore() || onStuck?.(item, path));
        }
      }
      // These come last, since a page that adds an item itself cannot be asked to take it back.
      isDone = areAccepted(additions) && isAccepted;
    } finally {
      if (!isDone) for (const step of undo.reverse()) step();
    }
    if (!isDone) return false;
    this.#noteWrite();
    const collection = additions.length ? this.#data.editable : undefined;
    for (const { item } of additions) collection?.push(item);
    for (const listener of this.listeners) for (const change of changes) listener.applied?.(change);
    return true;
  }

  #isAccepted({ type, item, values }: Change<Item>): boolean {
    if (type === 'draft') return true;
    if (type === 'add') return this.#offer('item-add', { item });
    return this.#offer('item-edit', { item: this.#data.present(item), changes: Object.fromEntries(values) });
  }

  #writer(onRefusal: RefusalListener<Item> | undefined): Write<Item> {
    // Read once, since asking for the items after each write would have them sorted or filtered again each time.
    const { items } = this.#data.all;
    // A record that has just got a field shows the next how to hold it, which spares a search of all the items.
    const examples = new Map<string, Item[]>();
    return (record, path, value) => {
      try {
        const isWritten = writePath(record, path, value, examples.get(path) ?? items);
        if (isWritten) examples.set(path, [record]);
        else if (onRefusal) fail('not-assignable', readOnlyMessage());
      } catch (error) {
        onRefusal?.(raw(record), path);
        throw error;
      }
    };
  }

  #noteWrite(): void {
    if (this.#hasWritten) return;
    this.#hasWritten = true;
    afterEffects(() => {
      this.#hasWritten = false;
    });
  }
}
