import { defineTag } from '../../src/template/page.js';
import { BwTree } from './tree.js';

defineTag('bw-tree', BwTree);

export { BwTree };
