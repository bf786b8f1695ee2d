export { confirmDialog, showDialog, type ConfirmOptions } from './dialog.js';
