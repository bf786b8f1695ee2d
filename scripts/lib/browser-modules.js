import { join } from 'node:path';
import { root } from './project.js';
import { readInside } from './server.js';

let generated;

/** A file of dist/browser/, or undefined. Unless `built`, it is made from the source, once in a process. */
export async function readBrowserModule(name, built) {
  if (built) return readInside(join(root, 'dist/browser'), name);
  generated ??= import('../build/browser.js').then(({ buildBrowserModules }) => buildBrowserModules('generate'));
  return (await generated).find(({ fileName }) => fileName === name)?.code;
}
