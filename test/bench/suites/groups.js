import { compareSteps } from './steps.js';

const CONTENDERS = { Bindwell: 'grid/bindwell.js', Tabulator: 'grid/tabulator.js' };
const SIZES = [100_000, 20_000].map((size) => [`${size.toLocaleString('en')} rows`, 'grid/bindwell-edits.js', size]);

export default async function groups(options) {
  const contenders = options.pick(CONTENDERS).map(([name, file]) => [name, file, 'sales']);
  await compareSteps(options, '100,000 rows', contenders, {
    '- Show': (page) => page.call('show'),
    'Group on two levels, with totals': (page) => page.call('group'),
  });
  await compareSteps(options, 'A grouped grid with totals', SIZES, {
    '- Show': (page) => page.call('show'),
    'The first edit': (page) => page.call('edit', 1),
    '200 more edits': (page) => page.call('edit', 200),
    '- Focus': (page) => page.call('focus'),
    'Paste 2,500 cells': (page) => page.call('paste', 2500),
    'Paste 10,000 cells': (page) => page.call('paste', 10_000),
  });
}
