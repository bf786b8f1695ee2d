export * from '../../src/dialog/index.js';
