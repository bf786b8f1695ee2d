import { expect } from '@open-wc/testing';
import { nothing } from 'lit';
import 'bindwell/elements/content';
import { cleanup, mount } from 'bindwell/testing';
import { click, type } from '../support/input.js';

const MARKUP = `<bw-content bw-item="current">
  <template bw-when="kind === 'dog'"><input aria-label="Name" bw-value="name"> of {{ $parent.owner }}</template>
  <template bw-as="pet"><i>{{ pet.name }}</i></template>
  <p slot="empty">Nothing</p>
</bw-content>`;

describe('bw-content', () => {
  afterEach(cleanup);

  it('shows the empty slot, then the template that suits each item', async () => {
    const page = await mount(MARKUP, { current: null, owner: 'Ann' });
    const shown = () => page.root.innerText.trim();
    expect(shown()).to.equal('Nothing');
    page.context.current = { kind: 'dog', name: 'Rex' };
    await page.settled();
    expect([shown(), page.find('input').value]).to.eql(['of Ann', 'Rex']);
    page.context.current.kind = 'cat';
    await page.settled();
    expect(shown()).to.equal('Rex');
    page.context.current = null;
    await page.settled();
    expect([shown(), page.findAll('i')]).to.eql(['Nothing', []]);
  });

  it('keeps its nodes for another item of the same kind, and edits only that item', async () => {
    const [rex, barney] = ['Rex', ''].map((name) => ({ kind: 'dog', name }));
    const page = await mount(MARKUP, { current: rex, owner: 'Ann' });
    const input = page.find('input');
    page.context.current = barney;
    await page.settled();
    await click(input);
    await type('Barney');
    expect([rex.name, barney.name]).to.eql(['Rex', 'Barney']);
  });

  it('takes a named template or renderItem, and shows the label with neither', async () => {
    const page = await mount('<template id="card">#{{ id }}</template><bw-content bw-item="pet"></bw-content>', {
      pet: { id: 7, name: 'Rex' },
    });
    const element = page.find('bw-content');
    expect(element.textContent).to.equal('Rex');
    element.itemTemplate = 'card';
    await page.settled();
    expect(element.textContent).to.equal('#7');
    element.renderItem = (pet) => pet.name.toUpperCase();
    page.context.pet.name = 'Rexy';
    await page.settled();
    expect(element.textContent).to.equal('REXY');
  });

  it("shows nothing for Lit's `nothing`", async () => {
    const page = await mount('<bw-content bw-item="1" bw-render-item="render"></bw-content>', {
      render: () => nothing,
    });
    expect(page.find('bw-content').textContent).to.equal('');
  });

  it('stops updating once it is removed, and starts again when it is put back', async () => {
    const page = await mount('<bw-content><template>{{ name }}</template></bw-content>', { pet: { name: 'Rex' } });
    const element = page.find('bw-content');
    element.item = page.context.pet;
    element.remove();
    page.context.pet.name = 'Rexy';
    await page.settled();
    expect(element.textContent).to.equal('');
    page.root.append(element);
    await page.settled();
    expect(element.textContent).to.equal('Rexy');
  });
});
