// The demo site: demo/, plus the scripts, data and libraries that its pages name.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { readBrowserModule } from './browser-modules.js';
import { classicScripts, findFiles, root } from './project.js';
import { readInside } from './server.js';
import { readClassicScript, target } from './source.js';

const modules = join(root, 'node_modules');

/** Short names under vendor/ for whole libraries. Each is one ES module. */
const vendorModules = { 'zod.js': 'zod', 'valibot.js': 'valibot' };

/** Short names under vendor/ for files that are served as they are. */
const vendorFiles = {
  'bootstrap.css': 'bootstrap/dist/css/bootstrap.min.css',
  'htmx.js': 'htmx.org/dist/htmx.min.js',
  'turbo.js': '@hotwired/turbo/dist/turbo.es2017-umd.js',
};

async function readVendor(name) {
  if (Object.hasOwn(vendorFiles, name)) return readInside(modules, vendorFiles[name]);
  if (!Object.hasOwn(vendorModules, name)) return undefined;
  const options = { bundle: true, minify: true, format: 'esm', target, write: false, absWorkingDir: root };
  return (await build({ ...options, entryPoints: [vendorModules[name]] })).outputFiles[0].text;
}

const readData = (name) =>
  readInside(join(modules, name === 'countries.json' ? 'world-countries' : 'vega-datasets/data'), name);

/** The package names a flag by its country's code, as in nor.svg, and keeps maps in the same folder. */
const flags = join(modules, 'world-countries/data');
const isFlag = (name) => /^[a-z]{3}\.svg$/.test(name);
const readFlag = (name) => (isFlag(name) ? readInside(flags, name) : undefined);

/** What the site has at an absolute path, or undefined. `built` chooses dist/ over the source for the scripts. */
export async function readDemoFile(path, built) {
  const own = await readInside(join(root, 'demo'), path);
  if (own) return own;
  if (path.startsWith('/data/')) return readData(path.slice('/data/'.length));
  if (path.startsWith('/flags/')) return readFlag(path.slice('/flags/'.length));
  if (path.startsWith('/vendor/')) return readVendor(path.slice('/vendor/'.length));
  const module = /^\/(?:bindwell\/)?browser\/(.*)/.exec(path)?.[1];
  if (module) return readBrowserModule(module, built);
  if (path.endsWith('.js.map')) return built ? readInside(join(root, 'dist'), path) : undefined;
  return readClassicScript(path.slice(1), built);
}

/** Every path of the site. Data and vendor files are those that a page, script or stylesheet names in full. */
export function demoPaths() {
  const own = findFiles('demo', '');
  const named = own
    .filter((file) => /\.(html|js|css)$/.test(file))
    .flatMap((file) => [
      ...readFileSync(join(root, file), 'utf8').matchAll(/["'`(](?:\.+\/)*((?:data|vendor)\/[\w.-]+\.\w+)/g),
    ])
    .map((match) => match[1]);
  const scripts = classicScripts.flatMap(({ name }) => [name, `${name}.map`]);
  const flagFiles = readdirSync(flags)
    .filter(isFlag)
    .map((name) => `flags/${name}`);
  return [...new Set([...own.map((file) => file.slice('demo/'.length)), ...scripts, ...named, ...flagFiles])].map(
    (path) => `/${path}`,
  );
}
