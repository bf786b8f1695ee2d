// Runs *.test.js files under web-test-runner.
import { join, relative } from 'node:path';
import { TestRunner } from '@web/test-runner';
import { createConfig } from '../../web-test-runner.config.js';
import { root } from '../lib/project.js';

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

function* testsOf(suite, path = []) {
  for (const test of suite.tests) yield { ...test, path: [...path, test.name] };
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
  // This is Mocha's own way to match a name.
  const tests = all.filter(({ path }) => path.join(' ').includes(grep ?? ''));
  const failures = [
    ...session.errors.map((error) => ({ name: 'the file', detail: describeError(error) })),
    ...tests
      .filter((test) => !test.passed)
      .map(({ path, error }) => ({
        name: path.join(' > '),
        detail: error ? describeError(error) : 'Skipped, or never reached.',
      })),
  ];
  // The runner counts a test that `grep` left out as not passed, so its verdict holds only where all of them ran.
  if (!session.passed && !failures.length && tests.length === all.length) {
    failures.push({ name: 'the file', detail: 'The run did not pass.' });
  }
  return {
    label: `${session.browser.name} ${relative(root, session.testFile)}`,
    passed: tests.filter((test) => test.passed).length,
    failures,
    logs: [...session.logs, ...session.request404s.map((url) => ['404:', url])],
  };
}

/** Calls `report` with the result of each file in each engine. `packages` is as for `sourcePlugin`. */
export async function runBrowserTests({ files, engines, grep, report, packages }) {
  const config = await createConfig({ engines, grep, packages });
  const runner = new TestRunner({ ...config, files: files.map((file) => join(root, file)), reporters: [], logger });
  const startTimes = new Map();
  const reported = new Set();
  const reportOnce = (session) => {
    if (reported.has(session.id)) return;
    reported.add(session.id);
    const duration = startTimes.has(session.id) ? performance.now() - startTimes.get(session.id) : 0;
    report({ ...resultOf(session, grep), duration });
  };
  runner.sessions.on('session-status-updated', (session) => {
    if (session.status === 'INITIALIZING') startTimes.set(session.id, performance.now());
    if (session.status === 'FINISHED') reportOnce(session);
  });
  runner.on('finished', () => runner.stop());
  await Promise.all([new Promise((resolve) => runner.on('stopped', resolve)), runner.start()]);
  // Files that never ran count as failures.
  for (const session of runner.sessions.all()) reportOnce(session);
}
