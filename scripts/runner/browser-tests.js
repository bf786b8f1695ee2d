// Runs *.test.js files under web-test-runner.
import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { nodeResolvePlugin } from '@web/dev-server';
import { TestRunner } from '@web/test-runner';
import { freePort } from '../lib/net.js';
import { findFiles, root } from '../lib/project.js';
import { driverPlugin, Launcher } from './launcher.js';
import { classicScriptMiddleware, sourcePlugin } from './source-plugin.js';

const ignore = () => {};
const logger = {
  log: ignore,
  debug: ignore,
  group: ignore,
  groupEnd: ignore,
  warn: console.warn,
  error: console.error,
  logSyntaxError: ({ filePath, line, message }) => console.error(`${filePath}:${line}: ${message}`),
};

const testRunnerHtml = (framework) => `<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><title>Tests</title></head>
<body><script type="module" src="${framework}"></script></body>
</html>`;

const loadRoutes = () =>
  Promise.all(
    findFiles('test', '.routes.js').map(async (file) => (await import(pathToFileURL(join(root, file)))).default),
  );

function* testsOf(suite, path = []) {
  for (const test of suite.tests) yield { ...test, name: [...path, test.name].join(' > ') };
  for (const child of suite.suites) yield* testsOf(child, [...path, child.name]);
}

function describeError({ message, stack = '', expected, actual }) {
  const values = expected === undefined || actual === undefined ? [] : [`expected: ${expected}`, `actual: ${actual}`];
  const frames = stack
    .split('\n')
    .filter((line) => line.trim() && !line.includes('node_modules'))
    .slice(0, 6);
  return [message, ...values.map((text) => text.replace(/\s*\n\s*/g, ' ').slice(0, 2000)), ...frames].join('\n');
}

function resultOf(session, grep) {
  const all = session.testResults ? [...testsOf(session.testResults)] : [];
  const tests = grep ? all.filter((test) => test.passed || test.error) : all;
  const failures = [
    ...session.errors.map((error) => ({ name: 'the file', detail: describeError(error) })),
    ...tests
      .filter((test) => !test.passed)
      .map(({ name, error }) => ({ name, detail: error ? describeError(error) : 'Skipped, or never reached.' })),
  ];
  if (!session.passed && !failures.length) failures.push({ name: 'the file', detail: 'The run did not pass.' });
  return {
    label: `${session.browser.name} ${relative(root, session.testFile)}`,
    passed: tests.filter((test) => test.passed).length,
    failures,
    logs: [...session.logs, ...session.request404s.map((url) => ['404:', url])],
  };
}

/** Calls `report` with the result of each file in each engine. `packages` is as for `sourcePlugin`. */
export async function runBrowserTests({ files, engines, grep, report, packages }) {
  const config = {
    rootDir: root,
    files: files.map((file) => join(root, file)),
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
    // Without the condition "development", which is the default, Lit is the build that users get.
    plugins: [
      driverPlugin,
      sourcePlugin(packages),
      nodeResolvePlugin(root, false, { exportConditions: ['production'], browser: true }),
    ],
    middleware: [classicScriptMiddleware, ...(await loadRoutes())],
    reporters: [],
    logger,
  };
  const runner = new TestRunner(config);
  const reported = new Set();
  const reportOnce = (session) => {
    if (!reported.has(session.id)) report(resultOf(session, grep));
    reported.add(session.id);
  };
  runner.sessions.on('session-status-updated', (session) => session.status === 'FINISHED' && reportOnce(session));
  runner.on('finished', () => runner.stop());
  await Promise.all([new Promise((resolve) => runner.on('stopped', resolve)), runner.start()]);
  // Files that never ran count as failures.
  for (const session of runner.sessions.all()) reportOnce(session);
}
