// Every table of vega-datasets in <bw-grid src>, against a reading that shares no code with the kit.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { csvParse, tsvParse } from 'd3-dsv';
import { root } from '../../../scripts/lib/project.js';
import { readClassicScript } from '../../../scripts/lib/source.js';
import { startSite } from '../../support/page.js';

const folder = join(root, 'node_modules/vega-datasets/data');
const page = `<!doctype html><html lang="en-US"><title>Files</title><script src="/bindwell.js"></script>`;
const site = await startSite({
  folder,
  routes: { '/files.html': page, '/bindwell.js': await readClassicScript('bindwell.js') },
});
after(() => site.close());
const tab = await site.open('files.html', { timezoneId: 'UTC' });

const isScalar = (value) => value !== null && value !== undefined && typeof value !== 'object';

/** The records, and their columns in the file's order. Undefined for JSON that is no table. */
function readTable(name) {
  const text = readFileSync(join(folder, name), 'utf8').replace(/^\ufeff/, '');
  if (!name.endsWith('.json')) {
    const records = (name.endsWith('.tsv') ? tsvParse : csvParse)(text);
    return { records, columns: records.columns };
  }
  const records = JSON.parse(text);
  if (!Array.isArray(records) || records.some((record) => Object(record) !== record || Array.isArray(record))) return;
  const names = [...new Set(records.flatMap(Object.keys))];
  const placeOf = (key) => text.search(new RegExp(`"${key.replace(/\W/g, '\\$&')}"\\s*:`));
  const fits = (key) =>
    records.some((record) => isScalar(record[key])) || records.every((record) => record[key] == null);
  return { records, columns: names.filter(fits).sort((a, b) => placeOf(a) - placeOf(b)) };
}

/** What orders a column, if all its values are numbers or all are dates. */
function measureOf(values) {
  const present = values.filter((value) => (value ?? '') !== '');
  if (present.every((value) => typeof value !== 'boolean' && Number.isFinite(Number(value)))) return Number;
  const looksLikeDate = (value) => /^(\d{4}[-/]\d\d|\d\d?\/\d\d?\/\d{4}|[A-Z][a-z]{2} \d\d? \d{4})/.test(value);
  if (present.every(looksLikeDate)) return (value) => Date.parse(/[TZ]/.test(value) ? value : `${value} UTC`);
}

for (const name of readdirSync(folder).filter((file) => /\.(csv|tsv|json)$/.test(file))) {
  const table = readTable(name);
  if (!table) continue;
  test(`${name} shows its columns in order, and sorts them by value`, async () => {
    const { records, columns } = table;
    const shown = await tab.page.evaluate(async (src) => {
      const grid = Object.assign(document.createElement('bw-grid'), { src });
      grid.style.height = '200px';
      document.body.replaceChildren(grid);
      await Bindwell.settled();
      const shown = { count: grid.items.length, paths: [], filled: [] };
      const cellsOf = (selector) => [...grid.querySelector(selector).children];
      const viewport = grid.shadowRoot.querySelector('[part=viewport]');
      // Of many columns, only those near the view have cells.
      for (let left = 0; left < viewport.scrollWidth; left += viewport.clientWidth) {
        viewport.scrollLeft = left;
        await new Promise(requestAnimationFrame);
        await Bindwell.settled();
        for (const cell of cellsOf('[data-bw-header]')) shown.paths[cell.ariaColIndex - 1] = cell.dataset.path;
        for (const cell of cellsOf('[data-bw-row]')) shown.filled[cell.ariaColIndex - 1] = cell.textContent !== '';
      }
      viewport.scrollLeft = 0;
      return shown;
    }, `/${name}`);
    const filled = columns.map((column) => (records[0][column] ?? '') !== '');
    assert.deepEqual(shown, { count: records.length, paths: columns, filled });

    for (const path of columns) {
      const values = records.map((record) => record[path] ?? '');
      const measure = measureOf(values);
      if (!measure) continue;
      const sorted = values.filter((value) => value !== '').sort((a, b) => measure(a) - measure(b));
      const places = [
        ...new Set(Array.from({ length: 25 }, (_, step) => Math.floor((step * (sorted.length - 1)) / 24))),
      ];
      const found = await tab.page.evaluate(
        async ([path, places]) => {
          const grid = document.querySelector('bw-grid');
          grid.sort = [{ path }];
          await Bindwell.settled();
          return places.map((index) => Object.assign(grid, { selectedIndex: index }).selectedItem?.[path]);
        },
        [path, sorted.length ? places : []],
      );
      assert.deepEqual(found.map(measure), sorted.length ? places.map((index) => measure(sorted[index])) : [], path);
    }
    assert.deepEqual(tab.errors, []);
  });
}
