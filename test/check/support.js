import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after } from 'node:test';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/lib/project.js';
import { testsUseBuild } from '../../scripts/lib/source.js';

/** The folder of each TypeScript, by major version. */
export const compilers = {
  5: join(root, 'test/check/node_modules/typescript-5'),
  6: join(root, 'node_modules/typescript'),
  7: join(root, 'test/check/node_modules/typescript-7'),
};

const command = testsUseBuild()
  ? [join(root, 'dist/src/check/cli.js')]
  : ['--import', pathToFileURL(join(root, 'scripts/runner/register-source.js')).href, join(root, 'src/check/cli.ts')];

const scratch = mkdtempSync(join(tmpdir(), 'bindwell-check-test-'));
after(() => rmSync(scratch, { recursive: true, force: true }));

/** A new folder, outside the checkout, that holds these files. Its name has a space. */
export function createProject(files) {
  const folder = mkdtempSync(join(scratch, 'my app-'));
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

export const bindwell = (cwd, ...args) => runNode(cwd, ...command, ...args);

/** Runs the check, and gives its JSON report. */
export async function report(cwd, ...args) {
  const { status, stdout, stderr } = await bindwell(cwd, 'check', '--format', 'json', ...args);
  if (status === 2) throw new Error(stderr);
  return { status, ...JSON.parse(stdout) };
}

export const describeFault = ({ line, column, code, suggestion }) =>
  `${line}:${column} ${code}${suggestion ? ` ${suggestion}` : ''}`;

/** In `marked`, `«code»` or `«code suggestion»` stands right before each fault. */
export function plant(marked) {
  const expected = [];
  let html = '';
  for (const [index, piece] of marked.split(/[«»]/).entries()) {
    const lines = html.replace(/^\uFEFF/, '').split(/\r\n?|\n/);
    if (index % 2) expected.push(`${lines.length}:${lines.at(-1).length + 1} ${piece}`);
    else html += piece;
  }
  return { html, expected };
}
