// One exchange with storage: read the rows in question, merge them, and write what differs, all in one transaction.
import { isRecord } from '../store/observable.js';
import { packBlobs } from './blobs.js';
import {
  canStoreBlobs,
  newerData,
  persistError,
  readFields,
  readMeta,
  readRecords,
  transact,
  write,
} from './database.js';
import type { Database, Meta, Schema, Transaction } from './database.js';
import type { RowKey } from './keyed-list.js';
import { Replica } from './replica.js';
import type { Reading, Writing } from './rows.js';
import { isEqual, linkedRecords } from './tree.js';

/** What a tab tells the others that it has written. No `records` means any of them. */
export interface Notice {
  fields: boolean;
  records?: RowKey[];
}

/** With more keys than this, one request for all rows is quicker than one for each. */
const MANY = 2000;
/** A page that changes another record during each read would never be caught up with. After these, all rows are read. */
const MOST_READS = 8;

export interface Exchange {
  replica: Replica;
  schema: Schema;
  /** What other tabs have written since the last exchange. */
  notices: Notice[];
  pull(reading: Reading): void;
  announce(notice: Notice): void;
}

async function readAll(transaction: Transaction): Promise<Reading> {
  const reading = { fields: await readFields(transaction), records: new Map(), isWhole: false };
  await readRecords(transaction, reading);
  return reading;
}

/** Reads and merges the rows that other tabs have written and those that changed here. Gives what is left to write. */
async function catchUp(transaction: Transaction, { replica, notices, pull }: Exchange): Promise<Writing> {
  const isWhole = notices.some((notice) => !notice.records);
  const reading: Reading = isWhole ? await readAll(transaction) : { records: new Map(), isWhole };
  let wanted = notices.flatMap((notice) => notice.records ?? []);
  // The page goes on while rows are read, and a merge can change further rows. None may be written unread.
  let reads = 0;
  let isMerged = false;
  while (true) {
    const unread = (key: RowKey): boolean => !reading.records.has(JSON.stringify(key));
    const keys = reading.isWhole ? [] : wanted.concat(replica.dirtyKeys()).filter(unread);
    let rows;
    if (keys.length) {
      reads++;
      rows = await readRecords(transaction, reading, keys.length > MANY || reads > MOST_READS ? undefined : keys);
    } else if (!reading.fields && (replica.hasDirtyFields || notices.some((notice) => notice.fields))) {
      rows = await readFields(transaction);
      reading.fields = rows;
    } else if (isMerged) return replica.push();
    else pull(reading);
    isMerged = !rows;
    // A row can link to a record whose notice is still on its way.
    wanted = ((rows ?? []).flatMap((row) => linkedRecords(row?.value)) as RowKey[]).filter((key) => !replica.has(key));
  }
}

/** Resolves when the changes so far are committed. Gives the stored `Meta` instead when that is not of this schema. */
export async function exchange(database: Database, task: Exchange): Promise<Meta | undefined> {
  const { replica, schema } = task;
  let writing: Writing | undefined;
  let prepare: (() => Promise<void>) | undefined;
  try {
    const mismatch = await transact(database, async (transaction) => {
      const meta = await readMeta(transaction);
      if (meta && !isEqual([meta.version, meta.keys], [schema.version, schema.keys])) return meta;
      if (!meta) replica.forgetStorage();
      writing = await catchUp(transaction, task);
      const { fields, records } = writing;
      prepare = packBlobs(writing, () => canStoreBlobs(database));
      if (prepare) return;
      write(transaction, writing, schema, meta?.format);
      // The notice goes before the commit, which a closing tab may never hear of. Others' reads queue behind this one.
      if (fields.length || records.length) {
        const keys = meta && records.length <= MANY ? records.map(([key]) => key) : undefined;
        task.announce({ fields: fields.length > 0, records: keys });
      }
    });
    writing?.settle(!prepare);
    if (!prepare) return mismatch;
    await prepare();
  } catch (error) {
    writing?.settle(false);
    throw error;
  }
  return exchange(database, task);
}

/** Rewrites what is stored for another version or other keys. It gives up quietly if another tab writes meanwhile. */
export async function upgrade(
  database: Database,
  schema: Schema,
  migrate: ((data: never, from: number) => unknown) | undefined,
): Promise<void> {
  const readState = async (transaction: Transaction): Promise<[Meta | undefined, Reading]> => [
    await readMeta(transaction),
    await readAll(transaction),
  ];
  const comparable = ([meta, { fields, records }]: [Meta | undefined, Reading]): unknown => [
    meta,
    fields,
    [...records],
  ];
  const before = await transact(database, readState);
  const [meta, reading] = before;
  if (!meta) return;
  if (meta.version > schema.version) throw newerData();
  let data: unknown = {};
  new Replica(data as object, { keys: meta.keys }).pull(reading);
  try {
    // `migrate` runs outside any transaction, which lets it be async.
    if (meta.version < schema.version) data = (await migrate?.(data as never, meta.version)) ?? data;
    if (!isRecord(data)) throw new TypeError('It has to return the data, or nothing.');
  } catch (cause) {
    const message = `Migrating from version ${meta.version} failed, and the stored data is left as it is.`;
    throw persistError('migrate', `${message} (${(cause as Error)?.message ?? cause})`, cause);
  }
  const writing = new Replica(data, schema).push();
  const pack = () => packBlobs(writing, () => canStoreBlobs(database));
  for (let prepare = pack(); prepare; prepare = pack()) await prepare();
  await transact(database, async (transaction) => {
    if (isEqual(comparable(await readState(transaction)), comparable(before))) write(transaction, writing, schema);
  });
}
