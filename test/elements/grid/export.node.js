// A real download, under the strict policy.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { after, test } from 'node:test';
import { readClassicScript } from '../../../scripts/lib/source.js';
import { startSite } from '../../support/page.js';

const markup = `<!doctype html><html lang="de"><meta charset="utf-8"><title>Export</title>
  <script src="/bindwell.js"></script>
  <bw-grid aria-label="Orte" items='[{"ort": "Köln", "wert": 1.5}]'></bw-grid>`;
const site = await startSite({
  routes: { '/export.html': markup, '/bindwell.js': await readClassicScript('bindwell.js') },
});
after(() => site.close());

test('saveFile downloads a grid’s file under its name', async () => {
  const { page, errors } = await site.open('export.html');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.evaluate(async () => {
      const { Bindwell, document } = globalThis;
      Bindwell.saveFile(await document.querySelector('bw-grid').toFile({ name: 'Orte 2024.03' }));
    }),
  ]);
  assert.equal(download.suggestedFilename(), 'Orte 2024.03.csv');
  assert.equal(await readFile(await download.path(), 'utf8'), '\uFEFFOrt;Wert\r\nKöln;1,5\r\n');
  assert.deepEqual(errors, []);
});
