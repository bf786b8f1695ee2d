// Which modules of dist/browser/ share a file. Left to itself, Rollup makes a file for each set of users, and so many
// small files compress badly.
import { join } from 'node:path';
import { root } from '../lib/project.js';

const element = (name) => `elements/${name}/index.ts`;

/**
 * A module goes to the first chunk that wants it: `anyOf` takes what one of these files imports, and `allOf` what
 * they all do. Rollup places the rest.
 */
const chunks = {
  core: { anyOf: ['bundles/browser/auto.ts'] },
  base: { allOf: ['checkbox', 'list'].map(element) },
  items: { allOf: ['list', 'grid', 'tree', 'tabs', 'gallery'].map(element) },
  numbers: { anyOf: ['src/expression/number-readers.ts'] },
  dates: { anyOf: ['src/expression/date-converters.ts', 'src/binding/value-inputs.ts'] },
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
  const wants = ({ anyOf, allOf }) => anyOf?.some(imports) ?? allOf.every(imports);
  return Object.keys(chunks).find((name) => wants(chunks[name]));
}
