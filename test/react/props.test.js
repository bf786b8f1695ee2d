import { expect } from '@open-wc/testing';
import * as components from 'bindwell/react';
import { all, dogs, find, h, until, useRoot } from './support.js';

const { Checkbox, List, Slider, Toolbar } = components;
const manifest = await (await fetch('/custom-elements.json')).json();
const elements = manifest.modules.flatMap((module) => module.declarations ?? []).filter(({ tagName }) => tagName);
const componentOf = (tag) => components[tag.replace(/^bw-(.)/, (_, letter) => letter.toUpperCase())];

const items = dogs().map((dog) => ({ ...dog, x: 0, y: 0, children: [{ id: dog.id + 10, name: 'Pup' }] }));
const label = ({ name }) => name;

/** A value that is not the default, for the properties whose type does not suggest one. */
const SAMPLES = {
  items,
  item: items[0],
  src: 'data:application/json,[]',
  context: { a: 1 },
  itemKey: 'name',
  itemTemplate: 'dog',
  itemLabel: 'id',
  selectedItem: items[1],
  selectedItems: [items[1]],
  selectedIndex: 1,
  value: 2,
  values: [1, 2],
  expandedKeys: [1],
  checkedKeys: [11],
  sort: [{ path: 'name' }],
  filters: [{ path: 'name', op: 'contains', value: 'e' }],
  collapsedGroups: [['Rex']],
  selectedRange: { from: { row: 0, column: 0 }, to: { row: 1, column: 0 } },
  columnLayout: [{ id: 'name', width: 90 }],
  options: ['Rex'],
  links: [{ from: 1, to: 2 }],
  createItem: () => ({}),
  type: 'number',
  format: 2,
  width: 120,
  itemSrc: () => 'data:,',
  itemThumbnail: () => 'data:,',
};

function sampleFor({ name, type: { text }, default: initial }) {
  if (name in SAMPLES) return SAMPLES[name];
  if (name.startsWith('render')) return label;
  if (text.startsWith('boolean')) return true;
  if (text.startsWith('number')) return 2;
  return (
    text
      .match(/'[^']+'/g)
      ?.find((choice) => choice !== initial)
      .slice(1, -1) ?? 'id'
  );
}

const GLOBALS = {
  id: 'a',
  title: 'a',
  lang: 'de',
  dir: 'rtl',
  slot: 'a',
  role: 'region',
  className: 'a',
  hidden: true,
  inert: true,
  tabIndex: 3,
  accessKey: 'a',
  draggable: true,
  spellCheck: false,
  contentEditable: true,
  translate: 'no',
  inputMode: 'text',
  enterKeyHint: 'go',
  popover: 'manual',
  part: 'a',
  form: 'a',
  'aria-invalid': true,
  'data-on': true,
};

/** Elements give themselves ids and styles, which differ from one to the next. */
const attributesOf = (element) =>
  [...element.attributes]
    .filter(({ name, value }) => name !== 'style' && !(name === 'id' && value.startsWith('bw-')))
    .map(({ name, value }) => `${name}=${value}`)
    .sort();

describe('a prop that goes away', () => {
  const render = useRoot();
  let template;
  before(() => {
    template = Object.assign(document.createElement('template'), { id: 'dog', innerHTML: '{{ name }}' });
    document.body.append(template);
  });
  after(() => template.remove());

  for (const { tagName, members } of elements.filter(({ tagName }) => tagName !== 'bw-define')) {
    const fields = members.filter(({ kind, readonly }) => kind === 'field' && !readonly);
    const base = fields.some(({ name }) => name === 'items') ? { items, itemKey: 'id' } : {};
    const stateOf = (element) => ({
      attributes: attributesOf(element),
      ...Object.fromEntries(fields.map(({ name }) => [name, element[name]])),
    });

    /** Renders two elements, of which one has the props for a while and the other never. */
    async function expectNoTrace(given, absent) {
      const rest = Object.fromEntries(Object.entries(base).filter(([name]) => !(name in given)));
      const key = Object.keys(given).join();
      const one = (props) => h(componentOf(tagName), { ...rest, ...props });
      // Not laid out: with hundreds of elements coming and going, WebKit now and then reports a ResizeObserver loop.
      const pair = (props) => h('div', { key, hidden: true }, one(props), one({}));
      await render(pair(given));
      const [changed, untouched] = all(tagName);
      expect(stateOf(changed), `${key} is given`).not.to.eql(stateOf(untouched));
      await render(pair(absent));
      expect(stateOf(changed), `${key} has gone`).to.eql(stateOf(untouched));
    }

    it(`leaves <${tagName}> as if it had never been given`, async () => {
      for (const field of fields) {
        const needs = { checkedKeys: { checkable: true }, renderItem: tagName === 'bw-content' && { item: items[0] } };
        await expectNoTrace({ [field.name]: sampleFor(field), ...needs[field.name] }, { [field.name]: undefined });
      }
      await expectNoTrace(GLOBALS, {});
      await expectNoTrace(GLOBALS, Object.fromEntries(Object.keys(GLOBALS).map((name) => [name, null])));
    });
  }

  it('takes a control out of its form, if it is the name', async () => {
    for (const name of ['ok', undefined, 'ok', null]) {
      await render(h('form', null, h(Checkbox, { name, checked: true }), h(Slider, { name, value: 1 })));
      expect([...new FormData(find('form')).keys()]).to.eql(name ? [name, name] : []);
    }
  });

  it('gives way to the default prop, or to another prop for the same state', async () => {
    const list = (props) => render(h(List, { items, itemKey: 'id', ...props }));
    await list({ defaultValue: 1, selectedItem: items[2] });
    await list({ defaultValue: 1 });
    expect(find('bw-list').value).to.equal(1);
    await list({ selectedIndex: 1, value: 2 });
    await list({ selectedIndex: 1 });
    expect(find('bw-list').value).to.equal(2);
  });

  it('may be null', async () => {
    await render(h(Slider, { max: 5, step: 5 }));
    await render(h(Slider, { max: null, step: null }));
    expect([find('bw-slider').max, find('bw-slider').step]).to.eql([100, 1]);
  });
});

describe('attributes in React', () => {
  const render = useRoot();

  it('are written as on a built-in element', async () => {
    const names = ['aria-invalid', 'aria-busy', 'data-on', 'draggable', 'spellCheck', 'contentEditable', 'hidden'];
    const each = (value) => Object.fromEntries(names.map((name) => [name, value]));
    const words = { draggable: 'false', translate: 'no', tabIndex: 0, id: 7 };
    for (const props of [each(true), each(false), words, {}]) {
      await render(h('main', null, h(Toolbar, props), h('div', { role: 'toolbar', ...props })));
      expect(attributesOf(find('bw-toolbar'))).to.eql(attributesOf(find('main > div')));
    }
  });

  it('tie a control to a form elsewhere', async () => {
    const checkbox = h(Checkbox, { form: 'order', name: 'ok', checked: true });
    await render(h('main', null, h('form', { id: 'order' }), checkbox));
    await until(() => new FormData(find('form')).get('ok') === 'on');
  });
});
