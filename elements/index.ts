export * from './scope/index.js';
