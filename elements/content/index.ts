import { defineTag } from '../../src/template/page.js';
import { BwContent } from './content.js';

defineTag('bw-content', BwContent);

export { BwContent };
