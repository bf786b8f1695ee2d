import type { Diagnostic } from '../store/diagnostics.js';
import { Signal } from '../store/graph.js';
import { runtime } from '../store/runtime.js';
import type { ConverterContext } from './converters.js';

/** One level of data: what bare names are read from. It is its own signal, which saves an object in every row. */
export class Context extends Signal {
  parent: Context | undefined;
  alias: string | undefined;
  /** Further `$names`, such as `$selected`. Getters make them live. */
  locals: object | undefined;
  /** Set on a scope, and so the `$root` of the levels inside. */
  isRoot = false;
  /** Puts another value in the item's place in its collection. */
  replace: ((context: Context, value: unknown) => void) | undefined;
  #item: unknown;
  #index: number | undefined;
  #indexSignal: Signal | undefined;

  constructor(item: unknown, parent?: Context, index?: number) {
    super();
    this.#item = item;
    this.parent = parent;
    this.#index = index;
  }

  get item(): unknown {
    this.track();
    return this.#item;
  }

  set item(item: unknown) {
    if (Object.is(item, this.#item)) return;
    this.#item = item;
    this.trigger();
  }

  get index(): number | undefined {
    if (this.#index === undefined) return this.parent?.index;
    if (runtime.reader) (this.#indexSignal ??= new Signal()).track();
    return this.#index;
  }

  set index(index: number) {
    if (index === this.#index) return;
    this.#index = index;
    this.#indexSignal?.trigger();
  }

  get isRow(): boolean {
    return this.#index !== undefined;
  }

  /** The nearest level, this one included, that passes the test. */
  closest(test: (context: Context) => unknown): Context | undefined {
    return test(this) ? this : this.parent?.closest(test);
  }
}

/** All that a compiled expression is given when it runs. */
export interface Environment extends ConverterContext {
  readonly context: Context;
  /** True while `locale` is a guess, because the node is not in the page yet. Another run follows. */
  readonly isProvisional?: boolean;
  /** During an edit: what the source of each converter in the expression held before it. */
  origins?: Map<unknown, unknown>;
  /** `$el`, `$host`, `$event` or `$refs`. */
  special(name: string): unknown;
  /** Told of each element that the expression gets hold of, so that reading its properties is live. */
  follow(element: Element): void;
  /** Told of each element that the expression assigns to. */
  touch(element: Element): void;
  report(diagnostic: Diagnostic): void;
}

export type Evaluate<T = unknown> = (environment: Environment) => T;
