// The kinds of binding, and the help with mistakes, that most pages do without.
export { plainTextIn } from './editable-text.js';
export { planHtml } from './html.js';
export { findJsonFault } from './json-fault.js';
export { planCustom } from './plan-custom.js';
export { focusControl, openControl } from './state-controls.js';
export { parseDeclarations, shorthandsBehind } from './style-text.js';
