// Runs the examples of the README and docs/. "Examples in the manual" in docs/contributing.md has the conventions.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, test } from 'node:test';
import * as api from 'bindwell';
import { build, transformSync } from 'esbuild';
import { parseFragment } from 'parse5';
import { readDemoFile } from '../../scripts/lib/demo.js';
import { moduleEntries, root } from '../../scripts/lib/project.js';
import { testsUseBuild } from '../../scripts/lib/source.js';
import { createProjectIn, reportOf, runNode } from '../check/projects.js';
import { startSite } from '../support/page.js';
import { examplesOf, pages, parsePage } from './manual.js';

const checker = testsUseBuild()
  ? [join(root, 'dist/src/check/cli.js')]
  : ['--import', import.meta.resolve('../../scripts/runner/register-source.js'), join(root, 'src/check/cli.ts')];

/** Built once and then cached by the browser, since every example loads it. */
const cached = (text) => (request, response) => {
  response.writeHead(200, { 'Content-Type': 'text/javascript; charset=utf-8', 'Cache-Control': 'max-age=600' });
  response.end(text);
};

const testing = { entryPoints: [moduleEntries().get('bindwell/testing')], absWorkingDir: root };
const routes = {
  '/bindwell.js': cached(await readDemoFile('/bindwell.js', testsUseBuild())),
  '/api.js': `export const { ${Object.keys(api)} } = Bindwell;`,
  '/testing.js': (await build({ ...testing, bundle: true, format: 'esm', write: false })).outputFiles[0].text,
};
const imports = {
  bindwell: '/api.js',
  'bindwell/testing': '/testing.js',
  valibot: '/vendor/valibot.js',
  zod: '/vendor/zod.js',
};

// Examples have inline scripts, for brevity.
const site = await startSite({ routes, csp: false });
after(() => site.close());
routes['/example.html'] = '<!doctype html>';
const { page, errors } = await site.open('example.html');

function serveExample({ html, scripts }) {
  const tags = scripts.map(({ code }, index) => {
    const name = /^\/\/ ([\w-]+\.js)\n/.exec(code)?.[1] ?? `block-${index}.js`;
    // A module that awaits may still be running when the page has loaded, so each one says when it has ended.
    routes[`/${name}`] = `${code}\n;window.scriptsLeft--;`;
    return html.includes(`"${name}"`) ? '' : `<script type="module" src="${name}"></script>`;
  });
  const code = [html, ...scripts.map((script) => script.code)].join();
  const bringsKit = code.includes('"bindwell.js"') || code.includes('browser/auto.js');
  routes['/example.html'] = `<!doctype html><html lang="en"><meta charset="utf-8">
    <script type="importmap">${JSON.stringify({ imports })}</script>
    <script>window.scriptsLeft = ${scripts.length}; addEventListener('error', () => (scriptsLeft = 0), true);</script>
    ${bringsKit ? '' : '<script src="bindwell.js"></script>'}
    <body>${html}${tags.join('')}`;
}

/** Runs in the page. Markup that nothing binds gives no diagnostic, and so has to be looked for. */
async function findIdleMarkup() {
  while (window.scriptsLeft > 0) await new Promise((resolve) => setTimeout(resolve));
  await new Promise(requestAnimationFrame);
  await (window.Bindwell ?? (await import('/bindwell/browser/auto.js'))).settled();
  return [...document.body.querySelectorAll('*')].flatMap((element) => {
    const name = element.localName;
    if (name.startsWith('bw-') && !customElements.get(name)) return `<${name}> is not defined.`;
    if (name === 'bw-scope') {
      const waits = element.matches('[store], [src]') && element.context == null;
      return waits ? '<bw-scope> never got its context.' : [];
    }
    const binding = element.getAttributeNames().find((attribute) => attribute.startsWith('bw-'));
    return binding && !element.closest('bw-scope, [bindwell]') ? `<${name} ${binding}> is in no scope.` : [];
  });
}

async function faultsOf(example) {
  serveExample(example);
  await page.reload();
  const idle = await page.evaluate(findIdleMarkup);
  return [...idle, ...errors.splice(0)].map((fault) => `${example.place}: ${fault}`);
}

for (const manualPage of pages) {
  const examples = examplesOf(manualPage);
  if (examples.length === 0) continue;
  test(`the examples of ${manualPage.file} run with no diagnostic or error`, async () => {
    const faults = [];
    for (const example of examples) faults.push(...(await faultsOf(example)));
    assert.deepEqual(faults, []);
  });
}

test('a broken example is noticed', async () => {
  for (const [language, code, fault] of [
    ['html', `<bw-scope data='{"name": 1}'><p bw-text="nmae"></p></bw-scope>`, /nmae/],
    ['html', '<p bw-text="name"></p>', /in no scope/],
    ['html', '<bw-scope store="none"></bw-scope>', /never got its context/],
    ['js', 'await new Promise((resolve) => setTimeout(resolve, 100)); missing();', /missing is not defined/],
  ]) {
    const [example] = examplesOf(parsePage('broken.md', `\`\`\`${language}\n${code}\n\`\`\``));
    assert.match((await faultsOf(example)).join(), fault);
  }
});

const blocksIn = (...languages) =>
  pages.flatMap(({ blocks }) => blocks).filter(({ language }) => languages.includes(language));

test('every script parses, fragments too', () => {
  for (const { code, language, place } of blocksIn('js', 'jsx', 'ts', 'tsx')) {
    assert.doesNotThrow(() => transformSync(code, { loader: language, sourcefile: place }));
  }
});

test('all markup parses with its bindings, also what a page shows only later', async () => {
  const blocks = blocksIn('html');
  const faults = [];
  for (const { code, place } of blocks) {
    parseFragment(code, { onParseError: (error) => faults.push(`${place}: ${error.code}`) });
  }
  const files = Object.fromEntries(blocks.map(({ code }, index) => [`${index}.html`, code]));
  const folder = createProjectIn(process.env.BINDWELL_RUN_FOLDER, files);
  const checked = await reportOf(runNode(folder, ...checker, 'check', '--format', 'json', '--no-types', '.'));
  assert.equal(checked.pages, blocks.length);
  for (const { file, code, message } of checked.faults) {
    const { fragment, place } = blocks[parseInt(file)];
    // A fragment may name a file of the reader's own project.
    if (!fragment || code !== 'unknown-type') faults.push(`${place}: ${message}`);
  }
  assert.deepEqual(faults, []);
});
