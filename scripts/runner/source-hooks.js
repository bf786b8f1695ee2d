// Node module hooks that let *.node.js tests import the package's entries from source, with no build.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { moduleEntries, root } from '../lib/project.js';

const entries = moduleEntries();

export function resolve(specifier, context, next) {
  if (entries.has(specifier))
    return { url: pathToFileURL(join(root, entries.get(specifier))).href, shortCircuit: true };
  if (specifier.startsWith('.') && context.parentURL?.endsWith('.ts')) {
    const typed = new URL(specifier.replace(/\.js$/, '.ts'), context.parentURL);
    if (existsSync(typed)) return { url: typed.href, shortCircuit: true };
  }
  return next(specifier, context);
}

export async function load(url, context, next) {
  if (!url.endsWith('.ts')) return next(url, context);
  const { stripTypes } = await import('../lib/source.js');
  const file = fileURLToPath(url);
  const { code } = await stripTypes(await readFile(file, 'utf8'), file, 'inline');
  return { format: 'module', source: code, shortCircuit: true };
}
