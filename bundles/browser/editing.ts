export * from '../../src/editing/index.js';
