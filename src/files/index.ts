export type { LoadError } from './load-error.js';
export { load, type LoadOptions } from './load.js';
export { saveFile } from './save-file.js';
