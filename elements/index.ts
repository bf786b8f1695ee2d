export * from './scope/index.js';
export * from './content/index.js';
export * from './list/index.js';
