import { defineTag } from '../../src/template/page.js';
import { BwDefine } from './define.js';

defineTag('bw-define', BwDefine);

export { BwDefine };
