import { reportOnce } from '../../base/report-once.js';
import { parseJsonAttribute } from '../../binding/json-attribute.js';
import { ExtraRow } from '../../collection/extra-row.js';
import { Sequence, type KeyOf } from '../../collection/sequence.js';
import { sourceOf, type GroupRange, type ItemSource } from '../../collection/source.js';
import { Derived } from '../../store/derived.js';
import { Signal } from '../../store/graph.js';
import { observable } from '../../store/observable.js';
import { raw } from '../../store/observer.js';
import { toText } from '../../values/to-text.js';
import { defaultLabel, toReader, type Accessor } from './accessor.js';

/** The properties that say what the items are. The element is also the one that diagnostics name. */
export interface ItemProperties<Item> extends Element {
  readonly items: unknown;
  readonly itemKey: Accessor<Item> | undefined;
  readonly itemLabel: Accessor<Item> | undefined;
  readonly itemDisabled: Accessor<Item> | undefined;
}

type Projection<Item> = (source: ItemSource<Item>) => ItemSource<Item>;

/** An element's items: which exist, which are shown, and how to read one. Every getter is tracked. */
export class ItemData<Item> {
  /** For a key that was edited in place, which the collection does not tell of. */
  readonly keysChanged = new Signal();
  #element: ItemProperties<Item>;
  #project: Projection<Item>;
  #lastShown: Sequence<Item> | undefined;
  #lastAll: Sequence<Item> | undefined;

  /** `items`, with JSON from the attribute parsed. Boxed, so that setting the same array again counts as a change. */
  #given = new Derived((): { collection: unknown } => {
    const { items } = this.#element;
    return { collection: typeof items === 'string' ? parseJsonAttribute(this.#element, 'items', items) : items };
  });

  // The collection is read through the store even when it is plain, so that the element's own edits are seen.
  #source = new Derived(() => this.#attempt(() => sourceOf<Item>(this.collection)));
  #projected = new Derived(() => this.#attempt(() => this.#project(this.#source.value ?? sourceOf<Item>(null))));

  #keyOf = new Derived((): KeyOf<Item> => {
    const read = this.#readerOf(this.#element.itemKey, undefined);
    return this.#element.itemKey ? (item) => raw(read(item)) ?? item : (item) => item;
  });
  #labelOf = new Derived(() => this.#readerOf(this.#element.itemLabel || defaultLabel, ''));
  // An item of which it cannot be told counts as disabled.
  #disabledOf = new Derived(() => this.#readerOf(this.#element.itemDisabled, true));

  #shown = new Derived(() => {
    this.keysChanged.track();
    const source = this.#projected.value;
    const items = this.#attempt(() => source?.items()) ?? [];
    this.#lastShown = new Sequence(items, this.#keyOf.value, source?.remote, this.#lastShown);
    return this.#lastShown;
  });

  #all = new Derived(() => {
    this.keysChanged.track();
    const source = this.#projected.value;
    if (!source?.unfiltered) return this.shown;
    const items = this.#attempt(() => source.unfiltered!()) ?? [];
    this.#lastAll = new Sequence(items, this.#keyOf.value, source.remote, this.#lastAll);
    return this.#lastAll;
  });

  constructor(element: ItemProperties<Item>, project: Projection<Item>) {
    this.#element = element;
    this.#project = project;
  }

  /** A new object after each change. */
  get shown(): Sequence<Item> {
    return this.#shown.value;
  }

  get all(): Sequence<Item> {
    return this.#all.value;
  }

  /** Reads an original item's key, for a projection, which cannot ask `shown`. */
  get keyOf(): KeyOf<Item> {
    return this.#keyOf.value;
  }

  get groups(): readonly GroupRange[] | undefined {
    return this.#attempt(() => this.#projected.value?.groups?.());
  }

  get isComplete(): boolean {
    return this.#given.value.collection != null && !this.all.remote;
  }

  /** The collection that was given, for a view to be made of. */
  get collection(): Iterable<Item> | undefined {
    return observable(this.#given.value.collection as Iterable<Item> | undefined);
  }

  /** The source as it was given, before the element's own projection. */
  get source(): ItemSource<Item> | undefined {
    return this.#source.value;
  }

  /** The array that the element's edits go to. There is none for a view, a paged source or a frozen array. */
  get editable(): Item[] | undefined {
    const given = this.#given.value.collection;
    return Array.isArray(given) && !Object.isFrozen(given) ? observable(given as Item[]) : undefined;
  }

  /** An item in the form that it went in: observable if its collection is, and plain if that is plain. */
  present(item: Item): Item {
    const given = this.#given.value.collection;
    const isObserved = observable(given) === given && this.#source.value?.observed?.();
    return isObserved ? observable(item) : item;
  }

  /** For reading many labels, with one tracked read and not one for each. */
  get labelReader(): (item: Item) => string {
    const read = this.#labelOf.value;
    return (item) => toText(read(item));
  }

  labelOf(item: Item): string {
    return toText(this.#labelOf.value(item));
  }

  isDisabled(item: Item): boolean {
    return !!this.#disabledOf.value(item);
  }

  /** Whether the user may go to the item at this index. They may go to one that is still loading. */
  isEnabledAt(index: number): boolean {
    const { shown } = this;
    return !shown.has(index) || !this.isDisabled(shown.items[index]);
  }

  /** Items are read in the middle of rendering and scrolling, which one faulty item or function must not break off. */
  #readerOf(accessor: Accessor<Item> | undefined, fallback: unknown): (item: Item) => unknown {
    const read = toReader(accessor);
    return (item) => {
      try {
        return item instanceof ExtraRow ? undefined : read(item);
      } catch (error) {
        reportOnce(this.#element, error, accessor);
        return fallback;
      }
    };
  }

  #attempt<T>(read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      reportOnce(this.#element, error);
    }
  }
}
