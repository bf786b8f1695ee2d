import { expect } from '@open-wc/testing';
import { Canvas, Checkbox, Column, Grid, List, Slider, Switch, Tabs, Tree } from 'bindwell/react';
import { useState } from 'react';
import { click, dblclick, drag, press, type } from '../support/input.js';
import { all, dogs, find, h, texts, until, useRoot } from './support.js';

const selected = () => texts('[aria-selected=true]').join();
const row = (index) => all('[data-bw-row]')[index];

/** Renders `view(state, setState)`. */
function Stateful({ initial, view }) {
  return view(...useState(initial));
}
const stateful = (initial, view) => h(Stateful, { initial, view });

describe('controlled props', () => {
  const render = useRoot();

  it('move the selection only where the page agrees', async () => {
    const items = dogs();
    const asked = [];
    const view = (value, setValue) => {
      const onSelectionChange = ({ detail }) =>
        asked.push(detail.value) && detail.value !== 3 && setValue(detail.value);
      return h(List, { items, itemKey: 'id', value, onSelectionChange });
    };
    await render(stateful(1, view));
    expect(selected()).to.equal('Rex');
    await click(row(1));
    await click(row(2));
    await until(() => selected() === 'Barney');
    expect(asked).to.eql([2, 3]);
  });

  it('hand over the fresh item when the selected one is replaced', async () => {
    const first = dogs();
    let latest;
    const view = (items) => (selectedItem, select) => {
      latest = selectedItem;
      return h(List, {
        items,
        itemKey: 'id',
        selectedItem,
        onSelectionChange: ({ detail }) => select(detail.selectedItem),
      });
    };
    await render(stateful(first[1], view(first)));
    const second = dogs();
    await render(stateful(first[1], view(second)));
    await until(() => latest === second[1]);
  });

  it('hold an index when the items move', async () => {
    await render(h(List, { items: dogs(), itemKey: 'id', selectedIndex: 0 }));
    await render(h(List, { items: dogs().reverse(), itemKey: 'id', selectedIndex: 0 }));
    expect(selected()).to.equal('Luna');
  });

  it('leave the selection to the element after a default', async () => {
    const list = () => h(List, { items: dogs(), itemKey: 'id', defaultValue: 2, selectedItem: undefined });
    await render(list());
    expect(selected()).to.equal('Barney');
    await click(row(2));
    await render(list());
    expect(selected()).to.equal('Luna');
  });

  it('hold a switch, a sort order and open nodes that the page does not change', async () => {
    const heard = [];
    const hear = (event) => heard.push(event.type);
    await render([
      h(Switch, { key: 1, checked: false, onChange: hear }, 'On'),
      h(Grid, { key: 2, items: dogs(), sort: [], onSortChange: hear }, h(Column, { path: 'name', sortable: true })),
      h(Tree, { key: 3, items: [{ name: 'All', children: dogs() }], expandedKeys: [], onExpandedChange: hear }),
    ]);
    for (const selector of ['bw-switch', '[role=columnheader]', '[data-bw-toggle]']) await click(find(selector));
    expect(heard).to.eql(['change', 'sort-change', 'expanded-change']);
    await until(
      () => !find('bw-switch').checked && texts('[role=gridcell], [role=treeitem]').join() === 'Rex,Barney,Luna,All',
    );
  });

  it('let a slider be dragged, and say when the drag ends', async () => {
    const ends = [];
    const onChangeEnd = ({ target }) => ends.push(target.value);
    const view = (value, set) => h(Slider, { max: 4, value, onChange: ({ target }) => set(target.value), onChangeEnd });
    await render(stateful(0, view));
    const slider = find('bw-slider');
    await drag(slider, { dx: slider.offsetWidth / 2 - 2, dy: 0 });
    await until(() => slider.value === 4 && ends.join() === '4');
  });

  it('come back after a form reset, and so do defaults', async () => {
    const list = h(List, { name: 'dog', items: dogs(), itemKey: 'id', defaultValue: 2 });
    await render(
      h('form', null, list, h(Checkbox, { name: 'ok', checked: true }), h('button', { type: 'reset' }, 'Reset')),
    );
    await click(row(0));
    await click(find('button'));
    await until(() => new URLSearchParams(new FormData(find('form'))).toString() === 'dog=2&ok=on');
  });

  it('do not hear the events of a list inside a row', async () => {
    const heard = [];
    const inner = () => h(List, { items: ['a'], onSelectionChange: () => heard.push('inner') });
    await render(h(Tabs, { items: dogs(), renderPanel: inner, onSelectionChange: () => heard.push('outer') }));
    await click(find('[role=option]'));
    expect(heard).to.eql(['inner']);
  });
});

