import { GRIDS } from './grid.js';
import { compareSteps } from './steps.js';

const STEPS = {
  'First paint': (page) => page.call('show'),
  'Scroll down 120 frames': (page) => page.call('scroll', 120, 100),
  'Scroll across 120 frames': (page) => page.call('scrollAcross', 120, 100),
};

export default function wideGrid(options) {
  const contenders = options.pick(GRIDS).flatMap(([name, file]) => (name === 'Vaadin' ? [] : [[name, file, 'wide']]));
  return compareSteps({ ...options, inMean: Object.keys(STEPS) }, 'Grid of 10,000 × 200', contenders, STEPS);
}
