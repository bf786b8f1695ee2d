// Packs and installs the package, with no need of the network.
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/lib/project.js';
import { testsUseBuild } from '../../scripts/lib/source.js';
import { outputOf, run } from '../support/child.js';

/** The packages of a folder's lockfile, by path. */
export const lockedIn = (folder) => JSON.parse(readFileSync(join(folder, 'package-lock.json'), 'utf8')).packages;

/** A copy of the checkout's files, so that packing never rebuilds dist/ under other tests. */
export function copyCheckout(folder) {
  const filter = (path) => !/^(\.git|coverage|dist|site|test)$|node_modules$/.test(path.slice(root.length));
  cpSync(root, folder, { recursive: true, filter });
  return folder;
}

/** Gives the path of a tarball in `folder`. It is made of dist/ where the test command has just built that. */
async function pack(folder) {
  copyCheckout(folder);
  if (testsUseBuild()) {
    cpSync(join(root, 'dist'), join(folder, 'dist'), { recursive: true });
    // Packing runs the prepare script, which would build everything again.
    await run(folder, 'npm', 'pkg', 'delete', 'scripts.prepare');
  } else {
    symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  }
  return join(folder, (await run(folder, 'npm', 'pack', '--silent')).trim().split('\n').at(-1));
}

/**
 * Makes a project in `folder`, and has npm install `source` and the packages named in `beside` there.
 * `fields` go into the project's package.json.
 *
 * To choose a version, npm asks the registry for more than `npm ci` has cached. So the project starts with the
 * checkout's lockfile, which leaves nothing to choose. npm drops from it whatever `source` does not depend on.
 */
export async function install(folder, source, { beside = [], fields } = {}) {
  const locked = lockedIn(root);
  const dependencies = Object.fromEntries(beside.map((name) => [name, locked[`node_modules/${name}`].version]));
  const write = (name, data) => writeFileSync(join(folder, name), JSON.stringify(data));
  mkdirSync(folder, { recursive: true });
  write('package.json', { private: true, dependencies, ...fields });
  write('package-lock.json', { lockfileVersion: 3, packages: { ...locked, '': { dependencies } } });
  // npm looks up every peer in the registry, even an optional or a locked one, unless told to leave peers alone.
  const options = ['--prefer-offline', '--legacy-peer-deps', '--no-audit', '--no-fund', '--no-update-notifier'];
  // From a git address, npm first installs the dev dependencies and builds.
  await outputOf(folder, ['npm', 'install', ...options, '--loglevel=http', source], { seconds: 600 });
  return folder;
}

/** The path that `make` gives when it is handed a new folder. It is made once in a run of the test command. */
export async function onceInRun(name, make) {
  const { BINDWELL_RUN_FOLDER: runFolder } = process.env;
  if (!runFolder) throw new Error('Run this file with "npm test --", which cleans up after it.');
  // The test files run one after another, so no two make the same thing at once.
  const note = join(runFolder, `${name}.txt`);
  if (!existsSync(note)) writeFileSync(note, await make(mkdtempSync(join(runFolder, `${name}-`))));
  return readFileSync(note, 'utf8');
}

export const sharedTarball = () => onceInRun('packed', pack);
