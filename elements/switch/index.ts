import { defineTag } from '../../src/template/page.js';
import { BwSwitch } from './switch.js';

defineTag('bw-switch', BwSwitch);

export { BwSwitch };
