// Writes dist/: ES modules, their declarations, the classic scripts, and the modules for browsers.
import { execFile } from 'node:child_process';
import { rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { rollup } from 'rollup';
import { modules } from '../rollup.config.js';
import { buildBrowserModules, checkBudgets } from './build/browser.js';
import { buildClassic } from './build/classic.js';
import { editorData } from './build/editor-data.js';
import { thirdPartyLicenses } from './build/licenses.js';
import { classicScripts, root } from './lib/project.js';

async function writeDeclarations() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  await promisify(execFile)(process.execPath, [tsc, '--project', 'tsconfig.build.json'], { cwd: root });
}

async function writeCode() {
  const bundle = await rollup(modules);
  await bundle.write(modules.output);
  await bundle.close();

  const bundled = [];
  for (const script of classicScripts) bundled.push(...(await buildClassic(script, 'write')).chunk.moduleIds);
  await writeFile(join(root, 'dist/third-party-licenses.txt'), thirdPartyLicenses(bundled));
  for (const [name, data] of Object.entries(editorData()))
    await writeFile(join(root, 'dist', name), JSON.stringify(data));
  checkBudgets(await buildBrowserModules('write'));
}

await rm(join(root, 'dist'), { recursive: true, force: true });
for (const { reason } of await Promise.allSettled([writeDeclarations(), writeCode()])) {
  if (!reason) continue;
  console.error([reason.message, reason.stdout, reason.frame].filter(Boolean).join('\n'));
  process.exitCode = 1;
}
