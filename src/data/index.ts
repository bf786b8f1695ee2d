export type { PersistError } from './database.js';
export { draft, type Draft } from './draft.js';
export type { LoadError } from './load-error.js';
export { load, type LoadOptions } from './load.js';
export type { PersistOptions } from './persist-options.js';
export { persist, type Persistence } from './persist.js';
export { undoable, type UndoHistory, type UndoOptions } from './undoable.js';
export { validate, type Validation } from './validate.js';
