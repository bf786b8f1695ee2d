import { extendScope } from './scope/extend.js';

export * from './canvas/index.js';
export * from './checkbox/index.js';
export * from './combobox/index.js';
export * from './content/index.js';
export * from './define/index.js';
export * from './gallery/index.js';
export * from './grid/index.js';
export * from './list/index.js';
export * from './scope/index.js';
export * from './slider/index.js';
export * from './switch/index.js';
export * from './tabs/index.js';
export * from './toolbar/index.js';
export * from './tree/index.js';

extendScope();
