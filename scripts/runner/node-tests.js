// Runs *.node.js files under node:test.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { root } from '../lib/project.js';
import { testsUseBuild } from '../lib/source.js';

const sibling = (name) => new URL(name, import.meta.url).href;

export async function runNodeTest(file, grep) {
  const args = [
    '--test',
    '--test-timeout=900000',
    `--test-reporter=${sibling('node-reporter.js')}`,
    '--enable-source-maps',
    '--expose-gc',
    ...(testsUseBuild() ? [] : ['--import', sibling('register-source.js')]),
    ...(grep ? [`--test-name-pattern=${grep.replace(/[^\w ]/g, '\\$&')}`] : []),
  ];
  const child = spawn(process.execPath, [...args, file], { cwd: root, stdio: ['ignore', 'pipe', 'inherit'] });
  const closed = once(child, 'close');
  const result = { label: `node ${file}`, passed: 0, failures: [], logs: [] };
  for await (const line of createInterface({ input: child.stdout })) {
    const record = JSON.parse(line);
    if (record.passed) result.passed++;
    else if ('log' in record) result.logs.push([record.log]);
    else result.failures.push(record);
  }
  const [code, signal] = await closed;
  if (code !== 0 && !result.failures.length) {
    result.failures.push({ name: 'the file', detail: `Node ended with ${signal ?? code}.` });
  }
  return result;
}
