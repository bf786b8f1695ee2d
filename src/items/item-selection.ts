import { touchElement } from '../binding/element-signal.js';
import { Selection, type SelectionRequest } from '../collection/selection.js';
import { effect } from '../store/effects.js';
import { Signal, untracked } from '../store/graph.js';
import { contentsOf } from '../store/observable.js';
import { kindOf } from '../store/observer.js';
import { afterEffects } from '../store/scheduler.js';
import type { ItemsElement } from './items-element.js';

/** What a click or a key does to the selection. Outside `selection="multiple"` all of them replace it. */
export type Choice = 'replace' | 'toggle' | 'range' | 'add-range';

interface Given extends SelectionRequest {
  collection: Iterable<unknown>;
}

/** Joins a selection to its element: what the properties set and give, what the user does, and the events. */
export class ItemSelection<Item> extends Selection<Item> {
  #host: ItemsElement<Item>;
  /** The array or Set that it was last set to, which may be changed in place. */
  #given: Given | undefined;
  #givenChanged = new Signal();
  #lastIndex = -1;

  constructor(host: ItemsElement<Item>) {
    super(host.data);
    this.#host = host;
  }

  get isMultiple(): boolean {
    return this.#host.selection === 'multiple';
  }

  get keys(): unknown[] {
    return this.#limited([...this.entries.keys()]);
  }

  get items(): Item[] {
    const items = this.#limited([...this.entries.values()]).filter((item) => item !== undefined);
    return items.map((item) => this.#host.data.present(item));
  }

  /** The first selected item, found without a copy of all the others. */
  get first(): Item | null {
    const [item] = this.entries.values();
    return item === undefined || this.#host.selection === 'none' ? null : this.#host.data.present(item);
  }

  has(key: unknown): boolean {
    const { entries } = this;
    if (!entries.has(key) || this.#host.selection === 'none') return false;
    return this.isMultiple || entries.keys().next().value === key;
  }

  setOne(by: SelectionRequest['by'], value: unknown): void {
    this.#set(by, value == null ? [] : [value]);
  }

  setMany(by: SelectionRequest['by'], collection: Iterable<unknown> | null | undefined): void {
    const values = untracked(() => [...contentsOf(collection ?? [])]);
    this.#set(by, values, collection ? { by, collection, values } : undefined);
  }

  /** Gives a result the kind of collection that it was last set to. */
  likeGiven<T>(values: T[]): T[] {
    return kindOf(this.#given?.collection) === 'Set' ? (new Set(values) as unknown as T[]) : values;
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
    this.#commit(keep && choice === 'toggle' && this.has(key) ? this.deselect([key]) : this.select([index], keep));
  }

  /** Selects all that can be selected between two indexes, both included. */
  chooseRange(from: number, to: number, keep: boolean): void {
    const indexes = [];
    for (let index = Math.min(from, to); index <= Math.max(from, to); index++) indexes.push(index);
    this.chooseAll(indexes, keep);
  }

  chooseAll(indexes: number[], keep = false): void {
    this.#commit(
      this.select(
        indexes.filter((index) => this.#canChoose(index)),
        keep,
      ),
    );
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
    return [
      effect(() => this.#followGiven()),
      effect(() => {
        void this.index;
        touchElement(this.#host);
        // The update that started this has already seen the selection.
        if (!isFirst) this.#host.requestUpdate();
        isFirst = false;
        // Last in the batch, so that a selection which is set in the same batch wins.
        afterEffects(() => this.#tellOfSource());
      }),
    ];
  }

  #limited<T>(values: T[]): T[] {
    return this.isMultiple ? values : values.slice(0, this.#host.selection === 'none' ? 0 : 1);
  }

  #canChoose(index: number): boolean {
    const { data, selection } = this.#host;
    return selection !== 'none' && data.shown.has(index) && data.isEnabledAt(index);
  }

  #set(by: SelectionRequest['by'], values: unknown[], given?: Given): void {
    this.#given = given;
    this.#givenChanged.trigger();
    this.request({ by, values });
    this.#host.cursor.followSelection();
  }

  #followGiven(): void {
    this.#givenChanged.track();
    if (!this.#given) return;
    const { by, collection, values } = this.#given;
    const now = [...contentsOf(collection)];
    if (now.length === values.length && now.every((value, index) => value === values[index])) return;
    this.#given.values = now;
    this.request({ by, values: now });
  }

  #tellOfSource(): void {
    const { index } = this;
    if (this.changedBySource) this.#announce();
    // The selection is the same, but a bound index has to follow it.
    else if (index !== this.#lastIndex) this.#host.dispatchEvent(new Event('selected-index-changed'));
    this.#lastIndex = index;
  }

  #announce(): void {
    this.changedBySource = false;
    this.#lastIndex = this.index;
    this.#host.selectionChanged();
  }

  #commit(changed: boolean): void {
    if (!changed) return;
    this.#announce();
    this.#host.userChangedValue();
  }
}
