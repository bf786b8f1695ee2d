// Where things are in the checkout. Uses only Node itself, so that it works before `npm ci`.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const classicScripts = [
  { name: 'bindwell.core.js', source: 'bundles/core.ts' },
  { name: 'bindwell.js', source: 'bundles/full.ts' },
];

/** Files under `folder` whose names end in `suffix`, sorted and relative to the root. */
export function findFiles(folder, suffix) {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { withFileTypes: true })
    .flatMap((entry) => {
      const path = `${folder}/${entry.name}`;
      if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : findFiles(path, suffix);
      return entry.name.endsWith(suffix) ? [path] : [];
    })
    .sort();
}

/** The source file of each entry that can be imported, by specifier. */
export function moduleEntries() {
  const entries = new Map([['bindwell', 'src/index.ts']]);
  for (const name of ['testing', 'react']) entries.set(`bindwell/${name}`, `src/${name}/index.ts`);
  for (const file of findFiles('elements', 'index.ts')) {
    const folder = /^(elements(?:\/[^/]+)?)\/index\.ts$/.exec(file)?.[1];
    if (folder) entries.set(`bindwell/${folder}`, file);
  }
  return new Map([...entries].filter(([, file]) => existsSync(join(root, file))));
}
