// Installs the packed package in this folder, beside the frameworks, as a user's project would have it.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { pack, run } from '../package/pack.js';

export const folder = fileURLToPath(new URL('.', import.meta.url));
export const program = (name) => join(folder, 'node_modules/.bin', name);

export async function installPackage() {
  const scratch = mkdtempSync(join(tmpdir(), 'bindwell-frameworks-'));
  try {
    await run(folder, 'npm', 'install', '--no-save', '--prefer-offline', '--ignore-scripts', await pack(scratch));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
