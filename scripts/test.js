// The test command. Imports nothing from node_modules until it has made sure that they are installed.
import { existsSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { format, parseArgs } from 'node:util';
import { chosenEngines, ensureEngines } from './lib/browsers.js';
import { ensureInstalled, npm } from './lib/npm.js';
import { findFiles, root } from './lib/project.js';

const usage = `Usage: npm test -- [options] [files or folders]

With no files, builds the package and runs every test. Named files run against the source, with no build.

  --browser <list>  Any of chromium,firefox,webkit, or all. Default: BINDWELL_BROWSERS, or chromium.
  --grep <text>     Only tests whose name contains this text.
  --logs            Show console output of files that pass, too.
  --built           Use dist/ as it stands instead of building it or using the source.`;

const isBrowserTest = (file) => file.endsWith('.test.js');
const isNodeTest = (file) => file.endsWith('.node.js');
const testsIn = (folder) =>
  findFiles(folder, '.js').filter(
    (file) => (isBrowserTest(file) || isNodeTest(file)) && !file.startsWith('test/bench/'),
  );

function namedTests(name) {
  if (!existsSync(name)) throw new Error(`There is no file or folder "${name}".`);
  const path = relative(root, resolve(name)).replaceAll(sep, '/');
  if (statSync(name).isDirectory()) return testsIn(path);
  if (!isBrowserTest(path) && !isNodeTest(path)) throw new Error(`"${name}" is not a *.test.js or *.node.js file.`);
  return [path];
}

/** A folder of tests with its own package.json has its own dependencies. */
function installOwnDependencies(file) {
  for (let folder = dirname(file); folder.startsWith('test/'); folder = dirname(folder)) {
    if (existsSync(join(root, folder, 'package.json'))) ensureInstalled(join(root, folder));
  }
}

/** The tests of bindwell/react run a second time, on the oldest React that the package supports. */
async function runOnReact18(runBrowserTests, { files, report, ...rest }) {
  const reactFiles = files.filter((file) => file.startsWith('test/react/'));
  if (!reactFiles.length) return;
  const packages = join(root, 'test/react/18');
  ensureInstalled(packages);
  const reportAs18 = (result) => report({ ...result, label: `${result.label} on React 18` });
  await runBrowserTests({ ...rest, files: reactFiles, packages, report: reportAs18 });
}

/** Makes a folder in which the test files of this run share what is slow to make, such as the tarball. */
function openRunFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'bindwell-test-'));
  process.env.BINDWELL_RUN_FOLDER = folder;
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
}

const totals = { passed: 0, failed: 0 };
const indent = (text, spaces) => text.replace(/^/gm, ' '.repeat(spaces));

/** A file that takes this many milliseconds or more has its time printed. */
const longDuration = 10_000;

function print({ label, passed, failures, logs, duration }, options) {
  if (!passed && !failures.length && !options.grep) failures.push({ name: 'the file', detail: 'It has no tests.' });
  totals.passed += passed;
  totals.failed += failures.length;
  const time = duration >= longDuration ? ` ${Math.round(duration / 1000)} s` : '';
  console.log(`${failures.length ? 'FAIL' : 'ok  '} ${label} (${passed}/${passed + failures.length})${time}`);
  for (const { name, detail } of failures) console.log(`  ✗ ${name}\n${indent(detail, 6)}`);
  if (!failures.length && !options.logs) return;
  const shown = options.logs ? logs : logs.slice(0, 30);
  for (const log of shown) console.log(indent(format(...log), 2).replace(/^ {2}/gm, '  | '));
  if (shown.length < logs.length) console.log(`  | ${logs.length - shown.length} more with --logs`);
}

async function main() {
  const { values: options, positionals: names } = parseArgs({
    allowPositionals: true,
    options: {
      browser: { type: 'string' },
      grep: { type: 'string' },
      logs: { type: 'boolean' },
      built: { type: 'boolean' },
      help: { type: 'boolean' },
    },
  });
  if (options.help) {
    console.log(usage);
    process.exit();
  }
  const engines = chosenEngines(options.browser);
  const files = [...new Set(names.length ? names.flatMap(namedTests) : testsIn('test'))];
  const browserFiles = files.filter(isBrowserTest);
  const nodeFiles = files.filter(isNodeTest);

  if (!names.length || !existsSync(join(root, 'node_modules'))) ensureInstalled();
  // Whole-page tests under Node drive Chromium.
  ensureEngines([...(browserFiles.length ? engines : []), ...(nodeFiles.length ? ['chromium'] : [])]);
  if (!names.length && !options.built) npm(['run', '--silent', 'build']);
  process.env.BINDWELL_BUILT = !names.length || options.built ? '1' : '';

  const report = (result) => print(result, options);
  if (browserFiles.length) {
    const { runBrowserTests } = await import('./runner/browser-tests.js');
    const run = { files: browserFiles, engines, grep: options.grep, report };
    await runBrowserTests(run);
    await runOnReact18(runBrowserTests, run);
  }
  if (nodeFiles.length) openRunFolder();
  for (const file of nodeFiles) {
    const { runNodeTest } = await import('./runner/node-tests.js');
    installOwnDependencies(file);
    report(await runNodeTest(file, { grep: options.grep }));
  }
  if (!totals.passed && !totals.failed) throw new Error('No test ran.');
}

function finish(error) {
  if (error) {
    console.error(error.message);
    totals.failed++;
  }
  process.stdout.write(`${totals.passed} passed, ${totals.failed} failed\n`, () => process.exit(totals.failed ? 1 : 0));
}

// Exiting, as against being killed, lets the drivers end their browsers.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
  process.on(signal, () => finish(new Error(`Stopped by ${signal}.`)));
process.on('uncaughtException', (error) => finish(new Error(error.stack)));
main().then(() => finish(), finish);
