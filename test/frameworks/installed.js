// Installs the packed package in this folder, beside the frameworks, as a user's project would have it.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { run, sharedTarball } from '../package/pack.js';

export const folder = fileURLToPath(new URL('.', import.meta.url));
export const program = (name) => join(folder, 'node_modules/.bin', name);

export async function installPackage() {
  await run(folder, 'npm', 'install', '--no-save', '--prefer-offline', '--ignore-scripts', await sharedTarball());
}
