export * from '../../src/define-element/index.js';
