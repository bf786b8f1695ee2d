import { defineTag } from '../../src/template/page.js';
import { BwCanvas } from './canvas.js';

defineTag('bw-canvas', BwCanvas);

export { BwCanvas };
