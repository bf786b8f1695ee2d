import { expect } from '@open-wc/testing';
import 'bindwell/elements/switch';
import { cleanup, mount } from 'bindwell/testing';
import { describeToggle } from '../contracts/toggle.js';
import { press } from '../support/input.js';

describeToggle('bw-switch', 'switch');

describe('<bw-switch>', () => {
  afterEach(cleanup);

  it('toggles on Enter too', async () => {
    const toggle = (await mount('<bw-switch>Wi-Fi</bw-switch>')).find('bw-switch');
    toggle.focus();
    await press('Enter');
    expect(toggle.checked).to.equal(true);
  });

  it('shows null as off without writing', async () => {
    const view = await mount('<bw-switch bw-checked="on">Wi-Fi</bw-switch>', { on: null });
    expect([view.find('bw-switch').getAttribute('aria-checked'), view.context.on]).to.eql(['false', null]);
  });

  for (const [dir, side] of Object.entries({ ltr: 1, rtl: -1 })) {
    it(`has its thumb at the end of the line when on, in ${dir}`, async () => {
      const { shadowRoot } = (await mount(`<bw-switch dir="${dir}" checked>Wi-Fi</bw-switch>`)).find('bw-switch');
      const [track, thumb] = [...shadowRoot.querySelectorAll('span')].map((part) => part.getBoundingClientRect());
      expect(Math.sign(thumb.left + thumb.right - track.left - track.right)).to.equal(side);
    });
  }

  it('defines no other element', () => {
    expect(['bw-checkbox', 'bw-slider', 'bw-scope'].filter((tag) => customElements.get(tag))).to.eql([]);
  });
});
