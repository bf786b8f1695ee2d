export * from '../../src/files/index.js';
