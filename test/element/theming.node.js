import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { findFiles, root } from '../../scripts/lib/project.js';

const read = (file) => readFileSync(join(root, file), 'utf8');
const found = (text, pattern) =>
  [...new Set([...text.matchAll(pattern)].map((match) => match.slice(1).join(': ')))].sort();

const source = ['src', 'elements'].flatMap((folder) => findFiles(folder, '.ts').map(read)).join('\n');
const [look, translation] = read('docs/theming.md').split('## Translation');

test('the manual lists every built-in string with its English, and no other', () => {
  const listed = found(translation, /^\| `([\w-]+)` \| `(.*?)` \|/gm);
  assert.deepEqual(listed, found(source, /\btranslate\(\s*'([\w-]+)',\s*'(.*?)'\s*[,)]/g));
});

test('every built-in string is written out where it is used, so that none escapes that list', () => {
  assert.deepEqual(found(source, /\b(translate\((?!\s*'[\w-]+',\s*')(?![^)\n]*(?:px|%|\dem)|\$\{).*)/g), []);
});

test('the manual lists every shared token, and no other', () => {
  assert.deepEqual(found(look, /^\| `(--bw-[\w-]+)`/gm), found(read('src/base/styles.ts'), /var\((--bw-[\w-]+)/g));
});
