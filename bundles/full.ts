// The script holds its modules in this order. Gzip looks back only 32 kB, so code that is alike stands together.
import './styles.js';

export * from '../src/data/index.js';
export * from '../src/collection/index.js';
export * from '../src/core.js';
export * from '../src/index.js';
export * from '../elements/index.js';
