import type { ReactiveNode } from 'alien-signals/system';
import type { Effect } from './graph.js';
import type { Observer, Write } from './observer.js';
import { shared } from './shared.js';

interface Runtime {
  /** The effect or computed value whose reads are being recorded. It gets no signal for a read that it `claims`. */
  reader: (ReactiveNode & { claims?(observer: Observer, key: unknown): boolean }) | undefined;
  /** Counts runs, and gives each effect its place in the order of creation. */
  clock: number;
  queue: Effect[];
  /** Work for when the queue is empty. */
  afterQueue: (() => void)[];
  scheduled: boolean;
  /** How often each piece of work has run, in a batch that is taking many rounds. */
  runs?: Map<object, number>;
  /** What `settled()` waits for besides the queue. */
  held: Set<Promise<unknown>>;
  /** By original object. Null marks one that is never observed. */
  observers: WeakMap<object, Observer | null>;
  writeListeners: Set<(write: Write) => void>;
  /** True while a row is being moved, when focus and blur are not the user's doing. */
  moving: boolean;
}

export const runtime = /* @__PURE__ */ shared<Runtime>('runtime', () => ({
  reader: undefined,
  clock: 0,
  queue: [],
  afterQueue: [],
  scheduled: false,
  held: new Set(),
  observers: new WeakMap(),
  writeListeners: new Set(),
  moving: false,
}));
