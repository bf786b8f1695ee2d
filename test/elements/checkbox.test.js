import { expect } from '@open-wc/testing';
import 'bindwell/elements/checkbox';
import { cleanup, mount } from 'bindwell/testing';
import { describeToggle } from '../contracts/toggle.js';
import { click, press } from '../support/input.js';

describeToggle('bw-checkbox', 'checkbox');

describe('<bw-checkbox>', () => {
  afterEach(cleanup);

  it('shows null as mixed without writing, and a click makes it true', async () => {
    const view = await mount('<bw-checkbox bw-checked="all">All</bw-checkbox>', { all: null });
    const box = view.find('bw-checkbox');
    expect([box.getAttribute('aria-checked'), view.context.all]).to.eql(['mixed', null]);
    await expect(box).to.be.accessible();
    await click(box);
    expect([box.getAttribute('aria-checked'), view.context.all]).to.eql(['true', true]);
  });

  it('shows a missing value as unchecked', async () => {
    const view = await mount('<bw-checkbox bw-checked="task.done">Done</bw-checkbox>', { task: null });
    expect(view.find('bw-checkbox').getAttribute('aria-checked')).to.equal('false');
  });

  it('ignores Enter', async () => {
    const box = (await mount('<bw-checkbox>Done</bw-checkbox>')).find('bw-checkbox');
    box.focus();
    await press('Enter');
    expect(box.checked).to.equal(false);
  });

  it('defines no other element', () => {
    expect(['bw-switch', 'bw-slider', 'bw-scope'].filter((tag) => customElements.get(tag))).to.eql([]);
  });
});
