// What only a whole browser can show: real tabs, a real quota, and a process that dies.
import assert from 'node:assert/strict';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { chromium } from 'playwright-core';
import { launchOptions, startSite } from '../support/page.js';

const routes = {
  '/book.html':
    '<!doctype html><title>Book</title><link rel="icon" href="book.js">' +
    '<script src="bindwell.js"></script><script src="book.js"></script>',
  '/book.js': `
    window.book = Bindwell.observable({ batch: 0, note: '', rows: [] });
    window.opening = Bindwell.persist(book, { name: 'book', keys: { rows: 'id' } })
      .then((result) => (window.saved = result));`,
};
/* global book, opening, saved */

let site;
before(async () => (site = await startSite({ routes })));
after(() => site.close());

const restored = (page) => page.evaluate(() => opening.then(() => Bindwell.snapshot(book)));

test('two tabs that write at once lose nothing, and agree', async () => {
  const first = await site.open('book.html');
  const tabs = [first, await site.open('book.html', { context: first.context })];
  await Promise.all(
    tabs.map(({ page }, tab) =>
      page.evaluate(async (name) => {
        await opening;
        for (let n = 0; n < 30; n++) {
          book.rows.push({ id: `${name}-${n}`, edits: 0 });
          book.rows.find((row) => row.id === `${name}-0`).edits++;
          book.note = `${name} wrote`;
          await (n % 3 ? new Promise((resolve) => setTimeout(resolve)) : saved.flush());
        }
        await saved.flush();
      }, tab),
    ),
  );
  await tabs[1].page.evaluate(() => ((book.note = 'last'), saved.flush()));
  for (const { page } of tabs) await page.waitForFunction(() => book.note === 'last' && book.rows.length === 60);
  const state = await restored(first.page);
  assert.deepEqual(
    state.rows.filter((row) => row.edits).map((row) => row.edits),
    [30, 30],
  );
  assert.deepEqual(await restored(tabs[1].page), state);
  await first.page.reload();
  assert.deepEqual(await restored(first.page), state);
  assert.deepEqual(
    tabs.flatMap(({ errors }) => errors),
    [],
  );
  await first.context.close();
});

test('editing one of 100,000 records writes one row', async () => {
  const { page, context } = await site.open('book.html');
  const written = await page.evaluate(async () => {
    await opening;
    book.rows = Array.from({ length: 100_000 }, (_, id) => ({ id, name: `Row ${id}` }));
    await saved.flush();
    const calls = [];
    for (const name of ['put', 'add', 'delete', 'clear', 'getAll']) {
      const real = IDBObjectStore.prototype[name];
      IDBObjectStore.prototype[name] = function (...args) {
        calls.push([name, ...args]);
        return real.apply(this, args);
      };
    }
    book.rows[54_321].name = 'Edited';
    await saved.flush();
    return calls;
  });
  assert.deepEqual(written, [['put', { key: ['rows', 54_321], order: 54_321, value: { id: 54_321, name: 'Edited' } }]]);
  await context.close();
});

test('a full quota is shown, and the data is saved once there is room', async () => {
  const { page, context } = await site.open('bindwell.js');
  const devtools = await context.newCDPSession(page);
  const setQuota = (quotaSize) =>
    devtools.send('Storage.overrideQuotaForOrigin', { origin: new URL(site.url).origin, quotaSize });
  await setQuota(1_000_000);
  await page.goto(new URL('book.html', site.url).href);
  const shown = await page.evaluate(async () => {
    await opening;
    // Random, so that it cannot be compressed.
    book.rows.push(
      ...Array.from({ length: 60 }, (_, id) => ({ id, noise: crypto.getRandomValues(new Uint8Array(50_000)) })),
    );
    await saved.flush().catch(() => {});
    return [saved.status, saved.error?.code];
  });
  assert.deepEqual(shown, ['error', 'quota']);
  await setQuota(100_000_000);
  await page.waitForFunction(() => saved.status === 'saved');
  await page.reload();
  assert.equal(await page.evaluate(() => opening.then(() => book.rows.length)), 60);
  await context.close();
});

test('a killed browser leaves the last committed batch, whole', async (t) => {
  const profile = await mkdtemp(join(tmpdir(), 'bindwell-profile-'));
  t.after(() => rm(profile, { recursive: true, force: true, maxRetries: 10 }));
  async function openBook() {
    const context = await chromium.launchPersistentContext(profile, launchOptions());
    t.after(() => context.close());
    const page = await context.newPage();
    await page.goto(new URL('book.html', site.url).href);
    return { context, page };
  }

  const { context, page } = await openBook();
  const { processInfo } = await (await context.browser().newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const closed = new Promise((resolve) => context.on('close', resolve));
  const committed = await page.evaluate(async () => {
    await opening;
    book.rows = Array.from({ length: 1000 }, (_, id) => ({ id, batch: 0 }));
    const writeBatch = () => {
      book.batch++;
      for (const row of book.rows) row.batch = book.batch;
      return saved.flush();
    };
    for (let n = 0; n < 3; n++) await writeBatch();
    // From here on a transaction is nearly always under way.
    (async () => {
      for (;;) await writeBatch();
    })();
    return 3;
  });
  await page.waitForFunction((batch) => book.batch > batch + 1, committed);
  process.kill(processInfo.find(({ type }) => type === 'browser').id, 'SIGKILL');
  await closed;

  const reopened = await openBook();
  const { batch, rows } = await restored(reopened.page);
  await reopened.context.close();
  assert.ok(batch > committed, `Batch ${batch} is older than one that was committed.`);
  assert.deepEqual(
    rows,
    Array.from({ length: 1000 }, (_, id) => ({ id, batch })),
  );
});
