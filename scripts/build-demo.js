// Writes the demo to site/ as static files, which work under any base path. Needs dist/.
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { demoPaths, readDemoFile } from './lib/demo.js';
import { root } from './lib/project.js';

const site = join(root, 'site');
await rm(site, { recursive: true, force: true });
const paths = demoPaths();
for (const path of paths) {
  const contents = await readDemoFile(path, true);
  if (contents === undefined) throw new Error(`The demo names ${path.slice(1)}, and there is no such file.`);
  await mkdir(dirname(join(site, path)), { recursive: true });
  await writeFile(join(site, path), contents);
}
console.log(`Wrote ${paths.length} files to site/.`);
