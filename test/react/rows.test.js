import { expect } from '@open-wc/testing';
import { observable, settled } from 'bindwell';
import { Column, Combobox, Content, Gallery, Grid, List, Scope, Tabs, Toolbar, Tree } from 'bindwell/react';
import { createContext, createRef, useContext, useEffect, useState } from 'react';
import { click, press } from '../support/input.js';
import { all, dogs, find, h, texts, until, useRoot } from './support.js';

const Mood = createContext('calm');
const alive = new Set();

function Counter({ dog }) {
  const [count, setCount] = useState(0);
  useEffect(() => {
    alive.add(dog.id);
    return () => alive.delete(dog.id);
  }, [dog.id]);
  return h('button', { onClick: () => setCount(count + 1) }, `${dog.name} ${useContext(Mood)} ${count}`);
}
const counter = (dog) => h(Counter, { dog });
const bold = (dog) => h('b', null, dog.name);

describe('JSX rows', () => {
  const render = useRoot();

  it('keep their context and state when the items are replaced and moved', async () => {
    const list = (mood, items) =>
      h(
        Mood.Provider,
        { value: mood },
        h(List, { items, itemKey: 'id', interactiveRows: true, renderItem: (dog) => counter(dog) }),
      );
    await render(list('glad', dogs()));
    expect(texts()).to.eql(['Rex glad 0', 'Barney glad 0', 'Luna glad 0']);
    await click(find('button'));
    await render(
      list(
        'sad',
        dogs()
          .reverse()
          .map((dog) => ({ ...dog, name: dog.name.toUpperCase() })),
      ),
    );
    expect(texts()).to.eql(['LUNA sad 0', 'BARNEY sad 0', 'REX sad 1']);
  });

  it('unmount with their item, and with the list', async () => {
    await render(h(List, { items: dogs(), itemKey: 'id', renderItem: counter }));
    await render(h(List, { items: dogs().slice(1), itemKey: 'id', renderItem: counter }));
    await until(() => [...alive].sort().join() === '2,3');
    await render(null);
    await until(() => !alive.size);
  });

  it('follow the index, the selection and an observable item, and leave the other rows alone', async () => {
    const items = observable(dogs());
    const calls = [];
    const renderItem = (dog, index, row) => calls.push(dog.id) && `${index} ${dog.name}${row.selected ? '!' : ''}`;
    await render(h(List, { items, renderItem }));
    calls.length = 0;
    items[1].name = 'Bo';
    await settled();
    expect([...new Set(calls)]).to.eql([2]);
    await click(all('[data-bw-row]')[2]);
    items.shift();
    await settled();
    expect(texts()).to.eql(['0 Bo', '1 Luna!']);
  });

  it('give way to the label when renderItem goes, and come back with it', async () => {
    const items = dogs();
    for (const renderItem of [bold, undefined, bold]) {
      await render(h(List, { items, renderItem }));
      expect(texts()).to.eql(['Rex', 'Barney', 'Luna']);
      expect(all('b')).to.have.length(renderItem ? 3 : 0);
    }
  });

  it('exist only near the view of a long list, which the keyboard takes to its end', async () => {
    const items = Array.from({ length: 50_000 }, (_, id) => ({ id, name: `Dog ${id}` }));
    const renderItem = (dog) => h('div', { style: { height: 60 } }, dog.name);
    await render(h(List, { items, renderItem, style: { height: 300 } }));
    await click(find('[data-bw-row]'));
    await press('End');
    await until(() => {
      const [row, list] = [document.activeElement, find('bw-list')].map((element) => element.getBoundingClientRect());
      return document.activeElement.textContent === 'Dog 49999' && Math.abs(row.bottom - list.bottom) < 12;
    });
    expect(texts().length).to.be.below(60);
  });

  it('do not read the items again when the parent renders with the same ones', async () => {
    let reads = 0;
    const props = { items: dogs(), itemKey: (dog) => ++reads && dog.id, renderItem: bold };
    await render(h(List, props));
    reads = 0;
    await render(h(List, { ...props, className: 'wide' }));
    expect([reads, find('bw-list').className]).to.eql([0, 'wide']);
  });

  it('fill the cells of a grid', async () => {
    const columns = [h(Column, { path: 'id' }), h(Column, { header: 'Dog', renderCell: counter })];
    await render(h(Mood.Provider, { value: 'glad' }, h(Grid, { items: dogs() }, ...columns)));
    await click(all('[role=gridcell] button')[1]);
    await until(() => texts('[role=gridcell]').join() === '1,Rex glad 0,2,Barney glad 1,3,Luna glad 0');
  });

  it('fill tabs and their panels, which keep their state', async () => {
    await render(h(Tabs, { items: dogs(), renderItem: bold, renderPanel: counter }));
    await click(find('[role=tabpanel] button'));
    await click(all('[role=tab] b')[1]);
    await until(() => texts('[role=tabpanel]').join() === 'Rex calm 1,Barney calm 0');
  });

  it('fill a tree, a gallery and an open combobox', async () => {
    for (const [component, props] of [[Tree], [Gallery], [Combobox, { defaultOpen: true }]]) {
      await render(h(component, { items: dogs(), renderItem: bold, ...props }));
      await until(() => texts('[data-bw-row] b').join() === 'Rex,Barney,Luna');
    }
  });

  it('fill a content element while it has an item', async () => {
    for (const item of [...dogs(), null, dogs()[0]]) {
      await render(h(Content, { item, renderItem: counter }));
      expect(texts('button')).to.eql(item ? [`${item.name} calm 0`] : []);
      await until(() => alive.size === (item ? 1 : 0));
    }
  });

  it('stand beside slotted children that come and go', async () => {
    const items = dogs();
    const ref = createRef();
    for (const child of ['text', h('p', { slot: 'footer' }, 'End'), null]) {
      await render(h(List, { items, ref, renderItem: bold }, child));
      expect(ref.current.elementFor(items[1]).textContent).to.equal('Barney');
    }
  });

  it('can be templates in a scope, beside a toolbar', async () => {
    const context = observable({ dogs: dogs() });
    const template = h('template', null, h('i', { 'bw-text': 'name' }));
    const toolbar = h(Toolbar, null, h('button', { 'bw-on-click': 'dogs.pop()' }, 'Pop'));
    await render(h(Scope, { context, interpolate: false }, toolbar, h(List, { 'bw-items': 'dogs' }, template)));
    await click(find('button'));
    await until(() => texts('[data-bw-row] i').join() === 'Rex,Barney');
    expect(find('bw-scope').hasAttribute('interpolate')).to.equal(false);
  });
});
