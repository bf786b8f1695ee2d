import { createReactiveSystem, type Link, type ReactiveNode } from 'alien-signals/system';
import { report, toFault, type Diagnostic } from './diagnostics.js';
import { runtime } from './runtime.js';
import { enqueue, isLooping } from './scheduler.js';

// The flags of alien-signals, which declares them as a const enum that cannot be imported file by file.
const DISPOSED = 0;
const MUTABLE = 1;
const WATCHING = 2;
const RUNNING = 4;
const DIRTY = 16;
const PENDING = 32;

// The nodes carry their own behaviour, because they may come from another copy of the kit.
const system = /* @__PURE__ */ createReactiveSystem({
  update: (node) => (node as Computed<unknown>).update(),
  notify: (node) => (node as Effect).schedule(),
  unwatched: (node) => (node as Signal).unwatched(),
});

function link(source: ReactiveNode): void {
  if (runtime.reader) system.link(source, runtime.reader, runtime.clock);
}

/** Drops the links that the last run did not renew. */
function dropStaleLinks(node: ReactiveNode): void {
  let stale = node.depsTail ? node.depsTail.nextDep : node.deps;
  while (stale) stale = system.unlink(stale, node);
}

function startRun(node: ReactiveNode, flags: number): ReactiveNode | undefined {
  const outer = runtime.reader;
  node.depsTail = undefined;
  node.flags = flags | RUNNING;
  runtime.reader = node;
  runtime.clock++;
  return outer;
}

function isStale(node: ReactiveNode): boolean {
  if (node.flags & DIRTY) return true;
  if (!(node.flags & PENDING) || !node.deps) return false;
  return system.checkDirty(node.deps, node);
}

/** Runs a function without recording what it reads. */
export function untracked<T>(read: () => T): T {
  const outer = runtime.reader;
  runtime.reader = undefined;
  try {
    return read();
  } finally {
    runtime.reader = outer;
  }
}

/** Something that can be read and can change. The value itself is kept elsewhere. */
export class Signal implements ReactiveNode {
  subs: Link | undefined;
  subsTail: Link | undefined;
  flags = 0;

  track(): void {
    link(this);
  }

  trigger(): void {
    const { subs } = this;
    if (!subs) return;
    system.propagate(subs, false);
    system.shallowPropagate(subs);
  }

  unwatched(): void {}
}

export class Computed<T> extends Signal {
  deps: Link | undefined;
  depsTail: Link | undefined;
  override flags = MUTABLE | DIRTY;
  #getter: () => T;
  #result: unknown;
  #threw = false;

  constructor(getter: () => T) {
    super();
    this.#getter = getter;
  }

  get value(): T {
    if (this.flags & RUNNING) throw new Error('A computed value reads itself.');
    this.refresh();
    link(this);
    if (this.#threw) throw this.#result;
    return this.#result as T;
  }

  /** Keeps the store from observing the graph's own nodes. */
  get [Symbol.toStringTag](): string {
    return 'Computed';
  }

  refresh(): void {
    if (!isStale(this)) this.flags &= ~PENDING;
    else if (this.update() && this.subs) system.shallowPropagate(this.subs);
  }

  update(): boolean {
    const before = this.#result;
    const outer = startRun(this, MUTABLE);
    try {
      this.#result = this.#getter();
      this.#threw = false;
    } catch (error) {
      // The error is kept for the reader. Thrown from here, it would leave the graph half checked.
      this.#result = error;
      this.#threw = true;
    }
    runtime.reader = outer;
    this.flags &= ~RUNNING;
    dropStaleLinks(this);
    return !Object.is(before, this.#result);
  }

  override unwatched(): void {
    this.flags = MUTABLE | DIRTY;
    this.depsTail = undefined;
    dropStaleLinks(this);
  }
}

/** Work that runs again, once per batch, when something that it read has changed. */
export abstract class Effect implements ReactiveNode {
  deps: Link | undefined;
  depsTail: Link | undefined;
  flags = WATCHING;
  id = runtime.clock++;

  protected abstract execute(): void;

  report(diagnostic: Diagnostic): void {
    report(diagnostic);
  }

  run(): void {
    const outer = startRun(this, WATCHING);
    try {
      this.execute();
    } catch (error) {
      this.report(toFault(error));
    }
    runtime.reader = outer;
    if (this.flags === DISPOSED) this.depsTail = undefined;
    else this.flags &= WATCHING | DIRTY | PENDING;
    dropStaleLinks(this);
    // An effect that wrote to something which it had already read needs another run.
    if (this.flags & (DIRTY | PENDING)) this.schedule();
  }

  /** Asks for another run although nothing that it read has changed. */
  invalidate(): void {
    if (this.flags === DISPOSED) return;
    this.flags |= DIRTY;
    this.schedule();
  }

  schedule(): void {
    if (!(this.flags & WATCHING)) return;
    this.flags &= ~WATCHING;
    enqueue(this);
  }

  /** Takes its turn in a batch: runs if what it read has really changed. */
  flush(): void {
    const stale = isStale(this);
    if (this.flags === DISPOSED) return;
    if (stale) {
      const isDropped = runtime.runs && isLooping(this, this.report);
      if (!isDropped) return this.run();
      // A computed value that was left stale would never pass on another change.
      for (let link = this.deps; link; link = link.nextDep) (link.dep as Partial<Computed<unknown>>).refresh?.();
    }
    this.flags = WATCHING;
  }

  dispose(): void {
    this.flags = DISPOSED;
    this.depsTail = undefined;
    dropStaleLinks(this);
  }
}
