// Builds, unless neither dist/ nor what it is made from has changed since this script last built it.
// npm runs the prepare script twice to install from a git address: once after the dev dependencies, and once to pack.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findFiles, root } from './lib/project.js';
import { runInView } from './lib/run.js';

const stamp = join(root, 'node_modules/.cache/bindwell/prepared');

function fingerprint() {
  const settings = readdirSync(root).filter((name) => /\.(js|json)$/.test(name));
  const files = ['src', 'elements', 'bundles', 'scripts', 'dist'].flatMap((folder) => findFiles(folder, ''));
  const hash = createHash('sha256');
  for (const file of [...settings, ...files]) hash.update(`\0${file}\0`).update(readFileSync(join(root, file)));
  return hash.digest('hex');
}

const isCurrent = existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprint();
if (!isCurrent) {
  if (!runInView(process.execPath, [join(root, 'scripts/build.js')], { cwd: root })) process.exit(1);
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, fingerprint());
}
