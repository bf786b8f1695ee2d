import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { root } from '../../scripts/lib/project.js';

const folder = mkdtempSync(join(tmpdir(), 'bindwell-reference-'));
const [manifest, page] = ['manifest.json', 'page.md'].map((name) => join(folder, name));
after(() => rmSync(folder, { recursive: true }));

const declarations = [
  { name: 'Base', slots: [{ name: '', description: 'Any <b> or `<i>`,\nin a line.' }] },
  {
    name: 'Dial',
    tagName: 'my-dial',
    superclass: { name: 'Base' },
    members: [{ kind: 'field', name: 'topValue', type: { text: 'number | null' }, description: 'The end.' }],
    attributes: [{ name: 'top-value', fieldName: 'topValue' }],
  },
];
writeFileSync(manifest, JSON.stringify({ modules: [{ declarations }] }));

function run(text, ...options) {
  writeFileSync(page, text);
  const script = join(root, 'scripts/reference.js');
  const args = [script, '--manifest', manifest, ...options, page];
  const { status, stderr, error } = spawnSync(process.execPath, args, { timeout: 120_000 });
  assert.equal(error, undefined, `"node ${args.join(' ')}" failed with ${error?.code}.\n${stderr}`);
  return { status, error: String(stderr), text: readFileSync(page, 'utf8') };
}

const STALE = 'Before\n<!-- reference: my-dial -->\nOld\n<!-- /reference -->\nAfter\n';

test('fills the tables, inherited entries too, and keeps the text around them', () => {
  const expected = `Before
<!-- reference: my-dial -->

### Properties

| Property | Attribute | Type | Description |
| --- | --- | --- | --- |
| \`topValue\` | \`top-value\` | \`number \\| null\` | The end. |

### Slots

| Slot | Description |
| --- | --- |
| (default) | Any &lt;b> or \`<i>\`, in a line. |

<!-- /reference -->
After
`;
  assert.deepEqual(run(STALE), { status: 0, error: '', text: expected });
});

test('--check fails for a stale page without writing, and passes for a current one', () => {
  const { status, text } = run(STALE, '--check');
  assert.deepEqual([status, text], [1, STALE]);
  assert.equal(run(run(STALE).text, '--check').status, 0);
});

for (const [fault, broken, message] of [
  ['an unknown tag', STALE.replace('my-dial', 'my-dail'), /page\.md: The manifest has no my-dail/],
  ['a missing end marker', STALE.replace('<!-- /reference -->', ''), /no end marker/],
  ['a marker inside another', `<!-- reference: my-dial -->\nProse\n${STALE}`, /no end marker/],
]) {
  test(`names ${fault}, and leaves the page as it is`, () => {
    const { status, error, text } = run(broken);
    assert.deepEqual([status, text], [1, broken]);
    assert.match(error, message);
  });
}
