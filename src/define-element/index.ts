export { defineElement, type ComponentElement, type ElementDefinition } from './define-element.js';
export type { PropertyDefinition } from './properties.js';
