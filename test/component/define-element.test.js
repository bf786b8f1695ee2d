import { expect } from '@open-wc/testing';
import { command, defineElement, observable, raw, settled } from 'bindwell';
import { mount } from 'bindwell/testing';
import { click, type } from '../support/input.js';
import { place, takeCodes, texts, useDiagnostics } from '../template/support.js';

let count = 0;

/** Defines an element under a new name, and gives that. `x-self` in its template stands for the name. */
function define({ template, ...rest }) {
  const name = `x-${count++}`;
  defineElement(name, { template: template.replaceAll('x-self', name), ...rest });
  return name;
}

const inside = (element, selector) => element.shadowRoot.querySelector(selector);
const shown = (element) => element.shadowRoot.textContent.trim();

describe('defineElement', () => {
  const diagnostics = useDiagnostics();

  it('renders its template from $host, and takes bindings from the page', async () => {
    const tag = define({
      template: '{{ $host.user.name }} {{ jobTitle }}',
      properties: { user: {}, jobTitle: { default: 'none' } },
    });
    const view = await mount(`<${tag} bw-user="me" bw-job-title="job"></${tag}>`, {
      me: { name: 'Ann' },
      job: undefined,
    });
    const card = view.find(tag);
    expect(card.user).to.equal(view.context.me);
    expect(shown(card)).to.equal('Ann none');
    view.context.me.name = 'Bo';
    view.context.job = 'cook';
    await view.settled();
    expect(shown(card)).to.equal('Bo cook');
  });

  it('returns its class, keeps the first definition of a name, and says what is missing', () => {
    const first = defineElement('x-once', { template: 'first' });
    expect(defineElement('x-once', { template: 'second' })).to.equal(first);
    expect(shown(place().appendChild(new first()))).to.equal('first');
    expect(() => defineElement('x-empty', {})).to.throw(TypeError, '<x-empty> needs a template');
    expect(() => defineElement('nohyphen', { template: 'a' })).to.throw();
  });

  it('has tracked properties, for the page too', async () => {
    const tag = define({ template: '<slot></slot>', properties: { level: { default: 1 } } });
    const view = await mount(`<${tag} bw-ref="meter"></${tag}><i bw-text="$refs.meter.level"></i>`);
    view.find(tag).level = 2;
    await view.settled();
    expect(texts(view, 'i')).to.eql(['2']);
  });

  const ways = {
    'a binding': (view, value) => (view.context.level = value),
    'an attribute': (view, value) => view.root.firstChild.setAttribute('level', value),
    'an assignment': (view, value) => (view.root.firstChild.level = value),
  };
  for (const [way, set] of Object.entries(ways)) {
    it(`converts, coerces and announces a value from ${way}`, async () => {
      const changes = [];
      const level = {
        type: Number,
        default: 0,
        coerce(value) {
          return Math.min(value, this.max);
        },
        changed: (now, before) => changes.push([now, before]),
      };
      const tag = define({ template: '{{ level + 1 }}', properties: { level, max: { default: 10 } } });
      const view = await mount(`<${tag} bw-level="level"></${tag}>`, { level: 0 });
      for (const value of ['4', '50', '60']) {
        set(view, value);
        await view.settled();
      }
      expect(changes).to.eql([
        [4, 0],
        [10, 4],
      ]);
      expect(shown(view.find(tag))).to.equal('11');
    });
  }

  it('reads flags and JSON from attributes, and goes back to the default when one is removed', async () => {
    const tag = define({
      template: '-',
      properties: {
        on: { type: Boolean },
        off: { type: Boolean, default: true },
        tags: { type: Array, default: () => [] },
      },
    });
    const [given, plain, broken] = place(
      `<${tag} on off="false" tags='["a"]'></${tag}><${tag}></${tag}><${tag} tags="[a]"></${tag}>`,
    ).children;
    const valuesOf = ({ on, off, tags }) => [on, off, raw(tags)];
    expect(valuesOf(given)).to.eql([true, false, ['a']]);
    for (const name of given.getAttributeNames()) given.removeAttribute(name);
    for (const element of [given, plain, broken]) expect(valuesOf(element)).to.eql([false, true, []]);
    expect(given.tags).to.not.equal(plain.tags);
    await settled();
    expect(takeCodes(diagnostics)).to.eql(['syntax']);
  });

  it('takes what was bound or assigned before it was defined, over its attributes', async () => {
    const view = await mount('<x-late bw-user="user" bw-size="size" label="attribute"></x-late>', {
      user: { n: 1 },
      size: 2,
    });
    const element = view.find('x-late');
    element.label = 'assigned';
    defineElement('x-late', {
      template: '{{ user.n }} {{ size + 1 }} {{ label }}',
      properties: { user: {}, size: {}, label: {} },
    });
    await customElements.whenDefined('x-late');
    await view.settled();
    expect(shown(element)).to.equal('1 3 assigned');
    element.setAttribute('label', 'later');
    await view.settled();
    expect(shown(element)).to.equal('1 3 later');
  });

  describe('writing back', () => {
    const counter = (twoWay) =>
      define({
        template: '<button bw-on-click="$host.itemCount++">+</button>',
        properties: { itemCount: { twoWay, coerce: (value) => Math.min(value, 10) } },
      });

    it('is the default for a twoWay property, and an option for the others', async () => {
      const [two, one] = [counter(true), counter(false)];
      const view = await mount(
        `<${two} bw-item-count="a"></${two}><${two} bw-item-count="b & oneWay"></${two}>
         <${one} bw-item-count="c"></${one}><${one} bw-item-count="d & twoWay"></${one}>`,
        { a: 1, b: 1, c: 1, d: 1 },
      );
      for (const element of view.root.children) inside(element, 'button').click();
      await view.settled();
      expect(raw(view.context)).to.eql({ a: 2, b: 1, c: 1, d: 2 });
    });

    it('does not happen when a bound value is coerced', async () => {
      const tag = counter(true);
      const view = await mount(`<${tag} bw-item-count="n"></${tag}>`, { n: 500 });
      view.context.n = 3;
      await view.settled();
      view.context.n = 600;
      await view.settled();
      expect([view.find(tag).itemCount, view.context.n]).to.eql([10, 600]);
    });

    it('carries typing and ticking from inner controls to the page', async () => {
      const tag = define({
        template: '<input bw-value="$host.value"><input type="checkbox" bw-checked="$host.checked">',
        properties: { value: { twoWay: true }, checked: { type: Boolean, twoWay: true } },
      });
      const view = await mount(`<${tag} bw-checked="on"></${tag}><${tag} bw-value="name"></${tag}>`, {
        name: '',
        on: false,
      });
      await click(inside(view.root.lastChild, 'input'));
      await type('Ann');
      await click(inside(view.find(tag), '[type=checkbox]'));
      await view.settled();
      expect(raw(view.context)).to.eql({ name: 'Ann', on: true });
      view.find(tag).checked = false;
      await view.settled();
      expect(view.context.on).to.equal(false);
    });
  });

  it('keeps its refs apart from those of the page, and sees no context of the page', async () => {
    const tag = define({
      template: `<p bw-ref="root" id="inner">{{ $refs.root.id }} {{ $refs.other?.id ?? '-' }} {{ $parent ?? '-' }}</p>`,
    });
    const view = await mount(
      `<p bw-ref="root" id="page"><${tag}></${tag}></p><b bw-ref="other" id="b"></b><i bw-text="$refs.root.id"></i>`,
    );
    expect([shown(view.find(tag)), ...texts(view, 'i')]).to.eql(['inner - -', 'page']);
  });

  it("has a view model of its own, while its bindings and slotted content keep the page's context", async () => {
    class Stepper {
      clicks = 0;
      add = command(() => this.clicks++);
      constructor(host) {
        this.host = host;
      }
      get total() {
        return this.clicks * this.host.step;
      }
    }
    const tag = define({
      template: '<button bw-command="add">{{ total }} {{ $root.clicks }}</button><slot></slot>',
      properties: { step: {} },
      viewModel: (host) => new Stepper(host),
    });
    const view = await mount(
      `<template bw-each="rows">
      <${tag} bw-step="total"><i>{{ total }}</i></${tag}></template>`,
      {
        rows: [{ total: 5 }, { total: 7 }],
      },
    );
    inside(view.find(tag), 'button').click();
    view.context.rows[0].total = 6;
    await view.settled();
    expect(view.findAll(tag).map(shown)).to.eql(['6 1', '0 0']);
    expect(texts(view, 'i')).to.eql(['6', '7']);
  });

  it('reports a fault in its template once for all elements, and a view model that throws', async () => {
    const broken = define({ template: '<i>{{ nope }}</i> fine' });
    const throwing = define({ template: '-', viewModel: () => JSON.parse('') });
    const view = await mount(`<${broken}></${broken}><${broken}></${broken}><${throwing}></${throwing}>`);
    expect(diagnostics[1].element).to.equal(view.find(throwing));
    expect(takeCodes(diagnostics)).to.eql(['unknown-name', 'exception']);
    expect(shown(view.find(broken))).to.equal('fine');
  });

  it('swaps its control template and styles at run time, and keeps the slotted content', async () => {
    const tag = define({
      template: '<style>p { color: rgb(1, 0, 0) }</style><p>plain {{ heading }}<slot></slot></p>',
      styles: ['p { margin: 7px }'],
      properties: { heading: {} },
    });
    const view = await mount(
      `<${tag} heading="H" bw-template="look"><input></${tag}>
       <template id="fancy"><p>fancy {{ $host.heading }}<slot></slot></p></template>`,
      { look: null },
    );
    const [card, input] = view.findAll(`${tag}, input`);
    const look = () => {
      const { color, marginTop } = getComputedStyle(inside(card, 'p'));
      return [shown(card), color, marginTop, inside(card, 'slot').assignedElements()[0] === input];
    };
    expect(look()).to.eql(['plain H', 'rgb(1, 0, 0)', '7px', true]);
    view.context.look = 'fancy';
    await view.settled();
    expect(look()).to.eql(['fancy H', 'rgb(0, 0, 0)', '7px', true]);
    card.setAttribute('template', 'missing');
    await view.settled();
    expect(takeCodes(diagnostics)).to.eql(['unknown-template']);
    card.removeAttribute('template');
    await view.settled();
    expect(look()).to.eql(['plain H', 'rgb(1, 0, 0)', '7px', true]);
  });

  it('finds a template by id in its own', async () => {
    const tag = define({
      template: `<template bw-each="[1, 2]" bw-use="'row'"></template>
        <template id="row">{{ $item }}{{ $host.id }}</template>`,
    });
    expect(shown((await mount(`<${tag} id="h"></${tag}>`)).find(tag))).to.equal('1h2h');
  });

  it('renders itself for a tree', async () => {
    const tag = define({
      template: '{{ node.name }}<template bw-each="node.children"><x-self bw-node="$item"></x-self></template>',
      properties: { node: {} },
    });
    const view = await mount(`<${tag} bw-node="$item"></${tag}>`, {
      name: 'a',
      children: [{ name: 'b', children: [] }],
    });
    view.context.children[0].children.push({ name: 'c' });
    await view.settled();
    expect(shown(inside(inside(view.find(tag), tag), tag))).to.equal('c');
  });

  for (const times of [1, 2]) {
    it(`is stopped when it renders itself without end, ${times} at a time`, async () => {
      const tag = define({ template: '<x-self></x-self>'.repeat(times) });
      let depth = 0;
      for (let element = (await mount(`<${tag}></${tag}>`)).find(tag); (element = inside(element, tag));) depth++;
      expect(depth).to.equal(200);
      expect(takeCodes(diagnostics)).to.eql(['too-deep']);
    });
  }

  it('keeps its nodes when moved, stops when removed, and keeps its view model when put back', async () => {
    const source = observable({ n: 1 });
    let models = 0;
    const tag = define({ template: '<i>{{ source.n }}</i>', viewModel: () => ({ source, id: models++ }) });
    const element = place(`<${tag}></${tag}>`).firstChild;
    const label = inside(element, 'i');
    place().append(element);
    await settled();
    expect(inside(element, 'i')).to.equal(label);
    element.remove();
    await settled();
    source.n++;
    await settled();
    expect(shown(element)).to.equal('1');
    place().append(element);
    expect([shown(element), models]).to.eql(['2', 1]);
  });
});
