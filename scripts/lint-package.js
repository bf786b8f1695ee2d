// Packs what is in dist/ once, and has publint and attw look at it as users will get it.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { npm } from './lib/npm.js';
import { moduleEntries } from './lib/project.js';

const folder = mkdtempSync(join(tmpdir(), 'bindwell-pack-'));
try {
  npm(['pack', '--ignore-scripts', '--silent', '--pack-destination', folder]);
  const tarball = join(folder, readdirSync(folder)[0]);
  const entries = [...moduleEntries().keys()].map((name) => name.replace('bindwell', '.'));
  npm(['exec', '--no', '--', 'publint', 'run', tarball, '--strict']);
  npm([
    'exec',
    '--no',
    '--',
    'attw',
    tarball,
    '--profile',
    'esm-only',
    '--format',
    'ascii',
    '--entrypoints',
    ...entries,
  ]);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true });
}
