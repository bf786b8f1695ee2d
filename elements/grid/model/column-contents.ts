import { columnOf } from '../../../src/collection/column-values.js';
import { Derived } from '../../../src/store/derived.js';
import { Signal, untracked } from '../../../src/store/graph.js';
import { afterEffects } from '../../../src/store/scheduler.js';
import { readColumn, type ColumnReading } from '../../../src/values/column.js';
import { declaredKind } from './cell-format.js';
import type { ColumnDefinition } from './column-definition.js';
import type { Population } from './population.js';

/** What one column's values are. It is decided once, and again when a cell shows a value that does not fit. */
export class ColumnContents {
  #doubted = new Signal();
  #isInDoubt = false;
  #latest: ColumnReading | undefined;
  #decide: () => ColumnReading;

  /** The reading's id and no more, so that cells are painted again only if the column now reads otherwise. */
  #id = new Derived(() => {
    this.#doubted.track();
    this.#isInDoubt = false;
    const reading = this.#decide();
    // While there are no values, as during a load, the column stays what it was.
    if (reading.kind || !this.#latest) this.#latest = reading;
    return this.#latest.id;
  });

  constructor(definition: ColumnDefinition, population: Population, getLocale: () => string | undefined) {
    let lastInputs: unknown[] = [];
    this.#decide = () => {
      const { items } = population.generation;
      const path = definition.path ?? '';
      const locale = getLocale();
      const declared = declaredKind(definition.type);
      const inputs = [items, items[0], path, locale, declared];
      const before = inputs.every((input, at) => input === lastInputs[at]) ? this.#latest : undefined;
      lastInputs = inputs;
      return untracked(() => readColumn(columnOf(items, path), { locale, declared, before }));
    };
  }

  /** Tracked. */
  get reading(): ColumnReading {
    void this.#id.value;
    return this.#latest!;
  }

  /** The reading for an editor. A column that had no values may have got some since, in rows out of sight. */
  get readingToEdit(): ColumnReading {
    return this.reading.sample === undefined ? untracked(this.#decide) : this.reading;
  }

  /** The reading for a cell that shows this value. Tracked. */
  readingFor(value: unknown): ColumnReading {
    const { reading } = this;
    this.notice(value);
    return reading;
  }

  /** Hears of a value that a cell shows. */
  notice(value: unknown): void {
    if (this.#isInDoubt || !this.#latest?.weigh(value)) return;
    this.#isInDoubt = true;
    afterEffects(() => this.#doubted.trigger());
  }
}
