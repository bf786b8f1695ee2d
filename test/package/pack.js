// Packs the package, and runs programs as a user's shell would.
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { root } from '../../scripts/lib/project.js';
import { testsUseBuild } from '../../scripts/lib/source.js';

// `npm test` passes its own settings down, and a user's shell has none of them.
const isOurs = (name) => /^(npm_(package|lifecycle|config_local_prefix)|NODE_TEST|GIT_)/.test(name);

export async function run(cwd, program, ...args) {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isOurs(name)));
  try {
    return (await promisify(execFile)(program, args, { cwd, env, maxBuffer: 1 << 26 })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** A copy of the checkout's files, so that packing never rebuilds dist/ under other tests. */
export function copyCheckout(folder) {
  const filter = (path) => !/^(\.git|dist|site|test)$|node_modules$/.test(path.slice(root.length));
  cpSync(root, folder, { recursive: true, filter });
  return folder;
}

/** Gives the path of a tarball in `folder`. It is made of dist/ where the test command has just built that. */
export async function pack(folder, { fromSource = !testsUseBuild() } = {}) {
  copyCheckout(folder);
  if (fromSource) symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  else {
    cpSync(join(root, 'dist'), join(folder, 'dist'), { recursive: true });
    // Or packing would build it again.
    await run(folder, 'npm', 'pkg', 'delete', 'scripts.prepare');
  }
  return join(folder, (await run(folder, 'npm', 'pack', '--silent')).trim().split('\n').at(-1));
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
