import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';

const root = new URL('../../', import.meta.url);
const read = (path) => readFileSync(new URL(path, root), 'utf8');
const captures = (text, pattern) => [...text.matchAll(pattern)].flatMap((match) => match.slice(1)).filter(Boolean);

/** The ways in which the source names a code. */
const CODE_PATTERNS = [
  /\bfail\(\s*'([a-z-]+)'/g,
  /\bcode: (?:[^,'\n]+ \? '([a-z-]+)' : )?'([a-z-]*[a-z])'/g,
  /\.(?:report|value)\([\w.]+, '([a-z-]+)',/g,
  /\['([a-z]+-key)', `/g,
];

function codesInSource() {
  const source = ['src/', 'elements/']
    .flatMap((folder) => readdirSync(new URL(folder, root), { recursive: true }).map((file) => folder + file))
    .filter((path) => path.endsWith('.ts'))
    .map(read)
    .join('\n');
  const persistCodes = captures(/type PersistErrorCode =[^;]+/.exec(source)[0], /'(\w+)'/g);
  return new Set([
    ...CODE_PATTERNS.flatMap((pattern) => captures(source, pattern)),
    ...persistCodes.map((code) => `persist-${code}`),
  ]);
}

test('docs/diagnostics.md lists every code in the source, and no other', () => {
  const [, tables] = read('docs/diagnostics.md').split(/^## (.*)/ms);
  assert.deepEqual(captures(tables, /^\| `([a-z-]+)` \|/gm).sort(), [...codesInSource()].sort());
});
