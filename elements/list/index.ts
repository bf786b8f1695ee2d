import { defineTag } from '../../src/template/page.js';
import { BwList } from './list.js';

defineTag('bw-list', BwList);

export { BwList };
