export * from '../elements/index.js';
export * from '../src/index.js';
