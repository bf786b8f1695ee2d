export * from '../../src/adapters/index.js';
