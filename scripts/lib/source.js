// Turns the TypeScript source into JavaScript with esbuild, which is quick enough to do on request.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build, transform } from 'esbuild';
import { classicScripts, root } from './project.js';

export const target = 'es2022';

/** Strips the types from one file. `sourcemap` is esbuild's option. */
export function stripTypes(code, sourcefile, sourcemap) {
  const tsconfigRaw = { compilerOptions: { useDefineForClassFields: true, verbatimModuleSyntax: true } };
  return transform(code, { loader: 'ts', target, sourcefile, sourcemap, tsconfigRaw });
}

/** Whether tests use what `npm run build` wrote. The test command sets this for a full run. */
export const testsUseBuild = () => process.env.BINDWELL_BUILT === '1';

/** The text of the classic script with that file name, or undefined where there is no such script. */
export async function readClassicScript(name, built = testsUseBuild()) {
  const script = classicScripts.find((candidate) => candidate.name === name);
  if (!script) return undefined;
  if (built) return readFile(join(root, 'dist', name), 'utf8');
  const options = { bundle: true, format: 'iife', target, write: false, ignoreAnnotations: true, logLevel: 'silent' };
  const { outputFiles } = await build({ ...options, absWorkingDir: root, entryPoints: [script.source] });
  return outputFiles[0].text;
}
