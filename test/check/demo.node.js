import assert from 'node:assert/strict';
import { it } from 'node:test';
import { findFiles, root } from '../../scripts/lib/project.js';
import { bindwell } from './support.js';

it('finds no fault in any demo page', async () => {
  const { status, stdout, stderr } = await bindwell(root, 'check', 'demo');
  assert.match(stdout + stderr, new RegExp(`^No faults in ${findFiles('demo', '.html').length} pages?\\.\\n$`));
  assert.equal(status, 0);
});
