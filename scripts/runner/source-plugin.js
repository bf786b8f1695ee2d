// Lets browser tests import the package's entries straight from the TypeScript source.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, posix } from 'node:path';
import { build } from 'esbuild';
import { moduleEntries, root } from '../lib/project.js';
import { readClassicScript, stripTypes } from '../lib/source.js';

// These ship no ES module, so they are converted on request.
const commonJs = ['papaparse', 'axe-core', 'dayjs', 'react', 'react/jsx-runtime', 'react-dom', 'react-dom/client'];
const convertedPath = '/__converted__/';

/** Bundles them together, so that React and its renderer share one React. */
async function convert(names, folder) {
  const require = createRequire(join(folder, 'package.json'));
  const entry = (name) => {
    const keys = Object.keys(require(name)).filter((key) => /^[a-z_]\w*$/i.test(key) && key !== 'default');
    return `import all from '${name}'; export default all; export const { ${keys.join(', ')} } = all;`;
  };
  const entries = {
    name: 'entries',
    setup(bundler) {
      bundler.onResolve({ filter: /^entry:/ }, ({ path }) => ({ path: path.slice(6), namespace: 'entry' }));
      const load = ({ path }) => ({ contents: entry(path), resolveDir: folder });
      bundler.onLoad({ filter: /./, namespace: 'entry' }, load);
    },
  };
  const { outputFiles } = await build({
    entryPoints: names.map((name) => ({ in: `entry:${name}`, out: name })),
    outdir: join(root, convertedPath),
    bundle: true,
    splitting: true,
    format: 'esm',
    write: false,
    plugins: [entries],
  });
  return outputFiles;
}

/** `packages` is the folder from which React and the other CommonJS packages are looked up. */
export function sourcePlugin(packages = root) {
  const entries = moduleEntries();
  const conversions = new Map();
  const converted = new Map();

  async function serveConverted(path) {
    const file = join(root, path);
    if (!converted.has(file)) {
      const family = path.slice(convertedPath.length).match(/^[a-z]*/)[0];
      const names = commonJs.filter((name) => name.startsWith(family));
      if (!conversions.has(family)) conversions.set(family, convert(names, packages));
      for (const output of await conversions.get(family)) converted.set(output.path, output.text);
    }
    return converted.get(file);
  }

  return {
    name: 'source',
    resolveMimeType: ({ path }) => (path.endsWith('.ts') ? 'js' : undefined),
    resolveImport({ source, context }) {
      if (entries.has(source)) return `/${entries.get(source)}`;
      if (commonJs.includes(source)) return `${convertedPath}${source}.js`;
      if (context.path.startsWith(convertedPath)) return source;
      if (!source.startsWith('.') || !source.endsWith('.js')) return undefined;
      const typed = posix.join(posix.dirname(context.path), source.replace(/js$/, 'ts'));
      return existsSync(join(root, typed)) ? typed : undefined;
    },
    serve: ({ path }) => (path.startsWith(convertedPath) ? serveConverted(path) : undefined),
    async transform({ path, body }) {
      return path.endsWith('.ts') ? (await stripTypes(body, join(root, path), 'inline')).code : undefined;
    },
  };
}

/** Serves /dist/bindwell.js and /dist/bindwell.core.js untouched by the runner's transforms. */
export async function classicScriptMiddleware(context, next) {
  const script = context.path.startsWith('/dist/') && (await readClassicScript(context.path.slice('/dist/'.length)));
  if (!script) return next();
  context.type = 'js';
  context.body = script;
}
