import { fileLoader } from '../src/files/loader.js';
import { persist } from '../src/storage/persist.js';
import { scopeExtensions } from './scope/extensions.js';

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

// Here and not with the scope, which would then bring the CSV parser and IndexedDB to every page that only binds.
const extensions = scopeExtensions();
extensions.load = async (address, options) => (await fileLoader.load()).load(address, options);
extensions.persist = persist;
