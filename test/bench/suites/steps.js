import { Results, rotated } from '../results.js';

/**
 * Compares the main-thread CPU of some steps. Each round has a fresh page, so that a first paint is a first one.
 * `steps` maps a title to a function of the page. `contenders` are [name, file, argument of `prepare`].
 * `inMean` names the steps to give a geometric mean of.
 */
export async function compareSteps({ open, rounds, inMean }, title, contenders, steps) {
  const names = contenders.map(([name]) => name);
  const results = new Results(`${title}, ms of CPU`, names);
  for (let round = 0; round < rounds; round++) {
    for (const [name, file, size] of rotated(contenders, round)) {
      const page = await open(file);
      await page.call('prepare', size);
      for (const [step, run] of Object.entries(steps)) {
        await page.collect();
        const time = await page.cpu(() => run(page));
        // A step whose title starts with a dash only sets the next one up.
        if (step[0] !== '-') results.add(step, name, time);
      }
      await page.close();
    }
  }
  const ratio = (step, name) => results.median(step, name) / results.median(step, names.at(-1));
  for (const step of results.rows) results.derive(`${step}, against ${names.at(-1)}`, (name) => ratio(step, name));
  const meanOf = (name) => inMean.reduce((product, step) => product * ratio(step, name), 1) ** (1 / inMean.length);
  if (inMean) results.derive(`Geometric mean of: ${inMean.join(', ').toLowerCase()}`, meanOf);
  results.print();
}

export const scrolling = {
  'First paint': (page) => page.call('show'),
  'Scroll 120 frames': (page) => page.call('scroll', 120, 100),
  'Jump 30 times': (page) => page.call('scroll', 30, 50_000),
};
