import { report } from '../store/diagnostics.js';
import { untracked } from '../store/graph.js';
import { isRecord, observable } from '../store/observable.js';
import { onWrite, raw } from '../store/observer.js';
import { afterEffects } from '../store/scheduler.js';
import { databaseName, newerData, open, persistError, toPersistError } from './database.js';
import type { Database, PersistError } from './database.js';
import type { Reviver } from './merge.js';
import { handle } from './objects.js';
import { writeAs } from './outside.js';
import { Replica, type Reading } from './replica.js';
import { exchange, upgrade, type Notice } from './sync.js';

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

export interface Persistence {
  readonly status: 'saved' | 'saving' | 'error' | 'stopped';
  /** Why the status is `error`, or null. */
  readonly error: PersistError | null;
  /** Resolves when every change so far is committed, and rejects with `error` if that cannot be done now. */
  flush(): Promise<void>;
  /** Saves what is pending, then stops saving and following other tabs. */
  stop(): Promise<void>;
}

/** An open request that waits behind someone else's upgrade gets no event, so only time tells. */
const BLOCKED_AFTER = 5000;
const LONGEST_RETRY = 30_000;
const EVERYTHING: Notice = { fields: true };

function checkOptions(target: object, options: PersistOptions): void {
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

function reviverOf({ revive, keys = {} }: PersistOptions, field: string): Reviver | undefined {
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

/** One message for each array whose keys are at fault. */
function keyFaults({ lists }: Replica): [code: string, message: string][] {
  return [...lists.values()].flatMap((list) => {
    const stray = list.strays[0];
    if (!stray) return [];
    const key = list.keyOf(stray.item);
    const [code, fault] =
      key === undefined
        ? ['missing-key', `A record of "${list.field}" has no string or number as its "${list.keyName}".`]
        : ['duplicate-key', `Several records of "${list.field}" have the ${list.keyName} ${JSON.stringify(key)}.`];
    return [[code, `${fault} All records are stored; give each a key of its own.`]];
  });
}

/**
 * Restores `target` from IndexedDB, then saves each change and follows other tabs. It resolves once the data is
 * restored, or once it is known that it cannot be for now: see `status` and `error`.
 */
export async function persist(target: object, options: PersistOptions): Promise<Persistence> {
  untracked(() => checkOptions(target, options));
  const { name, version = 1, omit } = options;
  const schema = { version, keys: { ...options.keys } };
  observable(target);
  const replica = new Replica(target, { keys: schema.keys, omit, reviverOf: (field) => reviverOf(options, field) });
  // The model as it is now is the base: what differs from it later was changed here, and wins over what is restored.
  untracked(() => replica.push().settle(true));

  const state = observable({ status: 'saving' as Persistence['status'], error: null as PersistError | null });
  let database: Database | undefined;
  let channel: BroadcastChannel | undefined;
  let notices = [EVERYTHING];
  let restored = false;
  let pulling = false;
  let ended = false;
  let running: Promise<void> | undefined;
  let retry: ReturnType<typeof setTimeout> | undefined;
  let delay = 0;
  let reported: string[] = [];
  /** Ends the wait of those who asked for a save. */
  const waiters: (() => void)[] = [];

  function show(status: Persistence['status'], error: PersistError | null = null): void {
    if (ended || (error && error.code === raw(state).error?.code)) return;
    Object.assign(state, { status, error });
    if (error) report({ code: 'persist-' + error.code, message: `${name}: ${error.message}` });
  }

  function pull(reading: Reading): void {
    // A field that was never stored keeps its initial value.
    if (!restored) replica.forgetStorage((field) => !!reading.fields?.some(({ key }) => key === field));
    pulling = true;
    try {
      writeAs(restored ? 'tab' : 'restore', () => replica.pull(reading));
    } finally {
      pulling = false;
    }
    restored = true;
  }

  async function connect(): Promise<Database> {
    const timer = setTimeout(() => {
      show('error', persistError('blocked', 'Another tab is blocking the storage. Close the other tabs of this site.'));
      release();
    }, BLOCKED_AFTER);
    database = await open(name, () => (database = undefined)).finally(() => clearTimeout(timer));
    channel ??= Object.assign(new BroadcastChannel(databaseName(name)), {
      onmessage: ({ data }: MessageEvent<Notice>) => catchUp(data),
    });
    notices = [EVERYTHING];
    return database;
  }

  async function saveOnce(): Promise<void> {
    const connection = database ?? (await connect());
    if (ended) return;
    const heard = [...notices];
    const announce = (notice: Notice): void => channel!.postMessage(notice);
    const mismatch = await exchange(connection, { replica, schema, notices: heard, pull, announce });
    if (!mismatch) notices.splice(0, heard.length);
    else if (restored || mismatch.version > version) throw newerData();
    else {
      await upgrade(connection, schema, options.migrate);
      announce(EVERYTHING);
    }
  }

  async function run(): Promise<void> {
    clearTimeout(retry);
    try {
      while (!ended && (replica.isDirty || notices.length)) await saveOnce();
      delay = 0;
      show('saved');
      const faults = keyFaults(replica);
      for (const [code, message] of faults) if (!reported.includes(message)) report({ code, message });
      reported = faults.map(([, message]) => message);
    } catch (cause) {
      const error = toPersistError(cause);
      show('error', error);
      if (/newer|migrate|revive/.test(error.code)) end();
      // Where there is no IndexedDB at all, a timer would only keep the process alive.
      else if ('indexedDB' in globalThis)
        retry = setTimeout(start, (delay = Math.min(delay * 2 || 500, LONGEST_RETRY)));
      if (error.code === 'unavailable') disconnect();
    }
    running = undefined;
    if (ended) end();
    release();
  }

  function start(): void {
    // Not at once, so that `running` is set before the run can end.
    if (!ended) running ??= Promise.resolve().then(run);
  }

  const release = (): void => waiters.splice(0).forEach((resolve) => resolve());

  function save(): Promise<void> | undefined {
    start();
    if (!ended && raw(state).error?.code !== 'blocked') return new Promise((resolve) => waiters.push(resolve));
  }

  function catchUp(notice: Notice): void {
    notices.push(notice);
    start();
  }

  function disconnect(): void {
    database?.close();
    database = undefined;
  }

  function end(): void {
    ended = true;
    stopListening();
    clearTimeout(retry);
    globalThis.removeEventListener?.('pageshow', resume);
    if (running) return;
    channel?.close();
    disconnect();
  }

  // A page in the back-forward cache hears no notices.
  const resume = (event: PageTransitionEvent): unknown => event.persisted && catchUp(EVERYTHING);
  globalThis.addEventListener?.('pageshow', resume);

  let scheduled = false;
  const stopListening = onWrite((write) => {
    if (pulling || !replica.hear(write) || scheduled) return;
    scheduled = true;
    if (!raw(state).error) state.status = 'saving';
    afterEffects(() => {
      scheduled = false;
      start();
    });
  });

  await save();
  return handle({
    get status() {
      return state.status;
    },
    get error() {
      return state.error;
    },
    async flush() {
      await save();
      if (raw(state).error) throw raw(state).error;
    },
    async stop() {
      stopListening();
      await save();
      end();
      state.status = 'stopped';
    },
  });
}
