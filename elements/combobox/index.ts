import { defineTag } from '../../src/template/page.js';
import { BwCombobox } from './combobox.js';

defineTag('bw-combobox', BwCombobox);

export { BwCombobox };
