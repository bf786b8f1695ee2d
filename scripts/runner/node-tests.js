// Runs *.node.js files under node:test.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { root } from '../lib/project.js';
import { testsUseBuild } from '../lib/source.js';

const sibling = (name) => new URL(name, import.meta.url).href;

// Windows has no process groups.
const hasGroups = process.platform !== 'win32';

/** Ends a process that leads a group, and whatever it has started. */
function endGroup(child) {
  try {
    process.kill(hasGroups ? -child.pid : child.pid, 'SIGKILL');
  } catch {
    // Nothing of it was left.
  }
}

/** Gives the results of a file. One that takes more than `seconds` is stopped, and keeps the results that it has. */
export async function runNodeTest(file, { grep, seconds = 900 } = {}) {
  const args = [
    '--test',
    `--test-reporter=${sibling('node-reporter.js')}`,
    '--enable-source-maps',
    '--expose-gc',
    ...(testsUseBuild() ? [] : ['--import', sibling('register-source.js')]),
    ...(grep ? [`--test-name-pattern=${grep.replace(/[^\w ]/g, '\\$&')}`] : []),
  ];
  const started = performance.now();
  // Node runs no file if it finds itself inside another test, as it does in the tests of this runner.
  const env = { ...process.env, NODE_TEST_CONTEXT: undefined };
  const options = { cwd: root, env, stdio: ['ignore', 'pipe', 'inherit'], detached: hasGroups };
  const child = spawn(process.execPath, [...args, file], options);
  const closed = once(child, 'close');
  const end = () => endGroup(child);
  const timeLimit = AbortSignal.timeout(seconds * 1000);
  timeLimit.addEventListener('abort', end);
  process.on('exit', end);

  const result = { label: `node ${file}`, passed: 0, failures: [], logs: [] };
  const unfinished = [];
  for await (const line of createInterface({ input: child.stdout })) {
    // Being stopped can cut the last line short.
    if (timeLimit.aborted) continue;
    const record = JSON.parse(line);
    if ('began' in record) unfinished.push(record.began);
    else if ('ended' in record) remove(unfinished, record.ended);
    else if ('log' in record) result.logs.push([record.log]);
    else if (record.passed) result.passed++;
    else result.failures.push(record);
  }
  const [code, signal] = await closed;
  timeLimit.removeEventListener('abort', end);
  process.off('exit', end);
  end();

  if (timeLimit.aborted) {
    const place = unfinished.length ? `in: ${unfinished.join(' > ')}` : 'outside any test';
    result.failures.push({ name: 'the file', detail: `It was stopped after ${seconds} s, ${place}.` });
  } else if (code !== 0 && !result.failures.length) {
    result.failures.push({ name: 'the file', detail: `Node ended with ${signal ?? code}.` });
  }
  return { ...result, duration: performance.now() - started };
}

function remove(list, item) {
  if (list.includes(item)) list.splice(list.lastIndexOf(item), 1);
}
