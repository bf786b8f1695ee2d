import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { runNodeTest } from '../../scripts/runner/node-tests.js';
import { outputOf } from '../support/child.js';

const folder = mkdtempSync(join(tmpdir(), 'bindwell-limits-'));
after(() => rmSync(folder, { recursive: true }));

test('a program that does not end fails with its command and what it printed', async () => {
  const command = [process.execPath, '--eval', 'console.log(6 * 7); setInterval(() => {}, 1000)'];
  await assert.rejects(outputOf(folder, command, { seconds: 4 }), /setInterval.*did not end within 4 s.*\n42/);
});

test('a program that fails gives its status and what it printed', async () => {
  const command = [process.execPath, '--eval', 'console.error(6 * 7); process.exitCode = 3'];
  await assert.rejects(outputOf(folder, command), /ended with status 3.*\n42/);
});

test('a file that does not end reports the tests that did, and names the one that did not', async () => {
  const file = join(folder, 'stalls.node.js');
  writeFileSync(
    file,
    `const { describe, it } = require('node:test');
    describe('a suite', () => {
      it('passes', () => {});
      it('fails', () => Promise.reject(new Error('No.')));
      it('stalls', () => new Promise(() => setInterval(() => {}, 1000)));
    });`,
  );
  const { passed, failures } = await runNodeTest(file, { seconds: 10 });
  assert.equal(passed, 1);
  assert.deepEqual(
    failures.map(({ name }) => name),
    ['fails', 'the file'],
  );
  assert.equal(failures[1].detail, 'It was stopped after 10 s, in: a suite > stalls.');
});
