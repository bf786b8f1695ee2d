import { defineTag } from '../../src/template/page.js';
import { BwToolbar } from './toolbar.js';

defineTag('bw-toolbar', BwToolbar);

export { BwToolbar };
