// model.test.js
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { configure, observable, settled, watch } from 'bindwell';
import { Kennel } from './kennel.js';

test('a dog takes the name that the dialog gives', async (t) => {
  configure({ showDialog: (template, context) => `${context.name} II` });
  t.after(() => configure({ showDialog: undefined }));
  const kennel = observable(new Kennel());
  const names = [];
  t.after(watch(() => kennel.dogs[0].name, (name) => names.push(name)));

  await kennel.rename(kennel.dogs[0]);
  await settled();
  assert.deepEqual(names, ['Rex II']);
});