// What the values of one column are, decided once from all of them.
import { isObject } from '../store/observer.js';
import { booleanOf } from './booleans.js';
import type { dateTextReading, DateTextReading } from './date-column.js';
import { isDateValue, mayBeDate } from './date-values.js';
import { decimalOf } from './number-values.js';
import { numberTextReading, type NumberTextReading } from './number-column.js';
import { decimalKey, numberKey, sortKeyOf, type SortKey } from './sort-key.js';

export type ValueKind = 'number' | 'date' | 'boolean' | 'text';

/** A column's values, read one by one, since the first few often settle that it is text. */
export interface ColumnValues {
  length: number;
  at(index: number): unknown;
}

/** What tables put where a value is missing. It says nothing about the column. */
const PLACEHOLDER = /^(?:[-–—.*?:x]*|#?n\/?a|n\.a\.|nan|null|nil|none|unknown|undefined)$/i;
/** Postal codes, ids and months such as 01.2024 are no amounts. */
const CODE = /^0\d+$|^0\d\.\d{4}$/;
/** Beside an address such as 10.0.0.1, 10.100.200.100 is no number either. */
const DOTTED = /^\d+(?:\.\d+){3}$/;
/** So many values are enough to tell that a column is words. */
const ENOUGH = 200;

/** The kind of one value by its type alone. Undefined for an empty one. */
export function kindOfValue(value: unknown): ValueKind | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return 'number';
  if (value == null || value === '') return undefined;
  if (!isObject(value)) return typeof value === 'boolean' ? 'boolean' : 'text';
  if (isDateValue(value)) return 'date';
  return decimalOf(value) === undefined ? 'text' : 'number';
}

/** The values of a column, sorted into heaps. */
class Tally {
  readonly counts = { number: 0, date: 0, boolean: 0, text: 0 };
  /** The first value of each kind that is no string. */
  readonly samples: Partial<Record<ValueKind, unknown>> = {};
  /** Trimmed strings that have a digit, and so may be numbers or dates. */
  readonly candidates: string[] = [];
  total = 0;

  add(value: unknown): void {
    if (typeof value === 'string') {
      const text = value.trim();
      if (/\p{Nd}/u.test(text)) this.candidates.push(text);
      else if (PLACEHOLDER.test(text)) return;
    } else {
      const kind = kindOfValue(value);
      if (!kind) return;
      if (!this.counts[kind]++) this.samples[kind] = value;
    }
    this.total++;
  }
}

interface TextReadings {
  numbers?: NumberTextReading;
  dates?: DateTextReading;
  notDates: readonly string[];
}

/** What is known of a column besides its values. */
export interface ColumnSetting {
  locale: string | undefined;
  /** Passed in, since its code is large and a grid can often do without it. */
  readDates: typeof dateTextReading;
  declared?: ValueKind;
  /** An earlier reading of the same column, which holds where the values no longer tell how they are written. */
  before?: ColumnReading;
}

/** Where amounts stand among them, a leading zero is only padding. */
const areCodes = (texts: string[]): boolean =>
  texts.some((text) => CODE.test(text)) && texts.every((text) => /^[\d-]+$|^\d\d\.\d{4}$/.test(text));

/** No currency's name has five Latin letters in a row. */
const areWords = (texts: string[]): boolean => texts.length > 0 && texts.every((text) => /^\D*[a-z]{5}/i.test(text));

function dateReadingOf(texts: string[], { locale, before, readDates }: ColumnSetting): DateTextReading | undefined {
  const dates = readDates(texts, locale);
  const earlier = before?.dates;
  return dates && !dates.isTold && earlier?.isTold ? earlier : dates;
}

/** The ways in which a column's texts may be numbers or dates. One that cannot win is not worked out. */
function readingsOf(texts: string[], setting: ColumnSetting): TextReadings {
  const { locale, declared, before } = setting;
  const mayBeDates = !declared || declared === 'date';
  const onlyDates = mayBeDates ? dateReadingOf(texts, setting) : undefined;
  if (onlyDates) return { dates: onlyDates, notDates: [] };

  const mayBeNumbers = declared ? declared === 'number' : !areCodes(texts) && !areWords(texts);
  const numbers = mayBeNumbers
    ? numberTextReading(texts, { locale, isDeclared: !!declared, before: before?.numbers })
    : undefined;
  if (!declared && numbers?.misfits.some((text) => DOTTED.test(text))) return someDatesOf(texts, setting);
  if (!mayBeDates || (numbers && numbers.misfits.length * 2 <= texts.length)) return { numbers, notDates: texts };
  return { numbers, ...someDatesOf(texts, setting) };
}

/** One slip, such as 31 February, must not keep the other dates from being read alike. */
function someDatesOf(texts: string[], setting: ColumnSetting): TextReadings {
  const likely = texts.filter(mayBeDate);
  if (!setting.declared && likely.length * 2 <= texts.length) return { notDates: texts };
  const lookLikeDates = likely.filter((text) => setting.readDates([text], setting.locale));
  const dates = dateReadingOf(lookLikeDates, setting);
  return { dates, notDates: dates ? texts.filter((text) => isNaN(dates.timeOf(text))) : texts };
}

