import { dirname, join, parse, resolve } from 'node:path';
import type { Compiler } from './compiler.js';
import { CannotRun } from './fault.js';
import { foldersUpFrom, isFile, readText } from './files.js';
import { kitTypes } from './manifest.js';

/** The user's tsconfig.json, as their compiler reads it. */
export interface Project {
  config: string;
  options: Record<string, unknown>;
  files: string[];
}

type Paths = Record<string, string[]>;

interface ShownConfig {
  compilerOptions?: Record<string, unknown>;
  files?: string[];
  references?: { path: string }[];
}

/** What the generated code relies on. The user's other options stand. */
const FORCED = {
  noEmit: true,
  target: 'es2022',
  module: 'esnext',
  moduleResolution: 'bundler',
  allowImportingTsExtensions: true,
  allowJs: true,
  checkJs: false,
  resolveJsonModule: true,
  allowUmdGlobalAccess: true,
  skipLibCheck: true,
  noErrorTruncation: true,
  // Without these two, conditions narrow less, and an object literal in JavaScript has every name.
  strictNullChecks: true,
  noImplicitAny: true,
  strictFunctionTypes: false,
  exactOptionalPropertyTypes: false,
};

/** Turned off where the user has set them. Some are unknown to older compilers, so none is named otherwise. */
const UNWANTED = `composite incremental tsBuildInfoFile declaration declarationDir declarationMap emitDeclarationOnly
  isolatedDeclarations outDir outFile noCheck noLib noResolve noUnusedLocals listFiles explainFiles traceResolution
  generateTrace`.split(/\s+/);

export const findConfig = (folder: string): string | undefined =>
  foldersUpFrom(folder)
    .flatMap((above) => [join(above, 'tsconfig.json'), join(above, 'jsconfig.json')])
    .find(isFile);

export function readProject(compiler: Compiler, path: string, visited: string[] = []): Project {
  const config = [resolve(path), resolve(path, 'tsconfig.json')].find(isFile);
  if (!config) throw new CannotRun(`There is no tsconfig.json at "${path}".`);
  const folder = dirname(config);
  const text = compiler.run(folder, '--project', config, '--showConfig', '--pretty', 'false');
  // A configuration that matches no file is of no harm here, since the files are ours.
  if (/^error TS1800[23]:.*\s*$/.test(text)) return { config, options: {}, files: [] };
  if (!text.startsWith('{')) throw new CannotRun(`TypeScript could not read ${config}:\n${text.trim()}`);
  const { compilerOptions: options = {}, files = [], references = [] } = JSON.parse(text) as ShownConfig;
  // One that only lists other projects, as Vite's does, stands for the first of them.
  if (!files.length && references.length && !visited.includes(config)) {
    return readProject(compiler, resolve(folder, references[0].path), [...visited, config]);
  }
  return { config, options, files: files.map((file) => resolve(folder, file)) };
}

/**
 * The user's `paths` with the kit's added, so that a view model has the kit's types even where the command runs through
 * npx. Undefined leaves the user's as they are.
 */
function pathsFor(project?: Project): Paths | undefined {
  const kit = {
    bindwell: [kitTypes('src/index')],
    'bindwell/elements': [kitTypes('elements/index')],
    'bindwell/elements/*': [kitTypes('elements/*/index')],
  };
  if (!project?.options.paths) return kit;
  const { paths, baseUrl } = project.options as { paths: Paths; baseUrl?: string };
  // Paths that come through `extends` start at another file's folder, and the compiler does not say which.
  if (baseUrl === undefined && !/^(?:(?!\/\/).)*"paths"\s*:/m.test(readText(project.config))) return;
  const base = resolve(dirname(project.config), baseUrl ?? '.');
  const own = Object.entries(paths).map(([name, places]) => [name, places.map((place) => resolve(base, place))]);
  return { ...kit, ...Object.fromEntries(own) };
}

/** The text of the tsconfig.json that checks these files. */
export function configFor(files: string[], project?: Project): string {
  const { options = {} } = project ?? {};
  const unwanted = Object.keys(options).filter((name) => UNWANTED.includes(name));
  const compilerOptions = {
    ...(project ? {} : { types: [], jsx: 'preserve' }),
    paths: pathsFor(project),
    ...Object.fromEntries(unwanted.map((name) => [name, typeof options[name] === 'boolean' ? false : null])),
    ...FORCED,
    rootDir: parse(files[0]).root,
  };
  return JSON.stringify({ extends: project?.config, compilerOptions, files, include: [] });
}
