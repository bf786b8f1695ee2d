import type { Departed } from './departed.js';
import type { EncodeHooks } from './encode.js';
import type { MergeWrites } from './merge-writes.js';

/** Turns a stored record back into an instance of its class. */
export type Reviver = (record: never) => unknown;

/** What a merge needs from the replica that it works for. */
export interface MergeContext extends Pick<EncodeHooks, 'rowOf'> {
  rewrites: MergeWrites;
  departed: Departed;
  /** Whether the base is the model's initial data, and not something that was stored. */
  isRestore: boolean;
  findRecord(key: IDBValidKey[]): unknown;
  /** The objects of which several rows each have a copy. */
  shared: { has(value: unknown): value is object; isDisputed(value: object): boolean };
  /** One of each class of the other libraries' values that the model started with. */
  samples: ReadonlyMap<unknown, object>;
  warn(message: string): void;
}
