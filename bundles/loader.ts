// Fetches each element when its tag appears, and gives `<bw-scope>` the file loader and storage when it asks.
import { scopeExtensions } from '../elements/scope/extensions.js';
import { fileLoader } from '../src/files/loader.js';
import { onDemand } from '../src/store/on-demand.js';
import { loadTagsOnSight } from '../src/template/tag-loader.js';

const grid = onDemand(() => import('../elements/grid/index.js'));
const storage = onDemand(() => import('../src/storage/persist.js'));

// A classic script on the same page may have brought these along already.
const extensions = scopeExtensions();
extensions.load ??= async (address, options) => (await fileLoader.load()).load(address, options);
if (!extensions.persist) {
  extensions.storage = storage;
  extensions.persist = async (target, options) => (await storage.load()).persist(target, options);
}

loadTagsOnSight({
  'bw-canvas': onDemand(() => import('../elements/canvas/index.js')),
  'bw-checkbox': onDemand(() => import('../elements/checkbox/index.js')),
  'bw-column': grid,
  'bw-combobox': onDemand(() => import('../elements/combobox/index.js')),
  'bw-content': onDemand(() => import('../elements/content/index.js')),
  'bw-define': onDemand(() => import('../elements/define/index.js')),
  'bw-gallery': onDemand(() => import('../elements/gallery/index.js')),
  'bw-grid': grid,
  'bw-list': onDemand(() => import('../elements/list/index.js')),
  'bw-slider': onDemand(() => import('../elements/slider/index.js')),
  'bw-switch': onDemand(() => import('../elements/switch/index.js')),
  'bw-tabs': onDemand(() => import('../elements/tabs/index.js')),
  'bw-toolbar': onDemand(() => import('../elements/toolbar/index.js')),
  'bw-tree': onDemand(() => import('../elements/tree/index.js')),
});
