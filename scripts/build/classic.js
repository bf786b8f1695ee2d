// Builds and measures a classic script.
import { gzipSync } from 'node:zlib';
import { rollup } from 'rollup';
import { scripts } from '../../rollup.config.js';
import { classicScripts } from '../lib/project.js';

export const bytes = (count) => Math.round(count).toLocaleString('en');

/** `method` is Rollup's "write" or "generate". Prints the size. */
export async function buildClassic(script, method) {
  const config = scripts[classicScripts.indexOf(script)];
  const bundle = await rollup(config);
  const {
    output: [chunk],
  } = await bundle[method](config.output);
  await bundle.close();

  const gzipped = gzipSync(chunk.code, { level: 9 }).length;
  console.log(`dist/${script.name}: ${bytes(gzipped)} bytes gzipped`);
  return { chunk, gzipped };
}
