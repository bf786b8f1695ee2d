import { report } from '../store/diagnostics.js';
import { untracked } from '../store/graph.js';
import { asHandle } from '../store/objects.js';
import { observable } from '../store/observable.js';
import { onWrite, raw } from '../store/observer.js';
import { writeAs } from '../store/outside.js';
import { afterEffects } from '../store/scheduler.js';
import { databaseName, newerData, open, persistError, toPersistError } from './database.js';
import type { Database, PersistError } from './database.js';
import { checkOptions, reviverOf, type PersistOptions } from './persist-options.js';
import { Replica } from './replica.js';
import type { Reading } from './rows.js';
import { exchange, upgrade, type Notice } from './sync.js';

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
const FIRST_RETRY = 500;
const LONGEST_RETRY = 30_000;
const EVERYTHING: Notice = { fields: true };

/**
 * Restores `target` from IndexedDB, then saves each change and follows other tabs. It resolves once the data is
 * restored, or once it is known that it cannot be for now: see `status` and `error`.
 */
export async function persist(target: object, options: PersistOptions): Promise<Persistence> {
  untracked(() => checkOptions(target, options));
  const { name, version = 1, omit } = options;
  const schema = { version, keys: { ...options.keys } };
  observable(target);
  const warned = new Set<string>();
  const replica = new Replica(target, {
    keys: schema.keys,
    omit,
    reviverOf: (field) => reviverOf(options, field),
    warn(message) {
      if (!warned.has(message)) report({ code: 'persist-value-type', message: `${name}: ${message}` });
      warned.add(message);
    },
  });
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
  const waiters = new Set<() => void>();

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
      writeAs(restored ? 'tab' : 'restore', () => replica.pull(reading, !restored));
    } catch (cause) {
      if ((cause as Error)?.name === 'PersistError') throw cause;
      // The model is half merged, and trying again would write that over what is stored.
      const message = `The model refused a stored value, and the stored data is left as it is. (${(cause as Error)?.message})`;
      throw persistError('revive', message, cause);
    } finally {
      pulling = false;
    }
    restored = true;
  }

  function forgetDatabase(): void {
    database = undefined;
  }

  async function connect(): Promise<Database> {
    const timer = setTimeout(() => {
      show('error', persistError('blocked', 'Another tab is blocking the storage. Close the other tabs of this site.'));
      release();
    }, BLOCKED_AFTER);
    database = await open(name, forgetDatabase).finally(() => clearTimeout(timer));
    channel ??= new BroadcastChannel(databaseName(name));
    channel.onmessage = ({ data }: MessageEvent<Notice>) => catchUp(data);
    notices = [EVERYTHING];
    return database;
  }

  /** Says whether the changes from before the call are now committed. */
  async function saveOnce(): Promise<boolean> {
    const connection = database ?? (await connect());
    if (ended) return false;
    const heard = [...notices];
    const announce = (notice: Notice): void => channel!.postMessage(notice);
    const mismatch = await exchange(connection, { replica, schema, notices: heard, pull, announce });
    if (!mismatch) notices.splice(0, heard.length);
    else if (restored || mismatch.version > version) throw newerData();
    else {
      await upgrade(connection, schema, options.migrate);
      announce(EVERYTHING);
    }
    return !mismatch;
  }

  const hasWork = (): boolean => !ended && (replica.isDirty || notices.length > 0);

  /** Reports each fault once, and again only if it has gone and come back. */
  function reportKeyFaults(): void {
    const faults = [...replica.lists.values()].flatMap((list) => list.keyFault() ?? []);
    for (const fault of faults) if (!reported.includes(fault.message)) report(fault);
    reported = faults.map(({ message }) => message);
  }

  async function run(): Promise<void> {
    clearTimeout(retry);
    try {
      let served = new Set<() => void>();
      while (hasWork()) {
        const asking = new Set(waiters);
        if (!(await saveOnce()) || !hasWork()) continue;
        // Those who asked before this save do not wait for later changes. They wait one round for other tabs' news.
        if (replica.isDirty || raw(state).error) show('saving');
        release(replica.isDirty ? asking : served);
        served = asking;
      }
      delay = 0;
      show('saved');
      reportKeyFaults();
    } catch (cause) {
      const error = toPersistError(cause);
      show('error', error);
      if (/newer|migrate|revive|readonly/.test(error.code)) end();
      // Where there is no IndexedDB at all, a timer would only keep the process alive.
      else if ('indexedDB' in globalThis) {
        delay = Math.min(delay ? delay * 2 : FIRST_RETRY, LONGEST_RETRY);
        retry = setTimeout(start, delay);
      }
      if (error.code === 'unavailable') disconnect();
    }
    running = undefined;
    if (ended) end();
    release();
  }

  function start(): void {
    // The run starts a moment later, so that `running` is set before the run can end.
    if (!ended) running ??= Promise.resolve().then(run);
  }

  function release(served = waiters): void {
    for (const resolve of served) {
      waiters.delete(resolve);
      resolve();
    }
  }

  function save(): Promise<void> | undefined {
    start();
    if (!ended && raw(state).error?.code !== 'blocked') return new Promise((resolve) => waiters.add(resolve));
  }

  function catchUp(notice: Notice): void {
    notices.push(notice);
    start();
  }

  function disconnect(): void {
    database?.close();
    forgetDatabase();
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
  const resume = (event: PageTransitionEvent): void => {
    if (event.persisted) catchUp(EVERYTHING);
  };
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
  return asHandle({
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
