export * from '../../src/collection/index.js';
export { matchesText } from '../../src/values/text-search.js';
