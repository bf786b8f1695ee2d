import { compareSteps, scrolling } from './steps.js';

const CONTENDERS = { Bindwell: 'grid/bindwell.js', Vaadin: 'grid/vaadin.js' };

export default (options) =>
  compareSteps(options, 'Grid of 100,000 × 6', options.pick(CONTENDERS), {
    ...scrolling,
    '- Back to the top': (page) => page.call('scroll', 1, -1e9),
    'Sort by text': (page) => page.call('sort', 'name'),
    'Sort by number': (page) => page.call('sort', 'price'),
  });
