import { Selection, type SelectionRequest } from '../../collection/selection.js';
import { effect } from '../../store/effects.js';
import { Signal, untracked } from '../../store/graph.js';
import { contentsOf } from '../../store/observable.js';
import { kindOf, raw } from '../../store/observer.js';
import { afterEffects } from '../../store/scheduler.js';
import type { ItemData } from './item-data.js';

/** What a click or a key does to the selection. Outside `selection="multiple"` all of them replace it. */
export type Choice = 'replace' | 'toggle' | 'range' | 'add-range';

type By = SelectionRequest['by'];

interface Given {
  collection: Iterable<unknown>;
  values: unknown[];
}

export interface SelectionHost<Item> {
  readonly element: { readonly selection: 'single' | 'multiple' | 'none' };
  readonly data: ItemData<Item>;
  /** The page has set one of the selection's properties. */
  selectionRequested(): void;
  /** The user or the source has changed the selection. */
  selectionChanged(): void;
  /** Follows `selectionChanged` where it was the user. */
  userChangedValue(): void;
  /** The selection is the same, but its first item has another index. */
  selectedIndexChanged(): void;
  /** What the selection's properties give may have changed, for whatever reason. */
  selectionRefreshed(needsUpdate: boolean): void;
}

/** Joins a selection to its element: what the properties set and give, what the user does, and the events. */
export class ItemSelection<Item> extends Selection<Item> {
  #host: SelectionHost<Item>;
  /** The arrays or Sets that `selectedItems` and `value` were last set to, which may be changed in place. */
  #given = new Map<By, Given>();
  #hasStarted = false;
  /** The property that has selected something before the element started. */
  #initialProperty: string | undefined;
  #givenChanged = new Signal();
  #lastIndex = -1;

  constructor(host: SelectionHost<Item>) {
    super(host.data);
    this.#host = host;
  }

  get isMultiple(): boolean {
    return this.#host.element.selection === 'multiple';
  }

  get keys(): unknown[] {
    return this.#limited([...this.entries.keys()]);
  }

  override get comingKeys(): unknown[] {
    return this.#limited(super.comingKeys);
  }

  get items(): Item[] {
    const items = this.#limited([...this.entries.values()]).filter((item) => item !== undefined);
    return items.map((item) => this.#host.data.present(item));
  }

  /** The first selected item, found without a copy of all the others. */
  get first(): Item | null {
    for (const item of this.#isOff ? [] : this.entries.values()) {
      if (item !== undefined) return this.#host.data.present(item);
      if (!this.isMultiple) break;
    }
    return null;
  }

  has(key: unknown): boolean {
    const { entries } = this;
    if (!entries.has(key) || this.#isOff) return false;
    return this.isMultiple || entries.keys().next().value === key;
  }

  setOne(by: By, value: unknown): void {
    // Where `selectedItem` is bound too, hearing the first of several back must not drop the others.
    if (by === 'item' && value != null && untracked(() => this.isMultiple && raw(this.first) === raw(value))) return;
    if (by === 'key') this.#given.delete(by);
    this.#set(by, value == null ? [] : [value], by);
  }

  setMany(by: By, collection: Iterable<unknown> | null | undefined): void {
    const values = untracked(() => [...contentsOf(collection ?? [])]);
    if (collection) this.#given.set(by, { collection, values });
    else this.#given.delete(by);
    this.#set(by, values, by === 'item' ? 'items' : by);
  }

  /** Gives the values as a Set if that is what their property was last set to, and else as they are. */
  asGivenCollection<T>(by: By, values: T[]): T[] {
    return kindOf(this.#given.get(by)?.collection) === 'Set' ? (new Set(values) as unknown as T[]) : values;
  }

  /** Applies what the user did to the item at this index. */
  choose(index: number, choice: Choice = 'replace'): void {
    const { shown } = this.#host.data;
    if (!this.#canChoose(index)) return;
    const key = shown.remember(index);
    const anchor = this.isMultiple && choice.endsWith('range') ? shown.indexOf(this.anchor) : -1;
    if (anchor >= 0) return this.chooseRange(anchor, index, choice === 'add-range');
    this.anchor = key;
    const keep = this.isMultiple && choice !== 'replace';
    const deselects = keep && choice === 'toggle' && this.has(key);
    this.#commit(deselects ? this.deselect([key]) : this.select([index], keep));
  }

  /** Selects all that can be selected between two indexes, both included. */
  chooseRange(from: number, to: number, keep: boolean): void {
    const indexes = [];
    for (let index = Math.min(from, to); index <= Math.max(from, to); index++) indexes.push(index);
    this.chooseAll(indexes, keep);
  }

  chooseAll(indexes: number[], keep = false): void {
    const allowed = indexes.filter((index) => this.#canChoose(index));
    this.#commit(this.select(allowed, keep));
  }

  /** Selects every shown item or, where they all are selected, none. */
  toggleAll(): void {
    const before = this.entries;
    this.chooseRange(0, this.#host.data.shown.length - 1, true);
    if (this.entries === before) this.unchoose(this.keys);
  }

  unchoose(keys: Iterable<unknown>): void {
    this.#commit(this.deselect(keys));
  }

  /** Starts following the source and the given collection. Returns the stop functions. */
  start(): (() => void)[] {
    let isFirst = true;
    this.#hasStarted = true;
    return [
      effect(() => this.#followGiven()),
      effect(() => {
        void this.index;
        // The update that started this has already seen the selection.
        this.#host.selectionRefreshed(!isFirst);
        isFirst = false;
        // This comes last in the batch, so that a selection which is set in the same batch wins.
        afterEffects(() => this.#tellOfSource());
      }),
    ];
  }

  get #isOff(): boolean {
    return this.#host.element.selection === 'none';
  }

  /** As many of these as the mode allows. */
  #limited<T>(values: T[]): T[] {
    return this.isMultiple ? values : values.slice(0, this.#isOff ? 0 : 1);
  }

  #canChoose(index: number): boolean {
    const { data } = this.#host;
    return !this.#isOff && data.shown.hasItem(index) && data.isEnabledAt(index);
  }

  #set(by: By, values: unknown[], property: string): void {
    this.#givenChanged.trigger();
    if (!this.#hasStarted) {
      // Of several bindings, one that starts out empty does not undo another, so their order does not matter.
      if (this.#initialProperty && this.#initialProperty !== property && !values.length) return;
      this.#initialProperty = values.length ? property : undefined;
    }
    this.request({ by, values });
    this.#host.selectionRequested();
  }

  #followGiven(): void {
    this.#givenChanged.track();
    for (const [by, given] of this.#given) {
      const now = [...contentsOf(given.collection)];
      if (now.length === given.values.length && now.every((value, index) => value === given.values[index])) continue;
      given.values = now;
      this.request({ by, values: now });
    }
  }

  #tellOfSource(): void {
    const { index } = this;
    if (this.changedBySource) this.#tellOfChange();
    else if (index !== this.#lastIndex) this.#host.selectedIndexChanged();
    this.#lastIndex = index;
  }

  #tellOfChange(): void {
    this.changedBySource = false;
    this.#lastIndex = this.index;
    this.#host.selectionChanged();
  }

  #commit(changed: boolean): void {
    if (!changed) return;
    this.#tellOfChange();
    this.#host.userChangedValue();
  }
}
