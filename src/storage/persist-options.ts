import { isRecord } from '../store/observable.js';
import { persistError } from './database.js';
import type { Reviver } from './merge-context.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- Stored data has whatever shape an earlier release gave it. */
export interface PersistOptions {
  /** Names the data within this site. */
  name: string;
  /** The version of the data's shape, a whole number. 1 by default. */
  version?: number;
  /** Turns the data of an earlier version into this one's. Change it in place, or return new data. */
  migrate?(data: any, fromVersion: number): unknown;
  /** The arrays to store record by record, each with the field that identifies its records. */
  keys?: Record<string, string>;
  /** Turns stored records back into class instances: a function for each field, or one for all keyed arrays. */
  revive?: Record<string, (record: any) => unknown> | ((record: any, field: string) => unknown);
  /** Fields that are neither stored nor shared between tabs, such as a selection or a filter. */
  omit?: string[];
}
/* eslint-enable @typescript-eslint/no-explicit-any */

export function checkOptions(target: object, options: PersistOptions): void {
  const refuse = (message: string): never => {
    throw new TypeError('persist ' + message);
  };
  if (!isRecord(target)) refuse('needs an object. Put an array, Map or Set in a field of one.');
  if (!options?.name || typeof options.name !== 'string') refuse("needs a name: persist(model, { name: 'shop' }).");
  if (!Number.isInteger(options.version ?? 1)) refuse('needs a whole number as its version.');
  for (const [field, key] of Object.entries(options.keys ?? {})) {
    if (typeof key !== 'string') refuse(`needs the name of a field as the key of "${field}".`);
    if (options.omit?.includes(field)) refuse(`has "${field}" in both keys and omit.`);
    if (!Array.isArray(Reflect.get(target, field)))
      refuse(`has "${field}" in keys, but the model has no array of that name.`);
  }
}

export function reviverOf({ revive, keys = {} }: PersistOptions, field: string): Reviver | undefined {
  if (!revive || !Object.hasOwn(typeof revive === 'function' ? keys : revive, field)) return;
  return (record) => {
    try {
      return typeof revive === 'function' ? revive(record, field) : revive[field](record);
    } catch (cause) {
      throw persistError(
        'revive',
        `Reviving a record of "${field}" failed, and the stored data is left as it is.`,
        cause,
      );
    }
  };
}
