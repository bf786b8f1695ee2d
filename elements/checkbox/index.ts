import { defineTag } from '../../src/template/page.js';
import { BwCheckbox } from './checkbox.js';

defineTag('bw-checkbox', BwCheckbox);

export { BwCheckbox };
