import { compareSteps, scrolling } from './steps.js';

const CONTENDERS = { Bindwell: 'list/bindwell.js', 'Lit virtualizer': 'list/lit.js' };

export default (options) =>
  compareSteps(options, 'List of 100,000', options.pick(CONTENDERS), {
    ...scrolling,
    '- Remove the list': (page) => page.call('reset'),
    'First paint of a later list': (page) => page.call('show'),
  });
