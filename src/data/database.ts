// The IndexedDB side of persist. docs/storage-format.md describes the layout.
import { openDB, unwrap, type IDBPDatabase, type IDBPTransaction } from 'idb';
import type { RecordRow, RowKey } from './keyed-list.js';
import type { FieldRow, Reading, Writing } from './replica.js';

/** The version of the layout. It is also the version of the database, so an older release cannot open a newer one. */
const FORMAT = 1;
const STORES = ['meta', 'fields', 'records'];

export type Database = IDBPDatabase;
export type Transaction = IDBPTransaction<unknown, string[], 'readwrite'>;

export interface Meta {
  key: 'meta';
  format: number;
  version: number;
  keys: Record<string, string>;
}

export type PersistErrorCode = 'quota' | 'blocked' | 'unavailable' | 'newer' | 'migrate' | 'revive' | 'uncloneable';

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
  const database = await openDB(databaseName(name), FORMAT, {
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

export const readMeta = (transaction: Transaction): Promise<Meta | undefined> =>
  transaction.objectStore('meta').get('meta');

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

/** Tries it, and takes it back. */
export const canStoreBlobs = (database: Database): Promise<boolean> =>
  transact(database, async (transaction) => {
    await transaction.objectStore('meta').put({ key: 'probe', value: new Blob(['?']) });
    await transaction.objectStore('meta').delete('probe');
    return true;
  }).catch(() => false);

/** Replaces all that is stored when `meta` is given. */
export function write(transaction: Transaction, writing: Writing, meta?: Pick<Meta, 'version' | 'keys'>): void {
  // Without the wrapper, which would make a promise for each of what may be 100,000 requests.
  const plain = unwrap(transaction) as IDBTransaction;
  if (meta) {
    for (const name of STORES) plain.objectStore(name).clear();
    plain.objectStore('meta').put({ key: 'meta', format: FORMAT, version: meta.version, keys: meta.keys });
  }
  for (const name of ['fields', 'records'] as const) {
    const store = plain.objectStore(name);
    for (const [key, row] of writing[name]) {
      try {
        if (row) store.put(row);
        else store.delete(key);
      } catch (cause) {
        if ((cause as Error).name !== 'DataCloneError') throw cause;
        const message = `${JSON.stringify(key)} holds a value that cannot be stored. Remove it to go on saving.`;
        throw persistError('uncloneable', message, cause);
      }
    }
  }
}
