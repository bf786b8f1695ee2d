// A projection's groups and totals, as elements read them.
import type { Bucket } from './bucket.js';
import type { GroupRange, Totals } from './source.js';

export interface TotalsReader {
  totalNames(): string[];
  /** One total of the group with these keys. Undefined once that group has gone. Tracked. */
  totalOf(keys: readonly unknown[], name: string): unknown;
}

/** The totals of the group with these keys. Each is worked out only when it is read. */
export function totalsOf(keys: readonly unknown[], reader: TotalsReader): Totals {
  const totals = {};
  for (const name of reader.totalNames()) {
    Object.defineProperty(totals, name, { enumerable: true, get: () => reader.totalOf(keys, name) });
  }
  return Object.freeze(totals);
}

class Range implements GroupRange {
  readonly key: unknown;
  readonly keys: readonly unknown[];
  readonly start: number;
  readonly count: number;
  readonly groups: readonly GroupRange[];
  #reader: TotalsReader;
  #totals: Totals | undefined;

  constructor(bucket: Bucket, reader: TotalsReader, start: number, outerKeys: readonly unknown[]) {
    this.key = bucket.key;
    this.keys = [...outerKeys, bucket.key];
    this.start = start;
    this.count = bucket.count;
    this.groups = rangesOf(bucket, reader, start, this.keys);
    this.#reader = reader;
  }

  get totals(): Totals {
    this.#totals ??= totalsOf(this.keys, this.#reader);
    return this.#totals;
  }
}

/** The groups within a group, as they stand now. */
export function rangesOf(bucket: Bucket, reader: TotalsReader, start = 0, keys: readonly unknown[] = []): GroupRange[] {
  return (bucket.groups ?? []).map((group) => {
    const range = new Range(group, reader, start, keys);
    start += range.count;
    return range;
  });
}
