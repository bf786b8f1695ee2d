// An error in rendering is reported once, on the element, which recovers at the next change.
import { expect } from '@open-wc/testing';
import { observable, settled } from 'bindwell';
import { BwList } from 'bindwell/elements';
import { html } from 'lit';
import { frames, numbered, pets, rowsOf, textsOf, viewportOf } from '../contracts/item-helpers.js';

const NAMES = pets().map(({ name }) => name);
const PIXEL = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>';

describe('an error in rendering', () => {
  let state, diagnostics, uncaught, root, listening;

  /** Throws for as long as `state.isBroken`, and else gives its argument. */
  function check(value) {
    if (state.isBroken) throw new Error('Broken');
    return value;
  }

  async function show(tag, properties) {
    const element = Object.assign(document.createElement(tag), properties);
    root.append(element);
    await settled();
    return element;
  }

  async function setBroken(isBroken) {
    state.isBroken = isBroken;
    await settled();
  }

  function expectOneReport(element) {
    expect(diagnostics.map(({ code, message }) => `${code}: ${message}`)).to.eql(['exception: Broken']);
    expect(element.contains(diagnostics[0].element)).to.equal(true);
  }

  beforeEach(() => {
    state = observable({ isBroken: true });
    diagnostics = [];
    uncaught = [];
    root = document.body.appendChild(document.createElement('div'));
    listening = new AbortController();
    const hear = (type, listener) => window.addEventListener(type, listener, { signal: listening.signal });
    hear('bw-error', (event) => {
      event.preventDefault();
      diagnostics.push(event.detail);
    });
    for (const type of ['error', 'unhandledrejection']) hear(type, (event) => uncaught.push(event.type));
  });

  afterEach(async () => {
    await frames();
    listening.abort();
    root.remove();
    expect(uncaught).to.eql([]);
  });

  for (const step of ['willUpdate', 'update', 'render', 'updated']) {
    const tag = `failing-${step.toLowerCase()}`;
    customElements.define(
      tag,
      class extends BwList {
        [step](changed) {
          return super[step](check(changed));
        }
      },
    );

    for (const when of ['first', 'a later']) {
      it(`is reported from ${step} in ${when} update`, async () => {
        state.isBroken = when === 'first';
        const list = await show(tag, { items: [] });
        await setBroken(true);
        for (const items of [['a'], ['b']]) {
          list.items = items;
          await settled();
        }
        expectOneReport(list);
        state.isBroken = false;
        list.items = pets();
        await settled();
        expect(textsOf(list)).to.eql(NAMES);
        expect(list.shadowRoot.querySelector('[part=status]')).to.equal(null);
      });
    }
  }

  it('is reported from the start of the rows', async () => {
    const append = (node) => list.appendChild(check(node));
    const list = Object.assign(document.createElement('bw-list'), { items: [], append });
    root.append(list);
    await settled();
    expectOneReport(list);
    state.isBroken = false;
    list.items = pets();
    await settled();
    expect(textsOf(list)).to.eql(NAMES);
  });

  const functions = {
    renderItem: ({ name }) => check(name),
    itemKey: ({ id }) => check(id),
    itemLabel: ({ name }) => check(name),
    itemDisabled: () => check(false),
  };
  for (const tag of ['bw-list', 'bw-tree', 'bw-tabs']) {
    for (const [name, failing] of Object.entries(functions)) {
      it(`is reported from the ${name} of <${tag}>`, async () => {
        const element = await show(tag, { items: observable(pets()), [name]: failing });
        expectOneReport(element);
        await setBroken(false);
        expect(textsOf(element)).to.eql(NAMES);
        expect(rowsOf(element).filter((row) => row.hasAttribute('aria-disabled'))).to.eql([]);
        expectOneReport(element);
      });
    }
  }

  it('is reported from groupBy', async () => {
    const list = await show('bw-list', { items: pets(), groupBy: () => check('All') });
    expectOneReport(list);
    list.groupBy = () => 'All';
    await settled();
    expect(textsOf(list)).to.eql(NAMES);
  });

  it('is reported from a Lit template that renderItem gives', async () => {
    const renderItem = ({ name }) => html`<b title=${{ toString: () => check(name) }}>${name}</b>`;
    const list = await show('bw-list', { items: pets(), renderItem });
    expectOneReport(list);
    state.isBroken = false;
    list.items = pets();
    await settled();
    expect(textsOf(list)).to.eql(NAMES);
  });

  it("is reported from a slider's first render", async () => {
    const slider = await show('bw-slider', { values: ['S', 'M'], value: 'M', itemLabel: check });
    expectOneReport(slider);
    await setBroken(false);
    expect(slider.getAttribute('aria-valuetext')).to.equal('M');
  });

  it("is reported from a gallery's preview", async () => {
    const properties = { items: pets(), itemThumbnail: () => PIXEL, itemSrc: () => check(PIXEL), selectedIndex: 0 };
    const gallery = await show('bw-gallery', properties);
    await setBroken(false);
    gallery.selectedIndex = 1;
    await setBroken(true);
    expectOneReport(gallery);
    await setBroken(false);
    expect(gallery.shadowRoot.querySelector('[part=preview] img').alt).to.equal(NAMES[1]);
  });

  it('does not stop a long list from scrolling', async () => {
    const itemKey = ({ id }) => (id < 100 ? id : check(id));
    const list = await show('bw-list', { items: numbered(1000), itemKey, style: 'height: 200px' });
    viewportOf(list).scrollTop = 1e6;
    await frames(5);
    expect(textsOf(list)).to.include('Item 999');
    expectOneReport(list);
  });

  it('is not caused by a bad value that was set before the element was defined', async () => {
    const list = await show('late-list', { items: pets(), selectedItems: 5 });
    customElements.define('late-list', class extends BwList {});
    await settled();
    expect(diagnostics.map(({ code }) => code)).to.eql(['not-iterable']);
    expect(textsOf(list)).to.eql(NAMES);
  });
});
