// Script time for 200 bindings to two-segment paths, with no layout or paint in it.
import { Results, rotated } from '../results.js';

const CONTENDERS = {
  Bindwell: 'paths/bindwell.js',
  Alpine: 'paths/alpine.js',
  Knockout: 'paths/knockout-with.js',
  'Knockout (using)': 'paths/knockout-using.js',
};

export default async function paths({ open, rounds, pick }) {
  const pages = {};
  for (const [name, file] of pick(CONTENDERS)) pages[name] = await open(file);
  const names = Object.keys(pages);
  const times = new Results('Milliseconds of script', names);
  const steps = { 'Change all 200 values': 'change', 'Swap the context': 'swap' };
  for (const [title, step] of Object.entries(steps)) {
    for (let round = -3; round < rounds; round++) {
      for (const name of rotated(names, round + 3)) {
        const time = await pages[name].call('time', step);
        if (round >= 0) times.add(title, name, time);
      }
    }
    times.derive(`${title}, against ${names[0]}`, (name) => times.median(title, name) / times.median(title, names[0]));
  }
  times.print();
  for (const page of Object.values(pages)) await page.close();
}
