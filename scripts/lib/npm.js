// Runs npm. Uses only Node itself, so that it works before `npm ci`.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './project.js';
import { runInView } from './run.js';

export function npm(args, cwd = root) {
  const succeeded = runInView('npm', args, { cwd, shell: process.platform === 'win32' });
  if (!succeeded) throw new Error(`"npm ${args.join(' ')}" failed.`);
}

const lockedPackages = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {});

/** Runs `npm ci` in a folder unless what its lockfile names is already installed. */
export function ensureInstalled(folder = root) {
  const installed = lockedPackages(join(folder, 'node_modules/.package-lock.json'));
  const locked = Object.entries(lockedPackages(join(folder, 'package-lock.json')));
  const isCurrent = ([path, wanted]) =>
    !path.includes('node_modules') || wanted.optional || installed[path]?.version === wanted.version;
  if (!locked.length || !locked.every(isCurrent)) npm(['ci', '--include=dev', '--ignore-scripts'], folder);
}
