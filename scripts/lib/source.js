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

/** The entry of a classic script. It adds to the global, so a second script never takes away what the first gave. */
export const classicEntry = (source) =>
  `import * as api from ${JSON.stringify(join(root, source))};
  globalThis.Bindwell = Object.assign(globalThis.Bindwell ?? {}, api);`;

/** Whether tests use what `npm run build` wrote. The test command sets this for a full run. */
export const testsUseBuild = () => process.env.BINDWELL_BUILT === '1';

/** The text of the classic script with that file name, or undefined where there is no such script. */
export async function readClassicScript(name, built = testsUseBuild()) {
  const script = classicScripts.find((candidate) => candidate.name === name);
  if (!script) return undefined;
  if (built) return readFile(join(root, 'dist', name), 'utf8');
  // `sideEffects` describes dist/, so it is ignored here. The source is modules, so the script must be strict too.
  const options = {
    banner: { js: "'use strict';" },
    bundle: true,
    format: 'iife',
    target,
    write: false,
    ignoreAnnotations: true,
    logLevel: 'silent',
  };
  const { outputFiles } = await build({
    ...options,
    stdin: { contents: classicEntry(script.source), resolveDir: root },
  });
  return outputFiles[0].text;
}
