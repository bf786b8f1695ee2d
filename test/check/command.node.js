import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { root } from '../../scripts/lib/project.js';
import { bindwell, compilers, createProject, describeFault, report } from './support.js';

const shop = 'export class Shop { title = ""; }';
const page = (name) => `<p bw-context-type="./shop.ts#Shop"\n   bw-text="${name}"></p>`;
const quickly = ['--typescript', compilers[7]];

async function assertCannotRun(running, reason) {
  const { status, stdout, stderr } = await running;
  assert.match(stderr, reason);
  assert.deepEqual([status, stdout], [2, '']);
}

describe('the bindwell command', () => {
  it('prints its help', async () => {
    const { status, stdout } = await bindwell(root, 'check', '--help');
    assert.equal(status, 0);
    assert.match(stdout, /^Usage: bindwell check[^]*--format[^]*Exit codes/);
  });

  it('prints the place, the fault and a suggestion, and leaves the folder as it was', async () => {
    const folder = createProject({ 'shop.ts': shop, 'a.html': page('titel'), 'node_modules/x/b.html': page('zzz') });
    const { status, stdout } = await bindwell(folder, 'check', '.', ...quickly);
    const fault = 'a.html:2:13: The context (Shop) has no "titel". Did you mean `title`? [unknown-name]';
    assert.deepEqual([status, stdout], [1, `${fault}\n1 fault in 1 page.\n`]);
    const files = readdirSync(folder, { recursive: true }).map((file) => file.replaceAll('\\', '/'));
    assert.deepEqual(files.sort(), ['a.html', 'node_modules', 'node_modules/x', 'node_modules/x/b.html', 'shop.ts']);
  });

  it('keeps a typedef that opens the second script of a page', async () => {
    const folder = createProject({
      'first.js': 'console.log(1);',
      'm.js': '/** @typedef {{ done: boolean }} Todo */\nclass M {\n  /** @type {Todo[]} */\n  todos = [];\n}',
      'a.html': `<script src="first.js"></script><script src="m.js"></script><p bw-context-type="./m.js#M">
<template bw-each="todos">{{ dnoe }}</template>`,
    });
    assert.deepEqual((await report(folder, '.', ...quickly)).faults.map(describeFault), ['2:30 unknown-name done']);
  });

  it('reads a named file of any extension, and UTF-16', async () => {
    const folder = createProject({ 'a.njk': Buffer.from('\uFEFF<p bw-text="é +">', 'utf16le') });
    assert.deepEqual((await report(folder, 'a.njk', '--no-types')).faults.map(describeFault), ['1:16 syntax']);
  });

  it('exits with 2 and the reason for bad arguments', async () => {
    const folder = createProject({ 'a.html': '', 'empty/notes.txt': '' });
    await assertCannotRun(bindwell(folder, 'check'), /Name the files or folders/);
    await assertCannotRun(bindwell(folder, 'chek', '.'), /no command "chek"/);
    await assertCannotRun(bindwell(folder, 'check', '.', '--colour'), /Unknown option '--colour'/);
    await assertCannotRun(bindwell(folder, 'check', '.', '--format', 'xml'), /text or json, not "xml"/);
    await assertCannotRun(bindwell(folder, 'check', 'b.html'), /no file or folder "b.html"/);
    await assertCannotRun(bindwell(folder, 'check', 'empty'), /no HTML file in empty/);
    await assertCannotRun(bindwell(folder, 'check', '.', '--typescript', 'empty'), /no TypeScript package/);
    await assertCannotRun(bindwell(folder, 'check', '.', '-p', 'empty', ...quickly), /no tsconfig.json at "empty"/);
  });

  it('never passes a page whose types the compiler did not get to', async () => {
    const unparsed = createProject({ 'shop.ts': 'export class Shop { title = ; }', 'a.html': page('zzz') });
    await assertCannotRun(bindwell(unparsed, 'check', '.', ...quickly), /shop\.ts:1:29: Expression expected/);
    const tsconfig = '{ "compilerOptions": { "strcit": true } }';
    const misconfigured = createProject({ 'shop.ts': shop, 'a.html': page('zzz'), 'tsconfig.json': tsconfig });
    await assertCannotRun(bindwell(misconfigured, 'check', '.', ...quickly), /strcit/);
  });
});

describe("bindwell check in the user's project", () => {
  it('checks 500 pages in one run of the TypeScript that is installed there', async () => {
    const pages = Array.from({ length: 500 }, (_, index) => [`${index}.html`, page(index === 499 ? 'zzz' : 'title')]);
    const folder = createProject({
      ...Object.fromEntries(pages),
      'shop.ts': shop,
      'node_modules/typescript/package.json': '{ "version": "7.0.0-counted", "bin": { "tsc": "tsc.cjs" } }',
      'node_modules/typescript/tsc.cjs': `
        require('node:fs').appendFileSync(__dirname + '/runs', 'run ');
        import(require('node:url').pathToFileURL(${JSON.stringify(join(compilers[7], 'lib/tsc.js'))}));`,
    });
    const { typescript, pages: count, faults } = await report(folder, '.');
    assert.deepEqual([typescript, count, faults.map(({ file }) => file)], ['7.0.0-counted', 500, ['499.html']]);
    assert.equal(readFileSync(join(folder, 'node_modules/typescript/runs'), 'utf8'), 'run ');
  });

  for (const [version, typescript] of Object.entries(compilers)) {
    it(`follows references, paths, packages and ambient types with TypeScript ${version}`, async () => {
      const folder = createProject({
        'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
        'tsconfig.app.json': JSON.stringify({
          compilerOptions: { composite: true, paths: { '@/*': ['./src/*'] }, types: ['town'] },
          include: ['src'],
        }),
        'node_modules/@types/town/index.d.ts': 'interface Town { mayor: string }',
        'node_modules/money/index.d.ts': 'export interface Money { cents: number }',
        'src/globals.d.ts': 'interface Owner { name: string }',
        'src/shop.ts': `import type { Money } from 'money';
          export class Shop { owner!: Owner; town!: Town }
          class Till { float!: Money }`,
        'pages/a.html': `<p bw-context-type="@/shop#Shop" bw-text="owner.nmae + town.mayr"></p>
          <p bw-context-type="../src/shop.ts#Till" bw-text="float.cnets"></p>`,
      });
      const { faults } = await report(folder, 'pages', '--typescript', typescript);
      assert.deepEqual(
        faults.map(({ suggestion }) => suggestion),
        ['name', 'mayor', 'cents'],
      );
    });
  }
});

describe('bindwell check where no TypeScript is installed', () => {
  const folder = createProject({
    'plain.html': '<bw-list bw-itmes="a"></bw-list>',
    'typed.html': page('title'),
    'shop.ts': shop,
  });

  it('checks the rest, and says what it left out', async () => {
    const { status, stdout } = await bindwell(folder, 'check', 'plain.html');
    assert.equal(status, 1);
    assert.match(stdout, /plain.html:1:10: .*`bw-items`.*\n1 fault in 1 page. Names and types were not checked/);
  });

  it('exits with 2 when a page names a type', () =>
    assertCannotRun(bindwell(folder, 'check', 'typed.html'), /npm install -D typescript/));
});
