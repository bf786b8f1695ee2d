// What all elements get from their base class, seen through a slider and a checkbox.
import { expect, waitUntil } from '@open-wc/testing';
import { observable, settled } from 'bindwell';
import 'bindwell/elements/checkbox';
import 'bindwell/elements/slider';
import 'bindwell/elements/toolbar';
import { cleanup, mount } from 'bindwell/testing';
import { nameOf } from '../contracts/form.js';
import { LeakCounter } from '../support/gc.js';

const boxColour = (checkbox) => getComputedStyle(checkbox.shadowRoot.querySelector('span')).backgroundColor;

describe('an element', () => {
  afterEach(cleanup);

  it('has properties that bindings follow', async () => {
    const view = await mount('<bw-slider bw-ref="dial"></bw-slider><output bw-text="$refs.dial.value"></output>');
    view.find('bw-slider').value = 7;
    await view.settled();
    expect(view.find('output').textContent).to.equal('7');
  });

  it('catches up with its data when it comes back to the page', async () => {
    const view = await mount('<bw-slider></bw-slider>');
    const slider = Object.assign(view.find('bw-slider'), { values: observable([1, 2]) });
    await settled();
    slider.remove();
    slider.values.push(3);
    view.root.append(slider);
    await settled();
    expect(slider.getAttribute('aria-valuemax')).to.equal('2');
  });

  it('is not kept alive by its data once removed', async () => {
    const values = observable([1, 2]);
    const leaks = new LeakCounter();
    async function showAndRemove() {
      const slider = Object.assign(document.createElement('bw-slider'), { values });
      const toolbar = document.createElement('bw-toolbar');
      document.body.append(slider, toolbar);
      await settled();
      leaks.track(slider, toolbar);
      for (const element of [slider, toolbar]) element.remove();
    }
    await showAndRemove();
    expect([await leaks.survivors(), values.length]).to.eql([0, 2]);
  });

  it('can take the focus as soon as it is in the page', async () => {
    const checkbox = (await mount('')).root.appendChild(document.createElement('bw-checkbox'));
    checkbox.focus();
    expect(document.activeElement === checkbox).to.equal(true);
  });

  it('keeps properties that were set before it was upgraded', async () => {
    const { root } = await mount('<form></form>');
    const checkbox = document.implementation.createHTMLDocument().createElement('bw-checkbox');
    root.firstChild.append(Object.assign(checkbox, { name: 'a', checked: true, disabled: false }));
    await settled();
    expect(new FormData(root.firstChild).get('a')).to.equal('on');
    checkbox.disabled = true;
    expect(checkbox.matches(':disabled')).to.equal(true);
  });

  it('finds a label that the parser reaches later', async () => {
    const frame = (await mount('<iframe></iframe>')).find('iframe');
    const loaded = new Promise((resolve) => frame.addEventListener('load', resolve));
    frame.srcdoc = `<script src="/dist/bindwell.js"></script><bw-checkbox id="a"></bw-checkbox>
      <script>0</script><label for="a">Later</label>`;
    await loaded;
    const name = () => frame.contentDocument.querySelector('bw-checkbox[aria-labelledby]');
    await waitUntil(name, 'It got no label', { timeout: 20_000 });
    expect(nameOf(name())).to.equal('Later');
  });

  it("takes tokens from an ancestor, and follows the page's colour scheme", async () => {
    const view = await mount(`<div style="--bw-accent: rgb(1, 2, 3)"><bw-checkbox checked></bw-checkbox></div>
      <bw-checkbox></bw-checkbox><div style="color-scheme: dark"><bw-checkbox></bw-checkbox></div>`);
    const colours = view.findAll('bw-checkbox').map(boxColour);
    expect(colours).to.eql(['rgb(1, 2, 3)', 'rgb(255, 255, 255)', 'rgb(28, 30, 36)']);
  });
});
