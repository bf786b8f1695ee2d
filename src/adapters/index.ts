export { StoreController } from './store-controller.js';
export { subscribable, type Subscribable } from './subscribable.js';
