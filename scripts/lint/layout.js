// The folders of the source, and what each may import. A folder that is not named here is a lint error.

const logic = ['src/collection', 'src/expression', 'src/values', 'src/store'];
const engine = ['src/template', 'src/binding', ...logic];
const base = ['src/base', ...engine];
const items = ['src/items', 'src/items/input', 'src/items/window', 'src/items/rows', 'src/items/model'];
const forElements = ['elements/shared', ...items, 'src/collection/tree', 'src/define-element', ...base];
const packages = ['src/adapters', 'src/define-element', 'src/dialog', 'src/editing', 'src/files', 'src/storage'];

/**
 * @typedef {object} Folder
 * @property {string[]} uses The other folders that it may import. `*` stands for any one name.
 * @property {string[]} [types] Further folders from which it may import types only.
 * @property {string[]} [never] Files that it may not import, though they are in a folder that it uses.
 * @property {false} [lit] It imports no Lit.
 * @property {false} [dom] It imports no Lit, and uses none of the browser's own globals.
 * @property {true} [entry] It gathers the public API, so it may import the code of a part directly.
 */

const gridElement = ['elements/grid/grid.ts', 'elements/grid/index.ts'];

/** @type {Record<string, Folder>} */
export const layout = {
  'src/store': { uses: [], dom: false },
  'src/values': { uses: ['src/store'], dom: false },
  'src/expression': { uses: ['src/values', 'src/store'], dom: false },
  'src/collection': { uses: ['src/values', 'src/store'], dom: false },
  'src/collection/tree': { uses: ['src/collection', 'src/values', 'src/store'], dom: false },
  'src/binding': { uses: logic, lit: false },
  'src/template': { uses: ['src/binding', ...logic], lit: false },

  'src/files': { uses: ['src/binding', 'src/collection', 'src/values', 'src/store'], lit: false },
  'src/storage': { uses: ['src/collection', 'src/store'], lit: false },
  'src/editing': { uses: ['src/binding', 'src/store'], lit: false },

  'src/base': { uses: engine },
  'src/define-element': { uses: base },
  'src/dialog': { uses: base },

  'src/items/model': { uses: ['src/files', ...base] },
  'src/items/rows': { uses: ['src/items/model', ...base] },
  'src/items/window': { uses: ['src/items/rows', 'src/items/model', ...base] },
  'src/items/input': { uses: ['src/items/window', 'src/items/rows', 'src/items/model', ...base] },
  'src/items': { uses: [...items, ...base] },

  'elements/shared': { uses: [...items, ...base] },
  'elements/*': { uses: forElements },
  'elements/grid/model': {
    uses: ['src/items/model', ...logic],
    types: ['elements/grid', ...forElements],
    never: gridElement,
    dom: false,
  },
  'elements/grid/view': { uses: ['elements/grid/model', 'elements/grid', ...forElements], never: gridElement },
  // Each feature counts as a folder of its own, so none imports another. See `folderOf`.
  'elements/grid/features/*': {
    uses: ['elements/grid/view', 'elements/grid/model', 'elements/grid', ...forElements],
    never: gridElement,
  },
  'elements/grid': { uses: ['elements/grid/features/*', 'elements/grid/view', 'elements/grid/model', ...forElements] },

  'src/adapters': { uses: ['src/base', 'src/store'] },
  'src/testing': { uses: ['src/template', 'src/store'], lit: false },
  'src/check': { uses: ['src/base', 'src/expression', 'src/store'], dom: false, entry: true },
  'src/react': { uses: ['elements/*', 'src/adapters', ...items, ...base] },

  src: { uses: [...packages, ...engine], types: items, entry: true },
  elements: { uses: ['elements/*', 'src/files', 'src/storage'], entry: true },
  'bundles/browser': { uses: ['bundles', 'elements', 'elements/*', ...packages, ...engine], entry: true },
  bundles: { uses: ['elements', 'elements/*', 'src', ...packages, ...engine], entry: true },
};

/** The folder of a file. A feature's files count as one folder: `features/edit.ts`, `edit.part.ts` and `edit/*`. */
export const folderOf = (file) => /^elements\/grid\/features\/[^./]+/.exec(file)?.[0] ?? file.replace(/\/[^/]*$/, '');

const withAnyName = (folder) => folder.replace(/[^/]+$/, '*');

/** What the layout says of a folder, or undefined if it is not in the layout. */
export const rulesOf = (folder) => layout[folder] ?? layout[withAnyName(folder)];

export const isAmong = (folder, names = []) => names.includes(folder) || names.includes(withAnyName(folder));
