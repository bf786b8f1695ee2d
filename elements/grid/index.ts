import { defineTag } from '../../src/template/page.js';
import { BwColumn } from './column.js';
import { BwGrid } from './grid.js';

// Columns first, so that a grid never meets one that has no class yet.
defineTag('bw-column', BwColumn);
defineTag('bw-grid', BwGrid);

export { BwColumn, BwGrid };
