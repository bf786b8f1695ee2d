import { defineTag } from '../../src/template/page.js';
import { BwScope } from './scope.js';

defineTag('bw-scope', BwScope);

export { BwScope };
