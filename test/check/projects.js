// Makes projects for the checker, and runs it on them.
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { execute } from '../support/child.js';

/** A new folder in `parent` that holds these files. Its name has a space. */
export function createProjectIn(parent, files) {
  const folder = mkdtempSync(join(parent, 'my app-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export const runNode = (cwd, ...args) => execute(cwd, [process.execPath, ...args]);

/** The JSON report of a check that is running. */
export async function reportOf(running) {
  const { status, stdout, stderr } = await running;
  if (status === 2) throw new Error(stderr);
  return { status, ...JSON.parse(stdout) };
}
