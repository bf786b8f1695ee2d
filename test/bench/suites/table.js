// The nine keyed-table operations of js-framework-benchmark, and the heap that a row takes.
import { Results, rotated } from '../results.js';

const CONTENDERS = {
  'Hand-written': 'table/vanilla.js',
  Bindwell: 'table/bindwell.js',
  Solid: 'table/solid.jsx',
  Lit: 'table/lit.js',
  Vue: 'table/vue.js',
  Alpine: 'table/alpine.js',
  Knockout: 'table/knockout.js',
};

/** Title, operation, rows before it, and how many samples of it a round takes. The quick ones are the noisy ones. */
const OPERATIONS = [
  ['Create 1,000 rows', 'run', 0, 1],
  ['Replace 1,000 rows', 'run', 1000, 1],
  ['Update every 10th row', 'update', 1000, 3],
  ['Select a row', 'select', 1000, 6],
  ['Swap two rows', 'swap', 1000, 3],
  ['Remove a row', 'remove', 1000, 3],
  ['Create 10,000 rows', 'runLots', 0, 1],
  ['Append 1,000 rows', 'add', 1000, 1],
  ['Clear 1,000 rows', 'clear', 1000, 1],
];

export default async function table({ open, rounds, pick }) {
  const pages = {};
  for (const [name, file] of pick(CONTENDERS)) pages[name] = await open(file);
  const names = Object.keys(pages);
  const times = new Results('Milliseconds', names);
  const memory = new Results('JS heap', names);

  for (const name of names) {
    const before = await pages[name].heap();
    await pages[name].call('time', 'runLots');
    memory.add('Bytes per row', name, ((await pages[name].heap()) - before) / 10_000);
    await pages[name].call('prepare', 0);
  }
  for (const [title, operation, rows, samples] of OPERATIONS) {
    const isLong = operation === 'runLots';
    // The rounds below zero warm up.
    for (let round = isLong ? 0 : -2; round < (isLong ? Math.ceil(rounds / 3) : rounds); round++) {
      for (const name of rotated(names, round + 2)) {
        await pages[name].call('prepare', rows);
        if (samples === 1) await pages[name].collect();
        for (let sample = 0; sample < samples; sample++) {
          const time = await pages[name].call('time', operation);
          if (round >= 0) times.add(title, name, time);
        }
        if (isLong) await pages[name].call('prepare', 0);
      }
    }
  }
  times.derive(`Geometric mean, against ${names[0].toLowerCase()}`, (name) => {
    const ratios = times.rows.map((row) => times.median(row, name) / times.median(row, names[0]));
    return ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
  });
  times.print();
  memory.print();
  for (const page of Object.values(pages)) await page.close();
}
