import { defineTag } from '../../src/template/page.js';
import { BwTabs } from './tabs.js';

defineTag('bw-tabs', BwTabs);

export { BwTabs };
