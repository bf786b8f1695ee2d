// Which modules of dist/browser/ share a file. Left to itself, Rollup makes a file for each set of users, and so many
// small files compress badly.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { findFiles, root } from '../lib/project.js';

const element = (name) => `elements/${name}/index.ts`;

/** Pages with no element use these too, and must not get Lit with them. */
const SHARED_WIDELY = /src[\\/](store|values|binding)[\\/]/;

/**
 * A module goes to the first chunk that wants it: `anyOf` takes what one of these files imports, and `allOf` what
 * they all do. `within` and `but` narrow that by path. Rollup places the rest.
 */
const chunks = {
  core: { anyOf: ['bundles/browser/auto.ts'] },
  base: { allOf: ['checkbox', 'list'].map(element), but: SHARED_WIDELY },
  items: { allOf: ['list', 'grid', 'tree', 'tabs', 'gallery'].map(element), but: SHARED_WIDELY },
  guard: { anyOf: ['src/binding/submit-guard.ts'] },
  digits: { anyOf: ['src/values/digits.ts'] },
  numbers: { anyOf: ['src/expression/number-readers.ts'] },
  'date-values': { anyOf: ['src/values/date-values.ts'] },
  dates: { anyOf: ['src/expression/date-converters.ts', 'src/binding/value-inputs.ts'] },
  // Apart from the file that defines its tags. Older browsers try that one again under another address, and the grid's
  // parts could then not import it.
  'grid-core': { anyOf: ['elements/grid/grid.ts', 'elements/grid/column.ts'], within: /elements[\\/]grid[\\/]/ },
};

/** A file and all that it imports at once. */
function importsOf(file, getModuleInfo) {
  const ids = new Set([join(root, file)]);
  for (const id of ids) for (const imported of getModuleInfo(id).importedIds) ids.add(imported);
  return ids;
}

/** Rollup's `manualChunks`. */
export function chunkOf(id, { getModuleInfo }) {
  if (getModuleInfo(id).isEntry) return undefined;
  const imports = (file) => importsOf(file, getModuleInfo).has(id);
  const wants = ({ anyOf, allOf, but, within = /./ }) =>
    within.test(id) && !but?.test(id) && (anyOf?.some(imports) ?? allOf.every(imports));
  return Object.keys(chunks).find((name) => wants(chunks[name]));
}

/** Each build has a folder of its own, so that a browser's cache never mixes the chunks of two. */
function chunkFolder() {
  const sources = ['src', 'elements', 'bundles', 'scripts/build'].flatMap((folder) => findFiles(folder, ''));
  const hash = createHash('sha256');
  for (const file of [...sources, 'rollup.config.js', 'package-lock.json']) hash.update(readFileSync(join(root, file)));
  return `chunks-${hash.digest('hex').slice(0, 8)}`;
}

/** Rollup's `chunkFileNames`. A chunk that would be called "index" gets the name of its source's folder. */
export function chunkFileNames() {
  const folder = chunkFolder();
  return ({ name, moduleIds }) => `${folder}/${name === 'index' ? basename(dirname(moduleIds.at(-1))) : name}.js`;
}
