import '../elements/scope/index.js';

export * from '../src/core.js';
