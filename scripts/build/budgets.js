// How much a page may download through dist/browser/auto.js, in gzipped bytes. test/loader/ opens such pages in a
// browser, to see that they ask for no more than `needs` says.
import { join } from 'node:path';
import { root } from '../lib/project.js';

export const budgets = [
  { name: 'bindings and templates', limit: 33_000, needs: [] },
  { name: 'a list', limit: 62_000, needs: ['elements/list/list.ts'] },
  { name: 'a long grid', limit: 95_000, needs: ['elements/grid/index.ts', 'src/items/window/measured-window.ts'] },
];

/** The chunks that a page gets when it needs the loader and these source files. */
export function downloadOf(needs, chunks) {
  const holderOf = (file) => {
    const holder = chunks.find(({ moduleIds }) => moduleIds.includes(join(root, file)));
    if (!holder) throw new Error(`A budget names ${file}, which is in no file of dist/browser/.`);
    return holder;
  };
  const download = new Set(['bundles/browser/auto.ts', ...needs].map(holderOf));
  for (const { imports } of download) {
    for (const name of imports) download.add(chunks.find(({ fileName }) => fileName === name));
  }
  return [...download];
}
