// view.test.js
import { expect, waitUntil } from '@open-wc/testing';
import { configure } from 'bindwell';
import 'bindwell/elements/list';
import { cleanup, mount } from 'bindwell/testing';
import { Kennel } from './kennel.js';

const markup = `
  <bw-list aria-label="Dogs" bw-items="dogs" bw-selected-item="current"></bw-list>
  <button bw-command="remove">Remove</button>`;

afterEach(() => {
  cleanup();
  configure({ confirmDialog: undefined });
});

it('removes the selected dog once the user agrees', async () => {
  configure({ confirmDialog: (message) => message === 'Remove Rex?' });
  const view = await mount(markup, new Kennel());
  expect(view.find('button').disabled).to.equal(true);

  view.find('[role=option]').click();
  await view.settled();
  view.find('button').click();
  await waitUntil(() => !view.context.remove.running);
  await view.settled();
  expect(view.findAll('[role=option]').map((row) => row.textContent)).to.eql(['Barney']);
});

it('fails on a misspelt binding', async () => {
  const error = await mount('<p bw-text="dgos.length"></p>', new Kennel()).catch((error) => error);
  expect(error.message).to.contain('dogs');
});