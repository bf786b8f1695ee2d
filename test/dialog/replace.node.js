import assert from 'node:assert/strict';
import { test } from 'node:test';
import { configure, confirmDialog, showDialog } from 'bindwell';

test('a test without a DOM answers both dialogs', async () => {
  const dog = { name: 'Rex' };
  configure({
    showDialog: (template, context) => [template, context === dog],
    confirmDialog: async (message, { title }) => message === 'Sure?' && title === 'Delete',
  });
  assert.deepEqual(await showDialog('rename', dog), ['rename', true]);
  assert.equal(await confirmDialog('Sure?', { title: 'Delete' }), true);
  assert.equal(await confirmDialog('Other?'), false);
});

test('undefined brings the real dialogs back, which need a page', async () => {
  configure({ showDialog: undefined, confirmDialog: undefined });
  await assert.rejects(showDialog('rename'), /document/);
  await assert.rejects(confirmDialog('Sure?'), /document/);
});
