import { existsSync, readFileSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { papaCore } from './scripts/build/papa-core.js';
import {
  litWithoutDom,
  minifyLiterals,
  plainDeclarations,
  reusePrivateNames,
  terser,
  typescript,
  virtualModule,
} from './scripts/build/plugins.js';
import { classicScripts, moduleEntries, root } from './scripts/lib/project.js';
import { classicEntry } from './scripts/lib/source.js';

const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const dist = join(root, 'dist');

function onwarn(warning) {
  // An import that cannot be resolved would otherwise be left for the user's page to trip over.
  if (['UNRESOLVED_IMPORT', 'MISSING_EXPORT'].includes(warning.code)) throw new Error(warning.message);
  if (warning.code !== 'CIRCULAR_DEPENDENCY') console.warn(warning.message);
}

/** Papa Parse has no ES module, so its core is made into one and shipped, and our modules load with no bundler. */
const isShipped = (id) => /^[.\0]|^papaparse$/.test(id) || isAbsolute(id);

/** npm leaves a folder called node_modules out of a package. */
const fileNameOf = ({ name }) => `${name.replace(/^.*node_modules\/.*\//, 'vendor/')}.js`;

/** One output module for each source module, so that users' bundlers can drop whole files. */
export const modules = {
  input: [...moduleEntries().values(), 'src/check/cli.ts'].map((file) => join(root, file)).filter(existsSync),
  external: (id) => !isShipped(id),
  plugins: [typescript(), papaCore()],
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
    papaCore(),
    nodeResolve({ browser: true, exportConditions: ['production'] }),
    plainDeclarations(),
    reusePrivateNames(),
    terser(`/*! Bindwell ${version} | MIT | Bundled code: third-party-licenses.txt */`),
  ],
  onwarn,
  output: {
    file: join(dist, name),
    format: 'iife',
    sourcemap: true,
    freeze: false,
    generatedCode: { preset: 'es2015', symbols: false },
  },
}));

export default [modules, ...scripts];
