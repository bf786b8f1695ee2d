import { defineTag } from '../../src/template/page.js';
import { BwGallery } from './gallery.js';

defineTag('bw-gallery', BwGallery);

export { BwGallery };
