// The core script as a module, with the loader.
import '../loader.js';

export * from '../core.js';
