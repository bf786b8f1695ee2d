import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { test } from 'node:test';
import { root } from '../../scripts/lib/project.js';
import { pages, parsePage } from './manual.js';

function brokenLinks(page) {
  const relative = page.links.filter((link) => !URL.canParse(link));
  const broken = relative.filter((link) => {
    const [path, anchor] = link.split('#').map(decodeURIComponent);
    const file = path ? posix.join(posix.dirname(page.file), path) : page.file;
    if (file.startsWith('../') || !existsSync(join(root, file))) return true;
    const target = path ? pages.find((other) => other.file === file) : page;
    return anchor && target && !target.anchors.includes(anchor);
  });
  return broken.map((link) => `${page.file}: ${link}`);
}

test('every relative link and anchor in the manual resolves', () => {
  assert.deepEqual(pages.flatMap(brokenLinks), []);
});

test('a missing file, picture or anchor counts as broken', () => {
  const markdown =
    '# `<a-b>`, c\n[1](#a-b-c) [2](#d) [3](store.md#no-such) ![4](no.png)\n\n| x |\n| - |\n| [5](no.md) |';
  assert.deepEqual(
    brokenLinks(parsePage('docs/store.md', markdown)),
    ['#d', 'store.md#no-such', 'no.png', 'no.md'].map((link) => `docs/store.md: ${link}`),
  );
});
