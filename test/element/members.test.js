// A binding can set any member of an element, so an element has none but those that the manual gives.
import { expect } from '@open-wc/testing';
import 'bindwell/elements';
import { cleanup, mount } from 'bindwell/testing';
import { LitElement } from 'lit';
import { pets, textsOf } from '../contracts/item-helpers.js';

const PLATFORM_CALLBACKS = ['adoptedCallback', 'formDisabledCallback', 'formResetCallback', 'formStateRestoreCallback'];

const ITEMS = 'bw-items="pets" item-key="id" selected-index="0" aria-label="Pets"';
/** Markup in which an element is at work. Any other is given items. */
const MARKUP = {
  'bw-canvas': `<bw-canvas ${ITEMS} item-x="id" item-y="id"></bw-canvas>`,
  'bw-checkbox': '<bw-checkbox name="a" checked>A</bw-checkbox>',
  'bw-column': `<bw-grid ${ITEMS}><bw-column path="name"></bw-column></bw-grid>`,
  'bw-combobox': `<bw-combobox ${ITEMS} open></bw-combobox>`,
  'bw-content': '<bw-content bw-item="pets[0]"><template>{{ name }}</template></bw-content>',
  'bw-define': '<bw-define name="members-card"><template>Card</template></bw-define>',
  'bw-scope': `<bw-scope data='{"count": 1}'><p bw-text="count"></p></bw-scope>`,
  'bw-slider': '<bw-slider name="a" value="5" aria-label="Size"></bw-slider>',
  'bw-switch': '<bw-switch name="a" checked>A</bw-switch>',
  'bw-toolbar': '<bw-toolbar><button>Save</button></bw-toolbar>',
};

function membersOf(object) {
  const names = new Set();
  for (let owner = object; owner; owner = Object.getPrototypeOf(owner)) {
    for (const name of Object.getOwnPropertyNames(owner)) names.add(name);
  }
  return names;
}

const manifest = await (await fetch('/custom-elements.json')).json();
const elements = manifest.modules.flatMap(({ declarations }) => declarations).filter(({ tagName }) => tagName);

customElements.define('plain-lit', class extends LitElement {});

describe("an element's members", () => {
  let inherited;
  before(async () => {
    const plain = (await mount('<plain-lit></plain-lit>')).find('plain-lit');
    plain.addController({});
    await plain.updateComplete;
    inherited = membersOf(plain);
  });
  afterEach(cleanup);

  // Lit keeps its own state under names that start with `_$`, some of them only once they are needed.
  const isOwn = (name) => !inherited.has(name) && !PLATFORM_CALLBACKS.includes(name) && !name.startsWith('_$');

  for (const { tagName, members = [] } of elements) {
    it(`are just the documented ones on <${tagName}>`, async () => {
      const view = await mount(MARKUP[tagName] ?? `<${tagName} ${ITEMS}></${tagName}>`, { pets: pets() });
      const element = view.find(tagName);
      element.focus();
      await view.settled();
      const documented = members.filter(({ description }) => description).map(({ name }) => name);
      expect([...membersOf(element)].filter(isOwn).sort()).to.eql(documented.filter(isOwn).sort());
    });
  }

  it('leave the names of its inner parts free for a page to bind', async () => {
    const names = ['data', 'selected', 'cursor', 'window', 'rows', 'templates', 'loader', 'viewport', 'inactive'];
    const view = await mount('<bw-list bw-items="pets" bw-prop-data="pets" aria-label="Pets"></bw-list>', { pets: [] });
    for (const name of names) view.find('bw-list')[name] = 'mine';
    view.context.pets.push('Rex');
    await view.settled();
    expect(textsOf(view.find('bw-list'))).to.eql(['Rex']);
  });
});
