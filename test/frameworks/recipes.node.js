// Writes the files of docs/testing.md into a project, and runs each of its test runners there.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { root } from '../../scripts/lib/project.js';
import { pages } from '../docs/manual.js';
import { run } from '../support/child.js';
import { launchOptions, startServer } from '../support/page.js';
import { bundle } from './compilers.js';
import { folder, installPackage, program } from './installed.js';

await installPackage();
const project = mkdtempSync(join(tmpdir(), 'bindwell-recipes-'));
after(() => rmSync(project, { recursive: true }));
const write = (name, text) => writeFileSync(join(project, name), text);
write('package.json', '{ "type": "module" }');
mkdirSync(join(project, 'node_modules'));
for (const [name, from] of Object.entries({
  bindwell: folder,
  '@playwright': folder,
  '@web': root,
  '@open-wc': root,
})) {
  symlinkSync(join(from, 'node_modules', name), join(project, 'node_modules', name), 'junction');
}

const { blocks } = pages.find(({ file }) => file === 'docs/testing.md');
for (const { code } of blocks) write(/^(?:\/\/|<!--) (\S+)/.exec(code)[1], code);

describe('the recipes of the testing page', () => {
  it('pass in Node', async () => {
    assert.match(await run(project, process.execPath, '--test', '--test-reporter=tap', 'model.test.js'), /^# pass 1$/m);
  });

  it('pass under web-test-runner', async () => {
    const { executablePath, args } = launchOptions();
    // It adds only what this machine needs: its browser, loopback and patience.
    // Given "127.0.0.1" in full, the runner would listen on every interface.
    write(
      'machine.config.js',
      `import { chromeLauncher } from '@web/test-runner';
      import config from './web-test-runner.config.js';
      export default {
        ...config,
        hostname: '127.1',
        browserStartTimeout: 120000,
        testsStartTimeout: 120000,
        testFramework: { config: { timeout: 30000 } },
        browsers: [chromeLauncher({ launchOptions: ${JSON.stringify({ executablePath, args })} })],
      };`,
    );
    const runner = join(root, 'node_modules/.bin/web-test-runner');
    assert.match(await run(project, runner, '--config', 'machine.config.js'), /2 passed, 0 failed/);
  });

  it('pass under Playwright', async (t) => {
    const routes = { '/main.js': await bundle(join(project, 'main.js')) };
    const server = await startServer({ routes, folder: project });
    t.after(server.close);
    const use = { baseURL: server.url, launchOptions: launchOptions() };
    write(
      'playwright.config.js',
      `export default ${JSON.stringify({ use, testMatch: '*.spec.js', timeout: 60_000 })};`,
    );
    assert.match(await run(project, program('playwright'), 'test', '--reporter=line'), /1 passed/);
  });
});

describe('the frameworks page', () => {
  it('shows only code that the apps run', () => {
    const quoted = pages
      .find(({ file }) => file === 'docs/frameworks.md')
      .blocks.flatMap(({ code, place }) => {
        const [, file, rest] = /^(?:\/\/|<!--) From (test\/\S+).*\n([^]*)/.exec(code) ?? [];
        return file ? { place, source: readFileSync(join(root, file), 'utf8'), lines: rest.split('\n') } : [];
      });
    assert.ok(quoted.length >= 5);
    for (const { place, source, lines } of quoted) {
      assert.deepEqual(
        lines.filter((line) => !source.includes(line.trim())),
        [],
        place,
      );
    }
  });
});
