// Back and Forward. The pages are in a frame, which no browser keeps alive in its back-forward cache.
import { expect } from '@open-wc/testing';
import { cleanup, mount } from 'bindwell/testing';
import { frames, rowsOf, until } from '../contracts/item-helpers.js';
import { press, type } from '../support/input.js';

const addressOf = (body) => `/history/page?body=${encodeURIComponent(body)}`;
const PETS = `items='[{"id": 1, "name": "Rex"}, {"id": 2, "name": "Tom"}, {"id": 3, "name": "Ada"}]'`;

async function visit(body) {
  const frame = (await mount('<iframe width="900" height="600"></iframe>')).find('iframe');
  async function go(navigate) {
    const before = frame.contentDocument;
    navigate(frame.contentWindow);
    const isThere = ({ contentDocument: page, contentWindow: view }) =>
      page !== before && view.Bindwell && page.readyState === 'complete';
    await until(() => isThere(frame));
    await frames(4);
    await frame.contentWindow.Bindwell.settled();
  }
  await go((view) => view.location.replace(addressOf(body)));
  const find = (selector) => frame.contentDocument.querySelector(selector);
  return {
    find,
    submitted: () => [...new FormData(find('form'))].map((entry) => entry.join('=')),
    async leaveAndReturn() {
      await frames(2);
      await go((view) => view.location.assign(addressOf('Elsewhere')));
      await go((view) => view.history.back());
    },
  };
}

const selectedTexts = (element) =>
  rowsOf(element)
    .filter((row) => row.ariaSelected === 'true')
    .map((row) => row.textContent.trim());

describe('a form that the user comes back to', () => {
  afterEach(() => {
    cleanup();
    sessionStorage.removeItem('start');
    window.focus();
  });

  it('shows and submits what the user left in each kind of control', async () => {
    const { find, submitted, leaveAndReturn } = await visit(`<form>
      <bw-checkbox name="box">Box</bw-checkbox><bw-switch name="switch" checked>Switch</bw-switch>
      <bw-checkbox name="untouched" checked>Untouched</bw-checkbox>
      <bw-slider name="size" values='[{"n": "S"}, {"n": "M"}]' item-label="n"></bw-slider>
      <bw-list name="list" selection="multiple" item-key="id" ${PETS}></bw-list>
      <bw-tree name="tree" ${PETS}></bw-tree>
      <bw-tabs name="tabs" item-key="id" ${PETS}></bw-tabs>
      <bw-combobox name="town" allow-custom items='["Oslo"]'></bw-combobox></form>`);
    find('bw-checkbox').click();
    find('bw-switch').click();
    find('bw-slider').focus();
    await press('End');
    rowsOf(find('bw-list'))[2].click();
    await press('Control+Home', ' ');
    rowsOf(find('bw-tree'))[1].click();
    rowsOf(find('bw-tabs'))[2].click();
    find('bw-combobox').focus();
    await type('Lima');
    await press('Tab');
    const expected = ['box=on', 'untouched=on', 'size=M', 'list=3', 'list=1', 'tree=Tom', 'tabs=3', 'town=Lima'];
    expect(submitted()).to.eql(expected);

    for (const time of ['first', 'second']) {
      await leaveAndReturn();
      expect(submitted(), time).to.eql(expected);
      expect([find('bw-checkbox').ariaChecked, find('bw-switch').ariaChecked]).to.eql(['true', 'false']);
      expect(find('bw-slider').ariaValueText).to.equal('M');
      expect([...find('bw-list').value]).to.eql([3, 1]);
      expect(['bw-tree', 'bw-tabs'].map((tag) => selectedTexts(find(tag)))).to.eql([['Tom'], ['Ada']]);
      expect(find('bw-combobox input').value).to.equal('Lima');
    }
  });

  it('tells the model, also where the items come later', async () => {
    const { find, submitted, leaveAndReturn } = await visit(`<bw-scope data='{"on": false, "pet": null}'><form>
      <bw-checkbox name="box" bw-checked="on">Box</bw-checkbox>
      <bw-list name="pet" src="/items/pets.csv" item-key="id" bw-selected-item="pet"></bw-list>
      <p bw-text="on + ' ' + pet?.name"></p></form></bw-scope>`);
    await until(() => rowsOf(find('bw-list')).length);
    find('bw-checkbox').click();
    rowsOf(find('bw-list'))[0].click();
    await leaveAndReturn();
    await until(() => rowsOf(find('bw-list')).length);
    await find('form').ownerDocument.defaultView.Bindwell.settled();
    expect(find('p').textContent).to.equal('true Rex');
    expect(submitted()).to.eql(['box=on', 'pet=01']);
  });

  it('gives way to a page that starts with other data by now', async () => {
    const { find, submitted, leaveAndReturn } = await visit(`<form>
      <bw-list name="pet" item-key="id" ${PETS}></bw-list><bw-checkbox name="done">Done</bw-checkbox></form>
      <script>const start = sessionStorage.getItem('start');
      if (start) for (const control of document.forms[0].elements) control.value = start;</script>`);
    rowsOf(find('bw-list'))[0].click();
    find('bw-checkbox').click();
    sessionStorage.setItem('start', '2');
    await leaveAndReturn();
    expect(submitted()).to.eql(['pet=2']);
    expect([selectedTexts(find('bw-list')), find('bw-checkbox').checked]).to.eql([['Tom'], false]);
  });

  it('restores nothing after a reset, under autocomplete="off", or where that would run a command', async () => {
    const { find, submitted, leaveAndReturn } = await visit(`<bw-scope data='{"runs": 0}'><form>
      <bw-checkbox name="undone">A</bw-checkbox><bw-checkbox name="off" autocomplete="off">B</bw-checkbox>
      <template bw-if="true"><bw-switch name="acts" bw-command="runs = runs + 1">C</bw-switch></template>
      <p bw-text="runs"></p></form></bw-scope>`);
    find('[name=undone]').click();
    find('form').reset();
    find('[name=off]').click();
    find('[name=acts]').click();
    expect(submitted()).to.eql(['off=on', 'acts=on']);
    await leaveAndReturn();
    expect([submitted(), find('p').textContent, find('[aria-checked=true]')]).to.eql([[], '0', null]);
  });
});
