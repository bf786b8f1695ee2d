// How a list's costs grow from 100,000 items to 1,000,000.
import { Results, rotated } from '../results.js';

const SIZES = { '100,000 items': 100_000, '1,000,000 items': 1_000_000 };

export default async function scale({ open, rounds }) {
  const results = new Results('bw-list', Object.keys(SIZES));
  for (let round = 0; round < Math.ceil(rounds / 2); round++) {
    for (const [name, size] of rotated(Object.entries(SIZES), round)) {
      const page = await open('list/bindwell.js');
      await page.call('prepare', size);
      const before = await page.heap();
      results.add('First paint, ms of CPU', name, await page.cpu(() => page.call('show')));
      results.add('Heap beyond the data, kB', name, ((await page.heap()) - before) / 1000);
      results.add('Elements in the page', name, await page.call('countElements'));
      results.add('Select a row, ms', name, await page.call('select'));
      results.add('Edit an item, ms', name, await page.call('edit'));
      results.add('Replace an item, ms', name, await page.call('replace'));
      results.add('Select an item out of view from code, ms', name, await page.call('selectFar'));
      await page.close();
    }
  }
  results.print();
}
