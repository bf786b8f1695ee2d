import { existsSync, readFileSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { chunkFileNames, chunkOf } from './scripts/build/chunks.js';
import { partsOnDemand } from './scripts/build/on-demand.js';
import {
  litWithoutDom,
  minifyLiterals,
  papaParse,
  plainDeclarations,
  reusePrivateNames,
  terser,
  typescript,
  virtualModule,
} from './scripts/build/plugins.js';
import { classicScripts, findFiles, moduleEntries, root } from './scripts/lib/project.js';
import { classicEntry } from './scripts/lib/source.js';

const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const preamble = `/*! Bindwell ${version} | MIT | Bundled code: third-party-licenses.txt */`;
const dist = join(root, 'dist');

function onwarn(warning) {
  // An import that cannot be resolved would otherwise be left for the user's page to trip over.
  if (['UNRESOLVED_IMPORT', 'MISSING_EXPORT'].includes(warning.code)) throw new Error(warning.message);
  if (warning.code !== 'CIRCULAR_DEPENDENCY') console.warn(warning.message);
}

/** Papa Parse has no ES module, so it is made into one and shipped, and our modules load with no bundler. */
const isShipped = (id) => /^[.\0]|^papaparse$/.test(id) || isAbsolute(id);

/** npm leaves a folder called node_modules out of a package. */
const fileNameOf = ({ name }) => `${name.replace(/^.*node_modules\/.*\//, 'vendor/')}.js`;

/** One output module for each source module, so that users' bundlers can drop whole files. */
export const modules = {
  input: [...moduleEntries().values(), 'src/check/cli.ts'].map((file) => join(root, file)).filter(existsSync),
  external: (id) => !isShipped(id),
  plugins: [typescript(), papaParse()],
  onwarn,
  output: {
    dir: dist,
    format: 'es',
    preserveModules: true,
    preserveModulesRoot: root,
    entryFileNames: fileNameOf,
    sourcemap: true,
    // React's server components need the directive, and Rollup would drop it from the source.
    banner: ({ fileName }) => (fileName === 'src/react/index.js' ? "'use client';" : ''),
  },
};

export const scripts = classicScripts.map(({ name, source }) => ({
  input: '\0entry',
  plugins: [
    virtualModule('\0entry', classicEntry(source)),
    typescript(),
    minifyLiterals(),
    litWithoutDom(),
    papaParse(),
    nodeResolve({ browser: true, exportConditions: ['production'] }),
    plainDeclarations(),
    reusePrivateNames(),
    terser({ preamble }),
  ],
  onwarn,
  output: {
    file: join(dist, name),
    format: 'iife',
    inlineDynamicImports: true,
    sourcemap: true,
    freeze: false,
    generatedCode: { preset: 'es2015', symbols: false },
  },
}));

/** Modules that need no import map, and share their chunks. */
export const browserModules = {
  input: findFiles('bundles/browser', '.ts').map((file) => join(root, file)),
  plugins: [
    partsOnDemand(),
    typescript(),
    minifyLiterals(),
    litWithoutDom(),
    papaParse(),
    nodeResolve({ browser: true, exportConditions: ['production'] }),
    plainDeclarations(),
    reusePrivateNames(),
    terser({ preamble, isModule: true }),
  ],
  onwarn,
  output: {
    dir: join(dist, 'browser'),
    format: 'es',
    chunkFileNames: chunkFileNames(),
    manualChunks: chunkOf,
    onlyExplicitManualChunks: true,
    sourcemap: true,
    freeze: false,
    generatedCode: { preset: 'es2015', symbols: false },
  },
};

export default [modules, ...scripts, browserModules];
