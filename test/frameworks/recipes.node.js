// Writes the files of docs/testing.md into a project, and runs each of its test runners there.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { root } from '../../scripts/lib/project.js';
import { pages } from '../docs/manual.js';
import { run } from '../package/pack.js';
import { launchOptions, startServer } from '../support/page.js';
import { bundle } from './compilers.js';
import { folder, installPackage, program } from './installed.js';

await installPackage();
const project = join(folder, 'dist/recipes');
rmSync(project, { recursive: true, force: true });
mkdirSync(project, { recursive: true });
const write = (name, text) => writeFileSync(join(project, name), text);

const { blocks } = pages.find(({ file }) => file === 'docs/testing.md');
for (const { code } of blocks) write(/^(?:\/\/|<!--) (\S+)/.exec(code)[1], code);

describe('the recipes of the testing page', () => {
  it('pass in Node', async () => {
    assert.match(await run(project, process.execPath, '--test', '--test-reporter=tap', 'model.test.js'), /^# pass 1$/m);
  });

  it('pass under web-test-runner', async () => {
    const { executablePath, args } = launchOptions();
    // It adds only what this machine needs: its browser, loopback, patience and a root that holds node_modules.
    write(
      'machine.config.js',
      `import { chromeLauncher } from '@web/test-runner';
      import config from './web-test-runner.config.js';
      export default {
        ...config,
        hostname: '127.0.0.1',
        rootDir: ${JSON.stringify(root)},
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
    const routes = { '/main.js': await bundle('dist/recipes/main.js') };
    const server = await startServer({ routes, folder: project });
    t.after(server.close);
    const use = { baseURL: server.url, launchOptions: launchOptions() };
    write('playwright.config.js', `export default ${JSON.stringify({ use, testMatch: '*.spec.js', timeout: 120_000 })};`);
    assert.match(await run(project, program('playwright'), 'test', '--reporter=line'), /1 passed/);
  });
});

describe('the frameworks page', () => {
  it('shows only code that the apps run', () => {
    const quoted = pages.find(({ file }) => file === 'docs/frameworks.md').blocks.flatMap(({ code, place }) => {
      const [, file, rest] = /^(?:\/\/|<!--) From (test\/\S+).*\n([^]*)/.exec(code) ?? [];
      return file ? { place, source: readFileSync(join(root, file), 'utf8'), lines: rest.split('\n') } : [];
    });
    assert.ok(quoted.length >= 5);
    for (const { place, source, lines } of quoted) {
      assert.deepEqual(lines.filter((line) => !source.includes(line.trim())), [], place);
    }
  });
});