export class ColumnReading {
  /** Undefined while a column with no declared kind has no values. */
  readonly kind: ValueKind | undefined;
  /** How its text writes numbers or dates, where it is of that kind. */
  readonly numbers: NumberTextReading | undefined;
  readonly dates: DateTextReading | undefined;
  /** A value of the type that most of the column has, which an empty cell is to get too. */
  readonly sample: unknown;
  /** The share of its values that are of the likeliest kind other than text. */
  readonly share: number;
  #isDeclared: boolean;
  #isSmall: boolean;
  /** Strings that were weighed already, and so are no news. */
  #weighed: Set<string>;
  /** How many more misfits it takes to decide again. It doubles each time, so a feed of them costs few scans. */
  #patience: number;

  constructor(tally: Tally, setting: ColumnSetting) {
    const { declared } = setting;
    const { counts, samples, candidates, total } = tally;
    const { numbers, dates, notDates } = readingsOf(candidates, setting);
    const numberTexts = numbers ? candidates.length - numbers.misfits.length : 0;
    const fromText = { number: numberTexts, date: candidates.length - notDates.length, boolean: 0, text: 0 };
    const votes = (kind: ValueKind): number => counts[kind] + fromText[kind];
    const likeliest = (['number', 'date', 'boolean'] as const).reduce((a, b) => (votes(b) > votes(a) ? b : a));

    this.share = votes(likeliest) / total;
    const winner = this.share > 0.5 ? likeliest : 'text';
    const kind = declared ?? (total ? winner : undefined);
    this.kind = kind;
    this.numbers = kind === 'number' ? numbers : undefined;
    this.dates = kind === 'date' ? dates : undefined;
    const misfits = new Set(this.numbers?.misfits ?? (kind === 'date' ? notDates : []));
    const isTyped = !!kind && kind !== 'text' && counts[kind] >= fromText[kind];
    const typed = isTyped ? (samples[kind] ?? (kind === 'date' ? samples.number : undefined)) : undefined;
    this.sample = typed ?? candidates.find((text) => !misfits.has(text));
    this.#patience = misfits.size;
    this.#isDeclared = !!declared;
    this.#isSmall = total < ENOUGH;
    this.#weighed = this.#isSmall ? new Set(candidates) : misfits;
  }

  /** Equal ids read alike. */
  get id(): string {
    return [this.kind, this.numbers?.id, this.dates?.id].join();
  }

  sortKeyOf(value: unknown): SortKey {
    if (this.kind === 'boolean') {
      const truth = booleanOf(value);
      if (truth !== undefined) return Number(truth);
    }
    if (typeof value !== 'string') return sortKeyOf(value);
    if (this.kind === 'text') return this.#isDeclared ? value || null : sortKeyOf(value);
    const text = value.trim();
    return this.#read(text) ?? sortKeyOf(text);
  }

  /** Takes note of a value that has come since. Says whether it is time to decide again. */
  weigh(value: unknown): boolean {
    if (this.#isDeclared && (this.kind === 'text' || this.kind === 'boolean')) return false;
    if (typeof value !== 'string') return !this.kind && kindOfValue(value) !== undefined;
    if (this.kind === 'text' && !this.#isSmall) return false;
    const text = value.trim();
    if (!/\p{Nd}/u.test(text) || this.#weighed.has(text)) return false;
    if (this.#isSmall || this.numbers?.isRefutedBy(text)) return true;
    if (this.#read(text) !== null) return false;
    this.#weighed.add(text);
    return this.#patience-- <= 0;
  }

  #read(text: string): SortKey {
    if (this.dates) return numberKey(this.dates.timeOf(text));
    const decimal = this.numbers?.decimalOf(text);
    return decimal === undefined ? null : decimalKey(decimal);
  }
}

/** Whether the rest of a column could not change what a glance at it has shown. */
function isBeyondDoubt({ share, numbers, dates, sample }: ColumnReading, values: ColumnValues): boolean {
  if (share < 1) return share < 0.1;
  // Among real numbers or dates, text is rare, and is weighed when it is met.
  if (typeof sample !== 'string' || (numbers ?? dates)?.isTold) return true;
  // Whole numbers and dates that start with their year read in one way, but one other value may need a decision.
  const readsOneWay = dates ? /^(?:\d{4}-|$)/ : /^-?\d*$/;
  for (let index = 0; index < values.length; index++) {
    const value = values.at(index);
    if (typeof value === 'string' && !readsOneWay.test(value)) return false;
  }
  return true;
}

/** Decides what a column holds, unless its kind is declared, and how its text is to be read. */
export function readColumn(values: ColumnValues, setting: ColumnSetting): ColumnReading {
  const { declared } = setting;
  const tally = new Tally();
  const length = declared === 'text' || declared === 'boolean' ? 0 : values.length;
  // A first look at values from all over the column spares most columns the full count.
  if (!declared && length > 2 * ENOUGH) {
    const glance = new Tally();
    for (let step = 0; step < 2 * ENOUGH; step++) glance.add(values.at(Math.floor((step * length) / (2 * ENOUGH))));
    const reading = glance.total >= ENOUGH ? new ColumnReading(glance, setting) : undefined;
    if (reading && isBeyondDoubt(reading, values)) return reading;
  }
  for (let index = 0; index < length; index++) tally.add(values.at(index));
  return new ColumnReading(tally, setting);
}
