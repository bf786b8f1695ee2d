// Makes projects for the checker, and runs it on them.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** A new folder in `parent` that holds these files. Its name has a space. */
export function createProjectIn(parent, files) {
  const folder = mkdtempSync(join(parent, 'my app-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export const runNode = (cwd, ...args) =>
  new Promise((resolve) => {
    execFile(process.execPath, args, { cwd, maxBuffer: Infinity }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });

/** The JSON report of a check that is running. */
export async function reportOf(running) {
  const { status, stdout, stderr } = await running;
  if (status === 2) throw new Error(stderr);
  return { status, ...JSON.parse(stdout) };
}
