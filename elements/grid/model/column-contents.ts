import { columnOf } from '../../../src/collection/column-values.js';
import { dateConverters } from '../../../src/expression/date-converters.part.js';
import { Derived } from '../../../src/store/derived.js';
import { Signal, untracked } from '../../../src/store/graph.js';
import { afterEffects } from '../../../src/store/scheduler.js';
import { readColumn, type ColumnReading, type ColumnSetting, type ColumnValues } from '../../../src/values/column.js';
import { mayBeDate } from '../../../src/values/date-values.js';
import { declaredKind } from './cell-format.js';
import type { ColumnDefinition } from './column-definition.js';
import type { Population } from './population.js';

let suppliedDateReader: ColumnSetting['readDates'] | undefined;
const dateReaderSupplied = new Signal();

/** For a feature that compares dates, and has brought the code for that. Columns that may hold some are read again. */
export function supplyDateReader(readDates: ColumnSetting['readDates']): void {
  if (suppliedDateReader) return;
  suppliedDateReader = readDates;
  dateReaderSupplied.trigger();
}

/**
 * Text is shown as it is, whether or not it holds dates. So the code that reads dates is fetched only for a column that
 * is declared or editable, or that would otherwise pass for numbers. The caller then runs again when it has come.
 */
function readWithDatesIfNeeded(
  values: ColumnValues,
  setting: Omit<ColumnSetting, 'readDates'>,
  definition: ColumnDefinition,
): ColumnReading {
  const readWith = (readDates: ColumnSetting['readDates']): ColumnReading =>
    untracked(() => readColumn(values, { ...setting, readDates }));
  if (dateConverters.isHere()) return readWith(dateConverters.get()!.dateTextReading);
  if (suppliedDateReader) return readWith(suppliedDateReader);

  let mayHoldDates = false;
  const reading = readWith((texts) => {
    mayHoldDates ||= texts.length > 0 && mayBeDate(texts[0]);
    return undefined;
  });
  if (mayHoldDates) dateReaderSupplied.track();
  if (mayHoldDates && (setting.declared || definition.editable || reading.kind === 'number')) dateConverters.get();
  return reading;
}

/** What one column's values are. It is decided once, and again when a cell shows a value that does not fit. */
export class ColumnContents {
  #doubted = new Signal();
  #isInDoubt = false;
  #latest: ColumnReading | undefined;
  /** The last reading that had a value to show the column's type, which outlasts the emptying of its cells. */
  #sampled: ColumnReading | undefined;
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
      if (!lastInputs.includes(path)) this.#sampled = undefined;
      lastInputs = inputs;
      const reading = readWithDatesIfNeeded(columnOf(items, path), { locale, declared, before }, definition);
      if (reading.sample !== undefined || (!declared && reading.kind)) this.#sampled = reading;
      return reading;
    };
  }

  /** Tracked. */
  get reading(): ColumnReading {
    void this.#id.value;
    return this.#latest!;
  }

  /** The reading for an editor. A column that had no values may have got some since, in rows out of sight. */
  get readingToEdit(): ColumnReading {
    const reading = this.reading.sample === undefined ? untracked(this.#decide) : this.reading;
    return reading.sample === undefined && reading.kind && this.#sampled?.kind === reading.kind
      ? this.#sampled
      : reading;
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
