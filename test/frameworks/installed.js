// Installs the packed package in this folder, beside the frameworks, as a user's project would have it.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { install, lockedIn, onceInRun, sharedTarball } from '../package/pack.js';

export const folder = fileURLToPath(new URL('.', import.meta.url));
export const program = (name) => join(folder, 'node_modules/.bin', name);

/**
 * This folder's lockfile lacks the package's dependencies, so npm would ask the registry for them. They are therefore
 * installed elsewhere and copied, as npm would lay them out: what this folder has in the same version is shared.
 */
async function copyInstalled(project) {
  await install(project, await sharedTarball());
  const target = join(folder, 'node_modules/bindwell');
  const ours = lockedIn(folder);
  rmSync(target, { recursive: true, force: true });
  for (const [path, { version }] of Object.entries(lockedIn(project))) {
    const isShared = ours[path]?.version === version;
    if (path === '' || isShared) continue;
    cpSync(join(project, path), path === 'node_modules/bindwell' ? target : join(target, path), { recursive: true });
  }
  return target;
}

export const installPackage = () => onceInRun('beside-frameworks', copyInstalled);
