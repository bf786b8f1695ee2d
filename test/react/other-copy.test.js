import { expect, waitUntil } from '@open-wc/testing';
import { Column, Grid } from 'bindwell/react';
import { useState } from 'react';
import { addScript } from '../host/pages.js';
import { click, type } from '../support/input.js';
import { all, dogs, h, texts, useRoot } from './support.js';

describe("React's components, where a script tag has defined the elements", () => {
  const render = useRoot();
  before(async function () {
    this.timeout(120_000);
    await addScript(window, '/dist/bindwell.js');
  });

  it('clear the new-item row once the page has stored the item', async () => {
    function Dogs() {
      const [items, setItems] = useState(dogs);
      const onItemAdd = ({ detail }) => setItems([...items, { ...detail.item, id: items.length + 1 }]);
      return h(Grid, { items, itemKey: 'id', newItem: true, onItemAdd }, h(Column, { path: 'name', editable: true }));
    }
    await render(h(Dogs));
    await click(all('[role=gridcell]')[0]);
    await type('Bo\n');
    await waitUntil(() => texts('[role=gridcell]').at(-1) === 'Bo');
    expect(texts('[role=gridcell]')).to.eql(['', 'Rex', 'Barney', 'Luna', 'Bo']);
  });
});