describe('edits in React', () => {
  const render = useRoot();

  it('change nothing where the page does not', async () => {
    const items = dogs();
    await render(h(Tabs, { items, closable: true, reorderable: true }));
    await click(row(0));
    await press('Alt+ArrowRight', 'Delete');
    expect(items).to.eql(dogs());
    expect(texts()).to.eql(['Rex', 'Barney', 'Luna']);
  });

  it('move a row through the page, and the focus goes with it', async () => {
    const items = dogs();
    const view = (shown, set) => {
      const onItemReorder = ({ detail: { item, from, to } }) => set(shown.toSpliced(from, 1).toSpliced(to, 0, item));
      return h(List, { items: shown, reorderable: true, onItemReorder });
    };
    await render(stateful(items, view));
    await click(row(0));
    await press('Alt+ArrowDown', 'Alt+ArrowDown');
    expect(texts()).to.eql(['Barney', 'Luna', 'Rex']);
    expect(document.activeElement.textContent).to.equal('Rex');
    expect(items).to.eql(dogs());
  });

  it('close a tab through the page, and select the next', async () => {
    const view = (items, set) =>
      h(Tabs, { items, closable: true, onItemClose: ({ detail }) => set(items.filter((dog) => dog !== detail.item)) });
    await render(stateful(dogs(), view));
    await click(row(1));
    await press('Delete');
    expect([texts(), find('bw-tabs').selectedItem.name]).to.eql([['Rex', 'Luna'], 'Luna']);
  });

  it('edit and add rows of a grid through the page', async () => {
    const items = dogs();
    const view = (shown, set) => {
      const onItemEdit = ({ detail }) =>
        set(shown.map((dog) => (dog === detail.item ? { ...dog, ...detail.changes } : dog)));
      const onItemAdd = ({ detail }) => set([...shown, { ...detail.item, id: 4 }]);
      const props = { items: shown, itemKey: 'id', newItem: true, onItemEdit, onItemAdd };
      return h(Grid, props, h(Column, { path: 'name', editable: true }));
    };
    await render(stateful(items, view));
    for (const [index, text] of [
      [1, 'Max'],
      [0, 'Bo'],
    ]) {
      await dblclick(all('[role=gridcell]')[index]);
      await press('Control+a');
      await type(`${text}\n`);
    }
    await until(() => texts('[role=gridcell]').join() === ',Max,Barney,Luna,Bo');
    expect(items).to.eql(dogs());
  });

  it('move an item of a canvas through the page', async () => {
    const items = [{ id: 1, name: 'Rex', x: 20, y: 20, width: 80, height: 40 }];
    const view = (shown, set) => {
      const onItemEdit = ({ detail }) => set([{ ...detail.item, ...detail.changes }]);
      return h(Canvas, {
        items: shown,
        itemKey: 'id',
        movable: true,
        onItemEdit,
        renderItem: ({ x, y }) => `${x},${y}`,
      });
    };
    await render(stateful(items, view));
    await drag(row(0), { dx: 50, dy: 30 });
    await until(() => texts().join() === '70,50');
    expect(items[0].x).to.equal(20);
  });
});
