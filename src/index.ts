export * from './collection/index.js';
export * from './core.js';
export * from './data/index.js';
export * from './dialog/index.js';
export * from './component/index.js';
