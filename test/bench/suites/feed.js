import { compareSteps } from './steps.js';

const CONTENDERS = { Bindwell: 'grid/bindwell.js', 'AG Grid': 'grid/ag-grid.js' };

export default function feed(options) {
  const contenders = options.pick(CONTENDERS).map(([name, file]) => [name, file, 'feed']);
  return compareSteps(options, 'A feed into 100,000 sorted rows', contenders, {
    '- Show': (page) => page.call('show'),
    '- Sort': (page) => page.call('sort', 'price'),
    '20 ticks of 1,000 rows': (page) => page.call('feed', 20),
  });
}
