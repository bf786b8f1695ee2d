// What editors, compilers and bundlers find in the packed package.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { moduleEntries } from '../../scripts/lib/project.js';
import { run } from '../support/child.js';
import { bundle } from './compilers.js';
import { folder, installPackage, program } from './installed.js';

await installPackage();
const installed = join(folder, 'node_modules/bindwell');
const read = (file) => readFileSync(join(installed, file), 'utf8');
const named = (entries, wanted) => entries.find(({ name }) => name === wanted);

describe('the declarations', () => {
  it('type tags, events and JSX by the item, and catch mistakes', async () => {
    const options = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022', '--jsx', 'react-jsx'];
    assert.equal(await run(folder, program('tsc'), ...options, '--types', 'react', 'types.tsx', 'react/main.tsx'), '');
  });

  it('show no internal member', () => {
    const files = readdirSync(installed, { recursive: true }).filter((file) => /^dist.*\.d\.ts$/.test(file));
    assert.ok(files.length > 100);
    assert.deepEqual(
      files.filter((file) => read(file).includes('@internal')),
      [],
    );
  });
});

describe('a bundle', () => {
  const of = (contents) => bundle('', { entryPoints: [], stdin: { contents, resolveDir: folder }, minify: true });

  it('with one React component holds no other element', async () => {
    const text = await of("export { Checkbox } from 'bindwell/react';");
    assert.match(text, /"bw-checkbox"/);
    assert.doesNotMatch(text, /bw-grid|bw-switch|data-bw-row/);
  });

  it('with the adapters or useStore holds no Lit', async () => {
    const text = await of(
      "export { StoreController, subscribable } from 'bindwell'; export { useStore } from 'bindwell/react';",
    );
    assert.doesNotMatch(text, /litHtmlVersions|reactiveElementVersions/);
    assert.match(await of("export { List } from 'bindwell/react';"), /litHtmlVersions/);
  });

  it('of server components is told that bindwell/react is for the client', () => {
    assert.match(read('dist/src/react/index.js'), /^'use client';/);
  });
});

describe('the editor data', () => {
  const customData = JSON.parse(read('dist/html.customData.json'));
  const webTypes = JSON.parse(read(JSON.parse(read('package.json'))['web-types'])).contributions.html;
  const tags = [...moduleEntries().keys()]
    .filter((name) => name.includes('elements/'))
    .map((name) => name.replace(/.*\//, 'bw-'));

  for (const [editor, elements, globals] of [
    ['VS Code', customData.tags, customData.globalAttributes],
    ['JetBrains', webTypes.elements, webTypes.attributes],
  ]) {
    it(`for ${editor} describes every element, its attributes and the bindings`, () => {
      assert.deepEqual(
        tags.filter((tag) => !named(elements, tag)?.description),
        [],
      );
      const { attributes } = named(elements, 'bw-list');
      assert.match(named(attributes, 'item-key').description, /identifies an item/);
      assert.match(named(attributes, 'bw-selected-item').description, /Two-way/);
      assert.match(JSON.stringify(named(attributes, 'layout')), /horizontal/);
      assert.match(named(globals, 'bw-each').description, /repeats/);
    });
  }
});
