// The IndexedDB side of persist. docs/storage-format.md describes the layout.
import { openDB, unwrap, type IDBPDatabase, type IDBPTransaction } from 'idb';
import type { RecordRow, RowKey } from './keyed-list.js';
import type { FieldRow, Reading, Writing } from './rows.js';
import { faultIn, hasMarker, PARTS, PARTS_ROW, TAG } from './tree.js';

/** The version of the object stores. Formats 1 and 2 have the same ones, and differ in what a value may hold. */
const DATABASE_VERSION = 1;
const NEWEST_FORMAT = 2;
const STORES = ['meta', 'fields', 'records'];

export type Database = IDBPDatabase;
export type Transaction = IDBPTransaction<unknown, string[], 'readwrite'>;

export interface Meta {
  key: 'meta';
  format: number;
  version: number;
  keys: Record<string, string>;
}

export type Schema = Pick<Meta, 'version' | 'keys'>;

export type PersistErrorCode =
  'quota' | 'blocked' | 'unavailable' | 'newer' | 'migrate' | 'revive' | 'uncloneable' | 'readonly';

export interface PersistError extends Error {
  name: 'PersistError';
  code: PersistErrorCode;
}

export const persistError = (code: PersistErrorCode, message: string, cause?: unknown): PersistError =>
  Object.assign(new Error(message, { cause }), { name: 'PersistError' as const, code });

export const newerData = (): PersistError =>
  persistError(
    'newer',
    'The stored data belongs to a newer version of this page, and is left as it is. Reload the page.',
  );

export function toPersistError(cause: unknown): PersistError {
  const { name, message } = Object(cause) as Error;
  if (name === 'PersistError') return cause as PersistError;
  if (name === 'VersionError') return newerData();
  if (name === 'QuotaExceededError') {
    return persistError('quota', "This site's storage is full. Changes are saved once there is room.", cause);
  }
  return persistError(
    'unavailable',
    `Storage is not available, so changes last only while the page is open. (${message})`,
    cause,
  );
}

export const databaseName = (name: string): string => 'bindwell:' + name;

/** `closed` is called when the browser ends the connection, or someone wants to upgrade or delete the database. */
export async function open(name: string, closed: () => void): Promise<Database> {
  const database = await openDB(databaseName(name), DATABASE_VERSION, {
    upgrade: (created) => STORES.forEach((store) => created.createObjectStore(store, { keyPath: 'key' })),
    blocking() {
      database.close();
      closed();
    },
    terminated: closed,
  });
  return database;
}

/** Runs `work` in one transaction, which commits whole or not at all. `work` may wait for nothing but its requests. */
export async function transact<T>(database: Database, work: (transaction: Transaction) => Promise<T>): Promise<T> {
  const transaction = database.transaction(STORES, 'readwrite', { durability: 'strict' });
  const [result] = await Promise.all([
    work(transaction).catch((error: unknown) => {
      try {
        transaction.abort();
      } catch {
        // The failure has ended it already.
      }
      throw error;
    }),
    transaction.done,
  ]).catch((error: unknown) => {
    // A full quota aborts the transaction, and its requests then fail with an error that does not say why.
    throw transaction.error ?? error;
  });
  return result;
}

export async function readMeta(transaction: Transaction): Promise<Meta | undefined> {
  const row = (await transaction.objectStore('meta').get('meta')) as (Meta & { dataVersion: number }) | undefined;
  if (!row || row.format === 1) return row;
  if (row.format > NEWEST_FORMAT) throw newerData();
  return { key: 'meta', format: row.format, version: row.dataVersion, keys: row.keys };
}

/** A release that knows only format 1 looks at `version` alone, and leaves data of a higher one untouched. */
const metaRow = (format: number, { version, keys }: Schema): object =>
  format === 1
    ? { key: 'meta', format, version, keys }
    : { key: 'meta', format, version: Infinity, dataVersion: version, keys };

const needsFormatTwo = ({ fields, records }: Writing): boolean =>
  [...fields, ...records].some(([, row]) => row?.key === PARTS_ROW || hasMarker(row?.value, ['$value', TAG, PARTS]));

export const readFields = (transaction: Transaction): Promise<FieldRow[]> => transaction.objectStore('fields').getAll();

/** Adds rows to a reading: those of `keys`, or all. */
export async function readRecords(transaction: Transaction, reading: Reading, keys?: RowKey[]): Promise<RecordRow[]> {
  const store = transaction.objectStore('records');
  const rows = (await (keys ? Promise.all(keys.map((key) => store.get(key))) : store.getAll())) as RecordRow[];
  rows.forEach((row, index) => {
    const key = keys?.[index] ?? row.key;
    reading.records.set(JSON.stringify(key), [key, row]);
  });
  reading.isWhole ||= !keys;
  return rows;
}

/** Finds out by storing a Blob, and deleting it again. */
export const canStoreBlobs = (database: Database): Promise<boolean> =>
  transact(database, async (transaction) => {
    await transaction.objectStore('meta').put({ key: 'probe', value: new Blob(['?']) });
    await transaction.objectStore('meta').delete('probe');
    return true;
  }).catch(() => false);

/** Writes rows to a database of `format`, which rises when they need it to. With no format, they replace all rows. */
export function write(transaction: Transaction, writing: Writing, schema: Schema, format?: number): void {
  // The wrapper of `idb` is left out, since it would make a promise for each of what may be 100,000 requests.
  const plain = unwrap(transaction) as IDBTransaction;
  if (!format) for (const name of STORES) plain.objectStore(name).clear();
  const needed = format === 2 || needsFormatTwo(writing) ? 2 : 1;
  if (needed !== format) plain.objectStore('meta').put(metaRow(needed, schema));
  for (const name of ['fields', 'records'] as const) {
    const store = plain.objectStore(name);
    for (const [key, row] of writing[name]) {
      try {
        if (row) store.put(row);
        else store.delete(key);
      } catch (cause) {
        if ((cause as Error).name !== 'DataCloneError') throw cause;
        const holder = key === PARTS_ROW ? 'A deeply nested object' : JSON.stringify(key);
        const message = `${holder} holds a value that cannot be stored. Remove it to go on saving.`;
        const fault = faultIn(row!.value);
        throw persistError('uncloneable', fault ? `${message} (${fault})` : message, cause);
      }
    }
  }
}
