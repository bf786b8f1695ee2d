// The kinds of binding, and the help with mistakes, that most pages do without.
export { planEventObject } from './event-object.js';
export { planHtml } from './html.js';
export { findJsonFault } from './json-fault.js';
export { planCustom } from './plan-custom.js';
export { editableControl, filesControl } from './rare-controls.js';
export { compileShortcut } from './shortcuts.js';
export { focusControl, openControl } from './state-controls.js';
export { parseDeclarations, shorthandsBehind } from './style-text.js';
