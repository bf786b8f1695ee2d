import { defineTag } from '../../src/template/page.js';
import { BwSlider } from './slider.js';

defineTag('bw-slider', BwSlider);

export { BwSlider };
