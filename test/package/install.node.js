// The package as users get it: installed in an empty folder outside the checkout.
import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { moduleEntries, root } from '../../scripts/lib/project.js';
import { pages, parsePage } from '../docs/manual.js';
import { run } from '../support/child.js';
import { firstPage, useFirstPage } from './first-page.js';
import { copyCheckout, install, sharedTarball } from './pack.js';

const scratch = mkdtempSync(join(tmpdir(), 'bindwell-install-'));
const entries = [...moduleEntries().keys()];
const elementEntries = entries.filter((name) => name.startsWith('bindwell/elements/'));

const evaluate = async (cwd, code) =>
  JSON.parse(await run(cwd, process.execPath, '--input-type=module', '--eval', code));

async function gitAddress() {
  const folder = copyCheckout(join(scratch, 'repository'));
  const git = (...args) => run(folder, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args);
  await git('init');
  await git('add', '.');
  await git('commit', '--no-gpg-sign', '--no-verify', '--message', 'Copy');
  return `git+${pathToFileURL(folder)}`;
}

/** What a user's bundler makes of this code: the text, and the files that went into it. */
async function bundle(folder, contents) {
  const options = { bundle: true, minify: true, write: false, metafile: true, absWorkingDir: folder };
  const { outputFiles, metafile } = await build({ ...options, stdin: { contents, resolveDir: folder } });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  return { text: outputFiles[0].text, files: inputs.filter(([, input]) => input.bytesInOutput).map(([file]) => file) };
}

function itWorksWhenInstalled(folder, source) {
  const project = { beside: ['react', 'react-dom', '@types/react'], fields: { type: 'module' } };
  before(async () => install(folder, await source(), project));

  it('has its dependencies and peers in versions that it accepts, and nothing else', async () => {
    const { dependencies, problems } = JSON.parse(await run(folder, 'npm', 'ls', '--all', '--json'));
    assert.equal(problems, undefined);
    assert.deepEqual(Object.keys(dependencies), ['@types/react', 'bindwell', 'react-dom', 'react']);
    assert.equal(existsSync(join(folder, 'node_modules/typescript')), false);
  });

  it('serves the first page', async (t) => {
    const script = readFileSync(join(folder, 'node_modules/bindwell/dist/bindwell.js'));
    await useFirstPage(t, { folder, routes: { '/': firstPage, '/bindwell.js': script } });
  });

  it('imports every entry in bare Node, each by itself', async () => {
    for (const name of entries) {
      const exported = await evaluate(folder, `console.log(Object.keys(await import('${name}')).length)`);
      assert.ok(exported > 0, `${name} exports nothing`);
    }
  });

  it('runs a view model in bare Node, from the module and from each classic script', async () => {
    const imports = [
      "import * as Bindwell from 'bindwell'",
      "import 'bindwell/dist/bindwell.core.js'",
      "import 'bindwell/dist/bindwell.js'",
    ];
    for (const statement of imports) {
      const seen = await evaluate(
        folder,
        `${statement};
        const counter = Bindwell.observable(new (class { count = 1; })());
        const seen = [];
        Bindwell.effect(() => { seen.push(counter.count); });
        counter.count++;
        await Bindwell.settled();
        console.log(JSON.stringify(seen));`,
      );
      assert.deepEqual(seen, [1, 2], statement);
    }
  });
}

after(() => rmSync(scratch, { recursive: true, force: true }));

describe('installed from a git address', () => itWorksWhenInstalled(join(scratch, 'from-git'), gitAddress));

describe('installed from npm pack', () => {
  const folder = join(scratch, 'from-pack');
  const installed = join(folder, 'node_modules/bindwell');
  itWorksWhenInstalled(folder, sharedTarball);

  it('holds the build, the manifest, the manual and the licences, and no source or tests', () => {
    const files = readdirSync(installed).filter((file) => !['README.md', 'node_modules'].includes(file));
    assert.deepEqual(files.sort(), ['LICENSE', 'custom-elements.json', 'dist', 'docs', 'package.json']);
    assert.match(readFileSync(join(installed, 'dist/third-party-licenses.txt'), 'utf8'), /^lit-html \d/m);
  });

  it('holds every page of the manual, and every file that a page links to', () => {
    const broken = pages.flatMap(({ file }) =>
      parsePage(file, readFileSync(join(installed, file), 'utf8'))
        .links.filter((link) => !URL.canParse(link))
        .filter((link) => !existsSync(join(installed, dirname(file), decodeURIComponent(link.split('#')[0]))))
        .map((link) => `${file}: ${link}`),
    );
    assert.deepEqual(broken, []);
  });

  it('has every element in the manifest, in a module that exists', () => {
    const { modules } = JSON.parse(readFileSync(join(installed, 'custom-elements.json'), 'utf8'));
    const tags = modules.flatMap(({ declarations }) => declarations.map(({ tagName }) => tagName));
    const expected = elementEntries.map((name) => name.replace('bindwell/elements/', 'bw-'));
    assert.deepEqual(
      expected.filter((tag) => !tags.includes(tag)),
      [],
    );
    assert.deepEqual(
      modules.map(({ path }) => path).filter((path) => !existsSync(join(installed, path))),
      [],
    );
  });

  it('exports from bindwell/elements whatever the single elements export', async () => {
    const missing = await evaluate(
      folder,
      `
      const all = await import('bindwell/elements');
      const singles = await Promise.all(${JSON.stringify(elementEntries)}.map((name) => import(name)));
      const exported = singles.flatMap(Object.entries);
      console.log(JSON.stringify(exported.filter(([name, value]) => all[name] !== value).map(([name]) => name)));`,
    );
    assert.deepEqual(missing, []);
  });

  it('keeps its inner modules private', async () => {
    await assert.rejects(
      evaluate(folder, "await import('bindwell/dist/src/core.js')"),
      /ERR_PACKAGE_PATH_NOT_EXPORTED/,
    );
  });

  it("has declarations that pass a strict check without Node's types", async () => {
    const imports = entries.map((name, index) => `export * as entry${index} from '${name}';`);
    writeFileSync(
      join(folder, 'use.ts'),
      `${imports.join('\n')}
      import { observable } from 'bindwell';
      // @ts-expect-error A count is a number.
      export const text: string = observable({ count: 1 }).count;`,
    );
    const options = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022', 'use.ts'];
    assert.equal(await run(folder, process.execPath, join(root, 'node_modules/typescript/bin/tsc'), ...options), '');
  });

  it('gives a bundle that imports observable only the store', async () => {
    const { files } = await bundle(folder, "import { observable } from 'bindwell'; console.log(observable({}));");
    assert.ok(files.some((file) => file.includes('/src/store/')));
    assert.deepEqual(
      files.filter((file) => !/\/src\/store\/|alien-signals|<stdin>/.test(file)),
      [],
    );
  });

  it('runs the first page from a bundle that imports just its two elements', async (t) => {
    const { text } = await bundle(folder, "import 'bindwell/elements/scope'; import 'bindwell/elements/list';");
    await useFirstPage(t, { folder, routes: { '/': firstPage, '/bindwell.js': text } });
  });
});
