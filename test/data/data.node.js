import assert from 'node:assert/strict';
import { test } from 'node:test';
import { load, persist } from 'bindwell';

test('load reads a Blob in bare Node, Windows-1252 included', async () => {
  const blob = new Blob([Buffer.from('name;price\r\nZo\xeb;5 \x80\r\n', 'latin1')]);
  assert.deepEqual(await load(blob), [{ name: 'Zoë', price: '5 €' }]);
});

test('persist goes on from memory where there is no IndexedDB', async (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  const saved = await persist({ n: 1 }, { name: 'counter' });
  assert.deepEqual([saved.status, saved.error.code, warn.mock.callCount()], ['error', 'unavailable', 1]);
});
