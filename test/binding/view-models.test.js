import { expect } from '@open-wc/testing';
import { notify, observable } from 'bindwell';
import { mount } from 'bindwell/testing';
import { click } from '../support/input.js';
import './support.js';

/** Mounts markup, and gives a function that makes a change and returns the text that the page then shows. */
async function showing(html, context) {
  const view = await mount(html, context);
  const after = async (change) => {
    change?.(view.context);
    await view.settled();
    return view.root.textContent;
  };
  return { view, after };
}

describe('bindings and view models', () => {
  it('follow a context from null to one object to another, and let go of the old one', async () => {
    const first = observable({ name: 'Rex' });
    const { view, after } = await showing('<p bw-context="dog"><b bw-text="name"></b></p>', { dog: null });
    expect(await after()).to.equal('');
    expect(await after((model) => (model.dog = first))).to.equal('Rex');
    expect(await after((model) => (model.dog = { name: 'Bo' }))).to.equal('Bo');
    expect(await after(() => (first.name = 'Old'))).to.equal('Bo');
    expect(await after(() => (view.context = null))).to.equal('');
  });

  it('follow getters that delegate and total', async () => {
    class Order {
      customer = { name: 'Ann' };
      lines = [{ price: 2 }];
      get name() {
        return this.customer.name;
      }
      get total() {
        return this.lines.reduce((sum, line) => sum + line.price, 0);
      }
    }
    const { after } = await showing('<b bw-text="name + total"></b>', new Order());
    expect(await after((order) => (order.lines[0].price = 3))).to.equal('Ann3');
    expect(await after((order) => order.lines.push({ price: 4 }))).to.equal('Ann7');
    expect(await after((order) => (order.customer = { name: 'Bo' }))).to.equal('Bo7');
  });

  it('follow every segment of a path', async () => {
    const { after } = await showing('<b bw-text="teams[1].score"></b><b bw-text="data.name"></b>', {
      teams: [{ score: 0 }, { score: 1 }],
      data: {},
    });
    expect(await after((model) => (model.teams[1].score = 2))).to.equal('2');
    expect(await after((model) => (model.teams[1] = { score: 3 }))).to.equal('3');
    expect(await after((model) => model.teams.reverse())).to.equal('0');
    expect(await after((model) => (model.teams = []))).to.equal('');
    expect(await after((model) => (model.data.name = 'a'))).to.equal('a');
    expect(await after((model) => (model.data = { name: 'b' }))).to.equal('b');
  });

  it('repeat and count a Set and a Map', async () => {
    const { after } = await showing(
      '<template bw-each="set">{{ $item }}</template><b bw-text="set.size"></b>' +
        '<template bw-each="map">{{ $key }}{{ $item }}</template><b bw-text="map.size"></b>',
      { set: new Set(['a']), map: new Map([['k', 'v']]) },
    );
    expect(await after(({ set, map }) => [set.add('b'), map.set('l', 'w')])).to.equal('ab2kvlw2');
    expect(await after(({ set, map }) => [set.delete('a'), map.delete('k')])).to.equal('b1lw1');
    expect(await after(({ set, map }) => [set.clear(), map.clear()])).to.equal('00');
  });

  it('find items again after an array was rebuilt by spreading', async () => {
    const [a, b] = [{}, {}];
    const { view, after } = await showing(
      '<button bw-on-click="items = [...items, a]; items = [...items, b]" bw-text="items.indexOf(b)"></button>',
      { items: [], a, b },
    );
    await click(view.find('button'));
    expect(await after()).to.equal('1');
    expect([a, b, view.context.a].map((item) => view.context.items.indexOf(item))).to.eql([0, 1, 0]);
  });

  it('render the getter and run the method of a nested instance with private fields', async () => {
    class Counter {
      #count = 0;
      get count() {
        return this.#count;
      }
      add() {
        this.#count++;
        notify(this, 'count');
      }
    }
    const { view, after } = await showing(
      '<button bw-on-click="a.counter.add()" bw-command="a.counter.add" bw-text="a.counter.count"></button>',
      { a: { counter: new Counter() } },
    );
    await click(view.find('button'));
    expect(await after()).to.equal('2');
  });

  it('redraw a polygon as points are added and moved', async () => {
    const { view, after } = await showing('<svg><polygon bw-points="line | points"></polygon></svg>', { line: [] });
    const { points } = view.find('polygon');
    for (let count = 1; count <= 3; count++) {
      await after(({ line }) => line.push({ x: count, y: 1 }));
      expect(points.numberOfItems).to.equal(count);
    }
    await after(({ line }) => (line[1].x = 40));
    expect(points.getItem(1).x).to.equal(40);
  });

  it('keep the outer context for the bindings of the element that has bw-context', async () => {
    const view = await mount('<p bw-context="dog" bw-title="name"><b bw-text="name"></b></p>', {
      name: 'outer',
      dog: { name: 'inner' },
    });
    expect([view.find('p').title, view.find('b').textContent]).to.eql(['outer', 'inner']);
  });

  it('read once with oneTime, as soon as there is a value, and again for another context', async () => {
    const { view, after } = await showing('<template bw-if="true">{{ a.b & oneTime }}{{ c }}</template>', {
      a: null,
      c: 1,
    });
    expect(await after((model) => (model.a = { b: 'x' }))).to.equal('x1');
    expect(await after((model) => Object.assign(model, { a: { b: 'y' }, c: 2 }))).to.equal('x2');
    expect(await after(() => (view.context = { a: { b: 'z' }, c: 3 }))).to.equal('z3');
  });
});
