import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import semver from 'semver';
import { findFiles, root } from '../../scripts/lib/project.js';

const readJson = (file) => JSON.parse(readFileSync(join(root, file), 'utf8'));
const leastNode = semver.minVersion(readJson('package.json').engines.node).version;

for (const file of ['package-lock.json', ...findFiles('test', 'package-lock.json')]) {
  describe(file, () => {
    const packages = Object.entries(readJson(file).packages);
    const pathsWhere = (test) => packages.filter(([, locked]) => test(locked)).map(([path]) => path);

    it(`holds only packages that support Node ${leastNode}, so that npm prints no engine warning`, () => {
      assert.deepEqual(
        pathsWhere(({ engines }) => !semver.satisfies(leastNode, engines?.node ?? '*')),
        [],
      );
    });

    it("names no registry, so that it installs from anybody's mirror", () => {
      assert.deepEqual(
        pathsWhere(({ resolved }) => URL.canParse(resolved)),
        [],
      );
    });
  });
}
