// A script tag has defined the tags, so the components drive elements of another copy of the kit.
import { expect } from '@open-wc/testing';
import { settled } from 'bindwell';
import { List } from 'bindwell/react';
import { numbered, viewportOf } from '../contracts/item-helpers.js';
import { addScript } from '../host/pages.js';
import { dogs, find, h, texts, useRoot } from './support.js';

describe('React components whose tags another copy has defined', () => {
  const render = useRoot();
  before(async function () {
    this.timeout(120_000);
    expect(customElements.get('bw-list')).to.equal(undefined);
    await addScript(window, '/dist/bindwell.js');
    expect(customElements.get('bw-list')).not.to.equal(undefined);
  });

  it('render their rows', async () => {
    await render(h(List, { items: dogs(), renderItem: ({ name }) => h('b', null, name) }));
    expect(texts('b')).to.eql(['Rex', 'Barney', 'Luna']);
  });

  it('scroll to a row that React fills late', async () => {
    const items = numbered(1000);
    const renderItem = ({ name }) => h('div', { style: { height: 90 } }, name);
    await render(h(List, { items, renderItem, style: { height: 300 } }));
    const list = find('bw-list');
    list.scrollToIndex(700, { block: 'end' });
    await settled();
    const { bottom } = list.elementFor(items[700]).getBoundingClientRect();
    expect(bottom).to.be.closeTo(viewportOf(list).getBoundingClientRect().bottom, 2);
  });
});
