export * from './scope/index.js';
export * from './content/index.js';
export * from './list/index.js';
export * from './checkbox/index.js';
export * from './switch/index.js';
export * from './slider/index.js';
export * from './toolbar/index.js';
