export { draft, type Draft } from './draft.js';
export { undoable, type UndoHistory, type UndoOptions } from './undoable.js';
export { validate, type Validation } from './validate.js';
