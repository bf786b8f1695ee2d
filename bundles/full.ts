export * from '../src/index.js';
export * from '../elements/index.js';
