import { expect } from '@open-wc/testing';
import { defineElement } from 'bindwell';
import 'bindwell/elements/define';
import 'bindwell/elements/grid';
import 'bindwell/elements/list';
import { cleanup, mount } from 'bindwell/testing';
import { record, rowsOf, until } from '../../contracts/item-helpers.js';
import { click, press, type } from '../../support/input.js';

const ITEMS = `aria-label="Notes" items='["a", "b", "c"]'`;
const define = (name, content) => `<bw-define name="${name}"><template>${content}</template></bw-define>`;
const roleOf = (list) => list.querySelector('[data-bw-rows]').role;

function focused() {
  let element = document.activeElement;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

async function expectStops(...stops) {
  for (const [key, expected] of stops) {
    await press(key);
    expect(focused().getAttribute('role') ?? focused().title, key).to.equal(expected);
  }
}

async function mountList(content, definitions, attributes = '') {
  const page = await mount(`<bw-list ${ITEMS} ${attributes}><template>${content}</template></bw-list>${definitions}`);
  const list = page.find('bw-list');
  await until(() => roleOf(list) === 'grid' && rowsOf(list).length);
  return list;
}

describe('controls in a shadow root', () => {
  afterEach(cleanup);

  it("are reached in a list's row, in the order shown, past those that take no focus", async () => {
    const inner = `<p tabindex="-1"><button title="first">1</button></p><button disabled>2</button>
      <slot></slot><button hidden>3</button><note-last></note-last>`;
    const definitions = define('note-tools', inner) + define('note-last', '<button title="last">4</button>');
    const list = await mountList('<note-tools>{{ $item }}</note-tools>', definitions);
    rowsOf(list)[0].focus();
    await expectStops(['ArrowRight', 'first'], ['ArrowRight', 'last'], ['ArrowRight', 'last'], ['ArrowLeft', 'first']);
    await expectStops(['ArrowLeft', 'row'], ['F2', 'first'], ['Escape', 'row'], ['F2', 'first'], ['ArrowDown', 'row']);
    expect(list.value).to.equal('b');
    await expect(list).to.be.accessible();
  });

  it('take turns with slotted controls', async () => {
    const definition = define(
      'note-frame',
      '<button title="before">1</button><slot></slot><a href="#" title="after">3</a>',
    );
    const list = await mountList('<note-frame><button title="slotted">2</button></note-frame>', definition);
    rowsOf(list)[0].focus();
    await expectStops(['ArrowRight', 'before'], ['ArrowRight', 'slotted'], ['ArrowRight', 'after']);
  });

  it("keep their keys and clicks in a list's row", async () => {
    const list = await mountList('<note-field></note-field>', define('note-field', '<input title="note">'));
    const activations = record(list, 'item-activate');
    await click(rowsOf(list)[1].querySelector('note-field').shadowRoot.querySelector('input'));
    await type('a c');
    await press('ArrowLeft');
    await type('b');
    await press('ArrowDown', 'Enter');
    expect([focused().value, list.value, activations]).to.eql(['a bc', null, []]);
  });

  it('make the list a grid when their definition comes later', async () => {
    const page = await mount(`<bw-list ${ITEMS}><template><note-late></note-late></template></bw-list>`);
    const list = page.find('bw-list');
    expect(roleOf(list)).to.equal('listbox');
    page.root.insertAdjacentHTML('beforeend', define('note-late', '<button title="late">1</button>'));
    await until(() => roleOf(list) === 'grid');
    list.focus();
    await expectStops(['ArrowRight', 'late']);
  });

  it('leave the list a listbox where an element holds only text, and itself', async () => {
    const definition = define('note-text', 'Text <template bw-if="false"><note-text></note-text></template>');
    const page = await mount(`${definition}<bw-list ${ITEMS}><template><note-text></note-text></template></bw-list>`);
    await customElements.whenDefined('note-text');
    await page.settled();
    expect(roleOf(page.find('bw-list'))).to.equal('listbox');
  });

  it('are reached in an element that is defined in code, with interactive-rows', async () => {
    defineElement('note-coded', { template: '<button title="coded">1</button>' });
    const list = await mountList('<note-coded></note-coded>', '', 'interactive-rows');
    list.focus();
    await expectStops(['ArrowRight', 'coded']);
  });

  it("are reached in a grid's cell, and keep their keys and clicks", async () => {
    const page = await mount(`${define('cell-field', '<input title="note">')}
      ${define('cell-button', '<button title="send">Send</button>')}
      <bw-grid ${ITEMS}>
        <bw-column header="Note"><template><cell-field></cell-field></template></bw-column>
        <bw-column header="Send"><template><cell-button></cell-button></template></bw-column>
      </bw-grid>`);
    const grid = page.find('bw-grid');
    const buttonIn = (row) => rowsOf(grid)[row]?.querySelector('cell-button').shadowRoot?.querySelector('button');
    await until(() => buttonIn(2));
    const [clicks, activations] = [record(buttonIn(0), 'click'), record(grid, 'item-activate')];
    grid.focus();
    await expectStops(['F2', 'note']);
    await type('a c');
    await press('ArrowLeft');
    await type('b');
    expect(focused().value).to.equal('a bc');
    await expectStops(['Escape', 'gridcell'], ['ArrowRight', 'gridcell'], ['Enter', 'send'], ['Space', 'send']);
    await click(buttonIn(2));
    expect([clicks.length, activations, grid.value]).to.eql([1, [], null]);
    await expectStops(['ArrowUp', 'gridcell']);
    expect(grid.value).to.equal('b');
  });
});

describe('keys that select several items of a list', () => {
  afterEach(cleanup);

  it('announce how many are selected', async () => {
    const list = (await mount(`<bw-list ${ITEMS} selection="multiple"></bw-list>`)).find('bw-list');
    list.focus();
    const heard = [];
    for (const key of ['Space', 'Shift+ArrowDown', 'Control+a', 'Control+a']) {
      await press(key);
      heard.push(list.shadowRoot.querySelector('[aria-live]').textContent);
    }
    expect(heard).to.eql(['', '2 selected', '3 selected', '0 selected']);
  });
});
