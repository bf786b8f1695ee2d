export type { PersistError } from './database.js';
export type { PersistOptions } from './persist-options.js';
export { persist, type Persistence } from './persist.js';
