import { expect } from '@open-wc/testing';
import { addScript, CORE, FULL, open, page } from '../host/pages.js';
import { click } from '../support/input.js';
import { useDiagnostics } from '../template/support.js';
import { buildFirst, newKit } from './kit.js';

const manifest = await (await fetch('/custom-elements.json')).json();
const tags = manifest.modules.flatMap(({ declarations = [] }) => declarations.flatMap(({ tagName }) => tagName ?? []));
const ROWS = '[data-bw-row]';
const LIST = `<bw-list aria-label="Dogs" items='["Rex", "Luna"]'></bw-list>`;

describe('the loader', () => {
  useDiagnostics();
  buildFirst();

  it('defines the elements that the page has, and no others', async () => {
    const { window, texts, faults } = await (await newKit()).open(LIST);
    expect(texts(ROWS)).to.eql(['Rex', 'Luna']);
    expect(tags.filter((tag) => window.customElements.get(tag))).to.have.members(['bw-scope', 'bw-list']);
    expect(faults).to.eql([]);
  });

  it('knows every tag, and settled() waits for one that a script adds', async () => {
    const { window, settled } = await (await newKit()).open('');
    for (const tag of tags.toSorted()) {
      const element = window.document.body.appendChild(window.document.createElement(tag));
      await settled();
      expect(element.matches(':defined'), tag).to.equal(true);
    }
  });

  it("fetches what a template's rows hold, when they appear", async () => {
    const { window, find, settled, faults } = await (
      await newKit()
    ).open(`<bw-scope data='{"dogs": []}'>
      <template bw-each="dogs"><p><bw-checkbox bw-checked="isFed">Fed</bw-checkbox></p></template></bw-scope>`);
    expect(window.customElements.get('bw-checkbox')).to.equal(undefined);
    const { dogs } = find('bw-scope').context;
    dogs.push({ isFed: true });
    await settled();
    expect(find('bw-checkbox').checked).to.equal(true);
    await click(find('bw-checkbox'));
    expect(dogs[0].isFed).to.equal(false);
    expect(faults).to.eql([]);
  });

  it('sees into a bound shadow root, also a closed one', async () => {
    const { window, find, settled } = await (await newKit()).open('<div></div>');
    const root = find('div').attachShadow({ mode: 'closed' });
    root.append(window.document.createElement('bw-switch'));
    window.kit.bind(root, {});
    await settled();
    root.append(window.document.createElement('bw-slider'));
    await settled();
    expect(root.querySelectorAll(':defined')).to.have.length(2);
  });

  it("sees into the page's own elements", async () => {
    const { find, faults } = await (
      await newKit()
    ).open(`<bw-define name="dog-box"><template>${LIST}</template></bw-define><dog-box></dog-box>`);
    expect(find('dog-box').shadowRoot.querySelectorAll(ROWS)).to.have.length(2);
    expect(faults).to.eql([]);
  });

  it('sees into a dialog', async () => {
    const kit = await newKit();
    const script = `import { showDialog } from '${kit.url}dialog.js'; showDialog('pick', {});`;
    const { texts, faults } = await kit.open(`<template id="pick"><h2>Pick</h2>${LIST}</template>`, { script });
    expect(texts(`dialog ${ROWS}`)).to.eql(['Rex', 'Luna']);
    expect(faults).to.eql([]);
  });

  it('works from another origin', async () => {
    const kit = await newKit({ onOtherOrigin: true });
    const { texts, faults } = await kit.open('<bw-grid aria-label="Dogs" src="dogs.csv" sort="age"></bw-grid>', {
      files: { 'dogs.csv': 'name,age\nRex,10\nLuna,9' },
    });
    expect(kit.url).not.to.contain(location.host);
    expect(texts(`${ROWS} [data-path=name]`)).to.eql(['Luna', 'Rex']);
    expect(faults).to.eql([]);
  });

  it('has, with the modules beside it, all that the full script has', async () => {
    const kit = await newKit();
    const names = ['collections', 'editing', 'files', 'storage', 'dialog', 'define-element', 'adapters', 'elements'];
    const script = names.map(
      (name, at) => `import * as m${at} from '${kit.url}${name}.js'; Object.assign(window.rest ??= {}, m${at});`,
    );
    const { window, faults } = await kit.open('', { script: script.join('') });
    const apiOf = async (tag) => Object.keys((await open({ 'index.html': page(tag, '') })).Bindwell);
    expect(Object.keys(window.kit)).to.have.members(await apiOf(CORE));
    expect(Object.keys({ ...window.kit, ...window.rest })).to.have.members(await apiOf(FULL));
    expect(faults).to.eql([]);
  });

  it('gives a scope the file loader and storage, when it asks for them', async () => {
    const kit = await newKit();
    const body = `<bw-scope src="dogs.csv"><p bw-text="$item[0].name"></p></bw-scope>
      <bw-scope id="kept" data='{"count": 0}' persist="${crypto.randomUUID()}"><output bw-text="count"></output></bw-scope>`;
    const { texts, faults } = await kit.open(body, { files: { 'dogs.csv': 'name,age\nRex,10' } });
    expect(texts('p, output')).to.eql(['Rex', '0']);
    expect(await kit.names()).to.include.members(['load', 'persist']);
    expect(await kit.names()).not.to.include('base');
    expect(faults).to.eql([]);
  });

  describe('beside a classic script', () => {
    const body = `<bw-scope store="kennel"><bw-list aria-label="Dogs" bw-items="dogs"></bw-list></bw-scope>`;
    const script = `kit.store('kennel', { dogs: ['Rex'] });`;

    async function expectOneStore({ window, texts, settled, faults }) {
      window.Bindwell.store('kennel').dogs.push('Luna');
      await settled();
      expect(texts(ROWS)).to.eql(['Rex', 'Luna']);
      expect(faults).to.eql([]);
    }

    it('fetches no element that the full script has', async () => {
      const kit = await newKit();
      await expectOneStore(await kit.open(body, { head: FULL, script }));
      expect(await kit.names()).to.have.members(['auto', 'core']);
    });

    it('adds the elements to the core script', async () => {
      await expectOneStore(await (await newKit()).open(body, { head: CORE, script }));
    });

    it('finds a shadow root that the core script has filled already', async () => {
      const early = `const root = document.documentElement.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
        root.append((window.early = document.createElement('bw-switch'))); Bindwell.bind(root, {});`;
      const head = `${CORE}<script src="early.js"></script>`;
      const { window } = await (await newKit()).open('', { head, files: { 'early.js': early } });
      expect(window.early.matches(':defined')).to.equal(true);
    });

    it('is not disturbed by a full script that comes later', async () => {
      const opened = await (await newKit()).open(body, { script, isStrict: false });
      await addScript(opened.window, '/dist/bindwell.js');
      await expectOneStore(opened);
    });
  });
});
