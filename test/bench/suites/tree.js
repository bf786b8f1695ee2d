import { compareSteps, scrolling } from './steps.js';

const CONTENDERS = [
  ['bw-tree', 'list/bindwell-tree.js'],
  ['bw-list', 'list/bindwell.js'],
];

export default (options) => compareSteps(options, '100,000 open nodes', CONTENDERS, scrolling);
