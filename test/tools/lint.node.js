// Plants faults, to see that the rules which hold the layout can fail.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { describe, it } from 'node:test';
import { ESLint } from 'eslint';
import { findFiles, root } from '../../scripts/lib/project.js';

const eslint = new ESLint({ cwd: root });

/** The rules that `code` would break if it were the text of `file`. */
async function brokenRules(file, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath: join(root, file) });
  return messages.map(({ ruleId, message }) => ruleId ?? message);
}

const breaks = (rule, file, code) =>
  it(`refuses in ${file}: ${code}`, async () => assert.deepEqual(await brokenRules(file, code), [rule]));
const passes = (file, code) =>
  it(`allows in ${file}: ${code}`, async () => assert.deepEqual(await brokenRules(file, code), []));

describe('the layers', () => {
  const refuses = (file, code) => breaks('layout/layers', file, code);
  passes('src/binding/new.ts', "import '../store/a.js';");
  refuses('src/store/new.ts', "import '../binding/a.js';");
  refuses('src/store/new.ts', "export type { A } from '../binding/a.js';");
  refuses('src/store/new.ts', "export type A = import('../binding/a.js').A;");
  refuses('src/store/new.ts', "await import('../binding/a.js');");
  refuses('src/store/new.ts', "import 'bindwell';");
  refuses('src/template/new.ts', "import 'lit';");
  refuses('src/check/new.ts', "import '../react/a.js';");
  refuses('src/collection/new.ts', "import './tree/a.js';");
  refuses('src/items/model/new.ts', "import '../window/a.js';");
  passes('src/new.ts', "export type { A } from './items/a.js';");
  refuses('src/new.ts', "export { a } from './items/a.js';");

  passes('elements/new/new.ts', "import '../shared/a.js';");
  refuses('elements/new/new.ts', "import '../list/a.js';");
  refuses('elements/grid/model/new.ts', "import '../view/a.js';");
  refuses('elements/grid/view/new.ts', "import '../features/a.js';");
  refuses('elements/grid/features/new.ts', "import './other.js';");
  refuses('elements/grid/features/new.ts', "export type { A } from '../grid.js';");
  passes('elements/grid/features/new.ts', "import './new.styles.js'; import './new/a.js'; import '../view/a.js';");
});

describe('the list of folders', () => {
  for (const folder of ['src/new', 'src/store/new', 'elements/list/new']) {
    breaks('layout/known-folder', `${folder}/a.ts`, 'export {};');
  }
});

describe('a cycle', () => {
  // src/index.ts exports what src/core.ts does.
  breaks('layout/no-cycle', 'src/core.ts', "import './index.js';");
  breaks('layout/no-cycle', 'src/store/shared.ts', "export * from './index.js';");
  passes('src/core.ts', "export type { A } from './index.js';");
});

describe('a folder with no DOM', () => {
  breaks('no-restricted-globals', 'src/values/new.ts', 'export const title = document.title;');
  breaks('no-restricted-globals', 'elements/grid/model/new.ts', 'export const title = globalThis.document.title;');
  passes('src/values/new.ts', 'export const isNamed = (element: HTMLElement) => new URL(element.id);');
});

describe('the code of a part', () => {
  it('is imported from another folder only through the part, or for its types', async () => {
    const [part] = findFiles('src/expression', '.part.ts');
    const [, name] = /import \* as code from '(.*)'/.exec(readFileSync(join(root, part), 'utf8'));
    const code = posix.join('../expression', name);
    const file = 'src/binding/new.ts';
    assert.deepEqual(await brokenRules(file, `import '${code}';`), ['layout/parts']);
    assert.deepEqual(await brokenRules(file, `export type { A } from '${code}';`), []);
    assert.deepEqual(await brokenRules(file, `import '../expression/${posix.basename(part, '.ts')}.js';`), []);
  });
});
