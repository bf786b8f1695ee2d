// Builds dist/browser/, and holds it to the download budgets.
import { gzipSync } from 'node:zlib';
import { rollup } from 'rollup';
import { browserModules } from '../../rollup.config.js';
import { budgets, downloadOf } from './budgets.js';
import { bytes } from './classic.js';

/** `method` is Rollup's "write" or "generate". Gives the files, each with its `gzipped` size. */
export async function buildBrowserModules(method) {
  const bundle = await rollup(browserModules);
  const { output } = await bundle[method](browserModules.output);
  await bundle.close();
  const chunks = output.filter(({ type }) => type === 'chunk');
  return chunks.map((chunk) => ({ ...chunk, gzipped: gzipSync(chunk.code, { level: 9 }).length }));
}

/** Prints what each page downloads, and throws if that is over its budget. */
export function checkBudgets(chunks, pages = budgets) {
  const faults = [];
  for (const { name, limit, needs } of pages) {
    const files = downloadOf(needs, chunks);
    const size = files.reduce((sum, { gzipped }) => sum + gzipped, 0);
    console.log(`dist/browser/, ${name}: ${bytes(size)} of ${bytes(limit)} bytes gzipped, in ${files.length} files`);
    const sizes = files.map(({ fileName, gzipped }) => `\n  ${fileName}: ${bytes(gzipped)}`).join('');
    if (size > limit) faults.push(`The download for ${name} is ${bytes(size - limit)} bytes over its budget.${sizes}`);
  }
  if (faults.length) throw new Error(faults.join('\n'));
}
