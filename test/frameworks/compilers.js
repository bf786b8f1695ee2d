// Builds each app with its framework's own compiler. esbuild only joins the results, in development mode, for the warnings.
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { run } from '../support/child.js';
import { folder, program } from './installed.js';

const loading = (filter, compile) => ({
  name: String(filter),
  setup: (bundler) =>
    bundler.onLoad({ filter }, async ({ path }) => ({ contents: await compile(await readFile(path, 'utf8'), path) })),
});

const vue = loading(/\.vue$/, async (source, filename) => {
  const { compileScript, parse } = await import('vue/compiler-sfc');
  const compilerOptions = { isCustomElement: (tag) => tag.startsWith('bw-') };
  const { descriptor, errors } = parse(source, { filename, templateParseOptions: compilerOptions });
  if (errors.length) throw errors[0];
  return compileScript(descriptor, { id: filename, inlineTemplate: true, templateOptions: { compilerOptions } })
    .content;
});

const svelte = loading(/\.svelte$/, async (source, filename) => {
  const { compile } = await import('svelte/compiler');
  const { js, warnings } = compile(source, { filename, dev: true });
  if (warnings.length) throw new Error(warnings.map(({ message }) => message).join('\n'));
  return js.code;
});

/** Angular's packages are half compiled, and its linker does the rest. */
const angularLinker = loading(/@angular[\\/].*\.mjs$/, async (source, filename) => {
  const { needsLinking } = await import('@angular/compiler-cli/linker');
  if (!needsLinking(filename, source)) return source;
  const { transformAsync } = await import('@babel/core');
  const { default: linker } = await import('@angular/compiler-cli/linker/babel');
  const options = { filename, plugins: [linker], configFile: false, babelrc: false, compact: false };
  return (await transformAsync(source, { ...options, inputSourceMap: false })).code;
});

export async function bundle(entry, options) {
  const { outputFiles } = await build({
    entryPoints: [resolve(folder, entry)],
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    write: false,
    logLevel: 'silent',
    ...options,
  });
  return outputFiles[0].text;
}

const vueFlags = {
  __VUE_OPTIONS_API__: 'false',
  __VUE_PROD_DEVTOOLS__: 'false',
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
};

/** Each gives the text of its app's bundle. */
export const compilers = {
  React: () => bundle('react/main.tsx'),
  Vue: () => bundle('vue/main.js', { plugins: [vue], define: vueFlags }),
  Svelte: () => bundle('svelte/main.js', { plugins: [svelte] }),
  async Angular() {
    await run(folder, program('ngc'), '--project', 'angular');
    return bundle('node_modules/.cache/ngc/angular/main.js', { plugins: [angularLinker] });
  },
  Lit: () => bundle('lit/main.js'),
};
