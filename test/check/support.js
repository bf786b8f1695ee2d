// The checker is tested as users have it: installed from the tarball, outside the checkout, with no link back to it.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/lib/project.js';
import { install, onceInRun, sharedTarball } from '../package/pack.js';
import { createProjectIn, reportOf, runNode } from './projects.js';

/** The folder of each TypeScript, by major version. */
export const compilers = {
  5: join(root, 'test/check/node_modules/typescript-5'),
  6: join(root, 'node_modules/typescript'),
  7: join(root, 'test/check/node_modules/typescript-7'),
};

/** Other people's packages that the view models import, each with the folder that has it installed. */
const libraries = {
  dayjs: '.',
  'decimal.js': '.',
  'temporal-polyfill': '.',
  'temporal-spec': '.',
  '@types/luxon': 'test/check',
};

const installed = await onceInRun('installed', async (folder) => {
  await install(folder, await sharedTarball());
  for (const [name, home] of Object.entries(libraries)) {
    cpSync(join(root, home, 'node_modules', name), join(folder, 'node_modules', name), { recursive: true });
  }
  return folder;
});

/** A project that has the package installed, and no TypeScript. */
export const createProject = (files) => createProjectIn(installed, files);

/** A project that has nothing installed, as when the command comes through npx. */
export const createBareProject = (files) => createProjectIn(process.env.BINDWELL_RUN_FOLDER, files);

export const bindwell = (cwd, ...args) =>
  runNode(cwd, join(installed, 'node_modules/bindwell/dist/src/check/cli.js'), ...args);

/** Runs the check, and gives its JSON report. */
export const report = (cwd, ...args) => reportOf(bindwell(cwd, 'check', '--format', 'json', ...args));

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
