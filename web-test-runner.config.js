// How the browser tests run, under `npx wtr` and under `npm test` alike.
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { nodeResolvePlugin } from '@web/dev-server';
import { chosenEngines } from './scripts/lib/browsers.js';
import { freePort } from './scripts/lib/net.js';
import { findFiles, root } from './scripts/lib/project.js';
import { driverPlugin, Launcher } from './scripts/runner/launcher.js';
import { classicScriptMiddleware, sourcePlugin } from './scripts/runner/source-plugin.js';

const testRunnerHtml = (framework) => `<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><title>Tests</title></head>
<body><script type="module" src="${framework}"></script></body>
</html>`;

const loadRoutes = () =>
  Promise.all(
    findFiles('test', '.routes.js').map(async (file) => (await import(pathToFileURL(join(root, file)))).default),
  );

/** `grep` is text that a test's name must contain. `packages` is as for `sourcePlugin`. */
export async function createConfig({ engines = chosenEngines(), grep, packages } = {}) {
  return {
    rootDir: root,
    files: ['test/**/*.test.js', '!test/bench/**', '!**/node_modules/**'],
    protocol: 'http:',
    // The runner listens on every interface when given "localhost" or "127.0.0.1". This is the latter's short form.
    hostname: '127.1',
    port: await freePort(),
    browsers: engines.map((engine) => new Launcher(engine)),
    concurrentBrowsers: 1,
    // Focus and the pointer belong to one page at a time.
    concurrency: 1,
    browserLogs: true,
    browserStartTimeout: 180_000,
    testsStartTimeout: 120_000,
    testsFinishTimeout: 300_000,
    testFramework: {
      path: fileURLToPath(import.meta.resolve('@web/test-runner-mocha/dist/autorun.js')),
      config: { timeout: 30_000, fgrep: grep },
    },
    testRunnerHtml,
    coverageConfig: { include: ['src/**/*.ts', 'elements/**/*.ts'] },
    // Without the condition "development", which is the default, Lit is the build that users get.
    plugins: [
      driverPlugin,
      sourcePlugin(packages),
      nodeResolvePlugin(root, false, { exportConditions: ['production'], browser: true }),
    ],
    middleware: [classicScriptMiddleware, ...(await loadRoutes())],
  };
}

export default await createConfig();
