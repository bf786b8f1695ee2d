// A projection's groups and totals, as elements read them.
import type { Bucket } from './bucket.js';
import type { GroupRange, Totals } from './source.js';

export interface TotalsReader {
  totalNames(): string[];
  /** One total of the group that these ids lead to. Undefined once that group has gone. Tracked. */
  totalOf(ids: readonly unknown[], name: string): unknown;
}

/** The totals of the group that these ids lead to. Each is worked out only when it is read. */
export function totalsOf(ids: readonly unknown[], reader: TotalsReader): Totals {
  const totals = {};
  for (const name of reader.totalNames()) {
    Object.defineProperty(totals, name, { enumerable: true, get: () => reader.totalOf(ids, name) });
  }
  return Object.freeze(totals);
}

class Range implements GroupRange {
  readonly key: unknown;
  readonly id: unknown;
  readonly ids: readonly unknown[];
  readonly keys: readonly unknown[];
  readonly start: number;
  readonly count: number;
  readonly groups: readonly GroupRange[];
  #reader: TotalsReader;
  #totals: Totals | undefined;

  constructor(bucket: Bucket, reader: TotalsReader, start: number, outer: Range | undefined) {
    this.key = bucket.key;
    this.keys = [...(outer?.keys ?? []), this.key];
    this.id = bucket.id;
    this.ids = [...(outer?.ids ?? []), bucket.id];
    this.start = start;
    this.count = bucket.count;
    this.groups = rangesOf(bucket, reader, start, this);
    this.#reader = reader;
  }

  get totals(): Totals {
    this.#totals ??= totalsOf(this.ids, this.#reader);
    return this.#totals;
  }
}

/** The groups within a group, as they stand now. */
export function rangesOf(bucket: Bucket, reader: TotalsReader, start = 0, outer?: Range): GroupRange[] {
  return (bucket.groups ?? []).map((group) => {
    const range = new Range(group, reader, start, outer);
    start += range.count;
    return range;
  });
}
