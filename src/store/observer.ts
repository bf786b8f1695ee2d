import { Signal } from './graph.js';
import { runtime } from './runtime.js';
import { sharedKey } from './shared.js';

/** One write to one object. A Set's member is both key and value. */
export type Write = { target: object } & (
  | { type: 'set'; key: unknown; value: unknown; oldValue: unknown; isNew: boolean }
  | { type: 'delete'; key: unknown; oldValue: unknown }
  | { type: 'splice'; index: number; removed: unknown[]; added: unknown[] }
  | { type: 'move'; from: number; to: number }
);

/** `observable`. It makes the observers, so it hands itself to them for the values that they give out. */
export type MakeObservable = <T>(value: T) => T;

/** Read from a proxy, gives the original. */
export const RAW = /* @__PURE__ */ sharedKey('raw');
/** Stands for an object's set of keys, and for the whole of an array, Map or Set. */
export const CONTENTS = /* @__PURE__ */ sharedKey('contents');

export const isObject = (value: unknown): value is Record<PropertyKey, unknown> =>
  typeof value === 'object' && value !== null;

/** The built-in kind of a value, such as `Map` or `Date`. Unlike `instanceof`, it holds across frames. */
export const kindOf = (value: unknown): string => Object.prototype.toString.call(raw(value)).slice(8, -1);

export const isDate = (value: unknown): value is Date => isObject(value) && kindOf(value) === 'Date';

export const isMapOrSet = (value: unknown): value is Map<unknown, unknown> | Set<unknown> =>
  /^(Map|Set)$/.test(kindOf(value));

/** The original behind an observable. Anything else comes back as it is. */
export function raw<T>(value: T): T {
  try {
    return (isObject(value) && (value[RAW] as T)) || value;
  } catch {
    // Another origin's window, or a revoked proxy: nothing of it can be read.
    runtime.observers.set(value as object, null);
    return value;
  }
}

/** The signal of one key. It does not know its object, so that a reader does not keep alive all that it has read. */
class KeySignal extends Signal {
  key: unknown;
  #signals: Map<unknown, Signal> | undefined;

  constructor(key: unknown, signals?: Map<unknown, Signal>) {
    super();
    this.key = key;
    this.#signals = signals;
  }

  override unwatched(): void {
    this.#signals?.delete(this.key);
    // Nothing is read by this key, so it matches none from now on.
    this.key = this;
  }
}

/** What the store knows of one object: who reads which key. A key that nobody reads costs nothing. */
export class Observer {
  /** The proxy, or the object itself where it is observed in place. */
  observable!: object;
  /** Many objects are read by one key only, and are spared a Map. */
  first: KeySignal | undefined;
  others: Map<unknown, Signal> | undefined;

  #signalOf(key: unknown): Signal | undefined {
    return this.first && Object.is(this.first.key, key) ? this.first : this.others?.get(key);
  }

  track(key: unknown): void {
    if (!runtime.reader || runtime.reader.claims?.(this, key)) return;
    (this.#signalOf(key) ?? this.#addSignal(key)).track();
  }

  #addSignal(key: unknown): Signal {
    // A Map takes -0 and 0 for one key and `Object.is` does not, so zero always goes among the others.
    if (!this.first?.subs && key !== 0) {
      this.first = new KeySignal(key);
      return this.first;
    }
    this.others ??= new Map();
    const signal = new KeySignal(key, this.others);
    this.others.set(key, signal);
    return signal;
  }

  trigger(key: unknown): void {
    this.#signalOf(key)?.trigger();
  }

  triggerAll(): void {
    this.first?.trigger();
    this.others?.forEach((signal) => signal.trigger());
  }

  /** Wakes the readers of what a write changed, and tells the write listeners. */
  announce(write: Write, changesContents: boolean): void {
    if ('key' in write) this.trigger(write.key);
    if (changesContents) this.trigger(CONTENTS);
    if (runtime.writeListeners.size) for (const listener of runtime.writeListeners) listener(write);
  }
}

export const observerOf = (value: object): Observer | null | undefined => runtime.observers.get(raw(value));

/** Hears every write to every observable as it happens, with original values. Returns the stop function. */
export function onWrite(listener: (write: Write) => void): () => void {
  runtime.writeListeners.add(listener);
  return () => {
    runtime.writeListeners.delete(listener);
  };
}
