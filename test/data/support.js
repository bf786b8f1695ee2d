import { expect, waitUntil } from '@open-wc/testing';
import { persist } from 'bindwell';

/** What a promise rejects with. */
export const rejection = (promise) =>
  promise.then(
    (value) => expect.fail(`Expected a rejection, but got ${JSON.stringify(value)}`),
    (error) => error,
  );

export const eventually = (condition) =>
  waitUntil(condition, `Never true: ${condition}`, { timeout: 20_000, interval: 10 });

/** A list that fills with each test's diagnostics. Call it inside `describe`. */
export function collectDiagnostics() {
  const diagnostics = [];
  const listener = (event) => {
    event.preventDefault();
    diagnostics.push(event.detail);
  };
  beforeEach(() => document.addEventListener('bw-error', listener));
  afterEach(() => {
    document.removeEventListener('bw-error', listener);
    diagnostics.length = 0;
  });
  return diagnostics;
}

export const request = (pending) =>
  new Promise((resolve, reject) => {
    pending.onsuccess = () => resolve(pending.result);
    pending.onerror = () => reject(pending.error);
  });

/** Gives each test a database of its own. Two models opened on it behave as two tabs do. Call it inside `describe`. */
export function useStorage() {
  const opened = [];
  const storage = {
    async open(model, options) {
      const saved = await persist(model, { name: storage.name, ...options });
      opened.push(saved);
      return saved;
    },
    /** The model as a fresh page would have it. */
    async reload(model, options) {
      const saved = await storage.open(model, options);
      await saved.flush();
      await saved.stop();
      return model;
    },
    connect: (version) => indexedDB.open(`bindwell:${storage.name}`, version),
    /** Every row, read without the kit. */
    async dump() {
      const database = await request(storage.connect());
      const names = [...database.objectStoreNames];
      const transaction = database.transaction(names);
      const rows = await Promise.all(names.map((name) => request(transaction.objectStore(name).getAll())));
      database.close();
      return Object.fromEntries(names.map((name, index) => [name, rows[index]]));
    },
    async renew() {
      await Promise.all(opened.splice(0).map((saved) => saved.stop()));
      if (storage.name) await request(indexedDB.deleteDatabase(`bindwell:${storage.name}`));
      storage.name = crypto.randomUUID();
    },
  };
  before(storage.renew);
  afterEach(storage.renew);
  return storage;
}

/** Runs `action` with a method replaced. The replacement is given a function that calls the real one. */
export async function replacing(object, name, replacement, action) {
  const real = object[name];
  object[name] = function (...args) {
    return replacement.call(this, () => real.apply(this, args), ...args);
  };
  try {
    return await action();
  } finally {
    object[name] = real;
  }
}

/** The rows that `action` puts, and the number of transactions that they are in. */
export async function putsOf(action) {
  const rows = [];
  const transactions = new Set();
  await replacing(
    IDBObjectStore.prototype,
    'put',
    function (put, row) {
      rows.push(row);
      transactions.add(this.transaction);
      return put();
    },
    action,
  );
  return { rows, transactions: transactions.size };
}
