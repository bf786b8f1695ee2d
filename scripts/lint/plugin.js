// ESLint rules that hold the source to layout.js.
import { existsSync, readdirSync } from 'node:fs';
import { join, posix, relative, sep } from 'node:path';
import { root } from '../lib/project.js';
import { parseImports, staticImportsOf } from './imports.js';
import { folderOf, isAmong, rulesOf } from './layout.js';

const fileOf = (context) => relative(root, context.filename).replaceAll(sep, '/');

/** A rule that asks `faultOf(file, import)` about each import of a file, and reports the message that it gives. */
const importRule = (description, faultOf) => ({
  meta: { type: 'problem', docs: { description }, schema: [] },
  create: (context) => ({
    Program() {
      const { sourceCode } = context;
      const file = fileOf(context);
      for (const imported of parseImports(file, sourceCode.text)) {
        const message = faultOf(file, imported);
        const [start, end] = imported.range.map((index) => sourceCode.getLocFromIndex(index));
        if (message) context.report({ loc: { start, end }, message });
      }
    },
  }),
});

const knownFolder = {
  meta: { type: 'problem', docs: { description: 'Every folder has a place in the layout.' }, schema: [] },
  create: (context) => ({
    Program() {
      const folder = folderOf(fileOf(context));
      if (rulesOf(folder)) return;
      const message = `Add ${folder} to scripts/lint/layout.js, with the folders that it may import.`;
      context.report({ loc: { line: 1, column: 0 }, message });
    },
  }),
};

function layerFault(file, { specifier, target, kind }) {
  const folder = folderOf(file);
  const rules = rulesOf(folder);
  if (!rules) return undefined;
  if (/^bindwell(\/|$)/.test(specifier)) return 'Import the file that you need, by its relative path.';
  const hasNoLit = rules.lit === false || rules.dom === false;
  if (hasNoLit && /^(@lit(-labs)?|lit(-html|-element)?)(\/|$)/.test(specifier)) return `${folder} uses no Lit.`;
  if (!target) return undefined;
  if (rules.never?.includes(target)) return `${folder} may not import ${target}.`;

  const other = folderOf(target);
  if (other === folder || isAmong(other, rules.uses)) return undefined;
  if (!isAmong(other, rules.types)) return `${folder} may not import ${other}. See scripts/lint/layout.js.`;
  return kind === 'type' ? undefined : `${folder} may import only types from ${other}.`;
}

/** The shortest chain of static imports that leads from one file to another, or undefined if there is none. */
function chainBetween(first, last) {
  const chains = new Map([[first, [first]]]);
  // A Map's iterator also visits what is added on the way, so this searches breadth first.
  for (const [file, chain] of chains) {
    if (file === last) return chain;
    for (const next of staticImportsOf(file)) {
      if (!chains.has(next)) chains.set(next, [...chain, next]);
    }
  }
  return undefined;
}

function cycleFault(file, { target, kind }) {
  const chain = kind === 'static' && target && chainBetween(target, file);
  return chain ? `This import makes a cycle at run time: ${[file, ...chain].join(' → ')}.` : undefined;
}

/** The `*.part.ts` file beside `code` that stands for it, or undefined if there is none. */
function partFor(code) {
  const folder = posix.dirname(code);
  if (code === 'src/store/part.ts' || !existsSync(join(root, folder))) return undefined;
  return readdirSync(join(root, folder))
    .filter((name) => name.endsWith('.part.ts'))
    .map((name) => `${folder}/${name}`)
    .find((part) => staticImportsOf(part).includes(code));
}

function partFault(file, { target, kind }) {
  if (kind !== 'static' || !target || file.endsWith('.part.ts')) return undefined;
  if (posix.dirname(target) === posix.dirname(file) || rulesOf(folderOf(file))?.entry) return undefined;
  const part = partFor(target);
  return part && `Go through ${part}. A direct import makes the loader fetch this code along with ${file}.`;
}

export default {
  meta: { name: 'layout' },
  rules: {
    'known-folder': knownFolder,
    layers: importRule('A folder imports only what the layout allows it.', layerFault),
    'no-cycle': importRule('No file comes to import itself at run time.', cycleFault),
    parts: importRule('Other folders reach the code of a part only through its *.part.ts file.', partFault),
  },
};
