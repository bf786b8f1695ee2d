import { expect } from '@open-wc/testing';
import { observable, settled, StoreController, subscribable } from 'bindwell';
import { useStore } from 'bindwell/react';
import { html, LitElement } from 'lit';
import { startTransition, useLayoutEffect, useState } from 'react';
import { dogs, h, texts, until, useRoot } from './support.js';

describe('useStore', () => {
  const render = useRoot();
  let seen;
  beforeEach(() => (seen = []));
  function Probe({ target, select }) {
    // A new selector on each render, as in most components.
    const value = useStore(target, select && ((given) => select(given)));
    // Not in the render, of which strict mode in React 18 throws the first away with its state.
    useLayoutEffect(() => void seen.push(value));
    return h('output', null, value.length ?? '');
  }

  it('renders again after a push, and not for what the selector left out', async () => {
    const kennel = observable({ dogs: dogs(), open: true });
    await render(h(Probe, { target: kennel, select: ({ dogs }) => dogs }));
    const renders = seen.length;
    kennel.open = false;
    await settled();
    expect(seen).to.have.length(renders);
    kennel.dogs.push({ id: 4, name: 'Bo' });
    await until(() => texts('output').join() === '4');
    expect(seen[0]).to.eql(dogs());
    expect(seen.at(-1)[1]).to.equal(seen[0][1]);
  });

  it('follows another selector and another target', async () => {
    const kennel = observable({ dogs: dogs(), cats: [] });
    await render(h(Probe, { target: kennel, select: ({ dogs }) => dogs }));
    await render(h(Probe, { target: kennel, select: ({ cats }) => cats }));
    expect(texts('output')).to.eql(['0']);
    await render(h(Probe, { target: [1, 2] }));
    expect(texts('output')).to.eql(['2']);
  });

  it('comes to rest on data with cycles', async () => {
    const tree = observable({ children: [] });
    tree.children.push({ parent: tree });
    await render(h(Probe, { target: tree, select: ({ children }) => children }));
    tree.children.push({ parent: tree });
    await until(() => texts('output').join() === '2');
    expect(seen.at(-1)[0].parent.children).to.equal(seen.at(-1));
    expect(new Set(seen).size).to.equal(2);
  });

  class Secret {
    #text;
    constructor(text) {
      this.#text = text;
    }
    toString() {
      return this.#text;
    }
  }
  const fresh = {
    URL: (text) => new URL(text, 'https://example.com'),
    Headers: (text) => new Headers({ text }),
    Blob: (text) => new Blob([text]),
    'Intl.NumberFormat': () => new Intl.NumberFormat(),
    'typed array': (text) => new TextEncoder().encode(text),
    Error: (text) => new Error(text),
    Promise: (text) => Promise.resolve(text),
    function: (text) => () => text,
    symbol: (text) => Symbol(text),
    Date: (text) => new Date(text.length),
    'invalid Date': () => new Date(NaN),
    'class instance': (text) => new Secret(text),
    NaN: () => NaN,
  };
  for (const [kind, make] of Object.entries(fresh)) {
    it(`comes to rest when the selector makes a new ${kind} each time, and still follows the store`, async () => {
      const state = observable({ text: 'a' });
      let renders = 0;
      function Fresh() {
        renders++;
        useStore(state, ({ text }) => make(text));
        return h('output', null, useStore(state, ({ text }) => ({ text, made: make(text) })).text);
      }
      await render(h(Fresh));
      state.text = 'bb';
      await until(() => texts('output').join() === 'bb');
      await render(h(Fresh));
      state.text = 'ccc';
      await until(() => texts('output').join() === 'ccc');
      expect(renders).to.be.below(20);
    });
  }

  it('comes to rest when a transition renders a selector that makes a new object', async () => {
    const state = observable({ text: 'a' });
    let start;
    function Fresh() {
      const [count, setCount] = useState(0);
      start = () => startTransition(() => setCount(1));
      return h('output', null, useStore(state, ({ text }) => ({ text, blob: new Blob([text]) })).text, count);
    }
    await render(h(Fresh));
    start();
    await until(() => texts('output').join() === 'a1');
    state.text = 'b';
    await until(() => texts('output').join() === 'b1');
  });

  it('keeps the identity of an address that has not changed', async () => {
    const state = observable({ path: '/a', count: 0 });
    const select = ({ path, count }) => ({ url: new URL(path, 'https://example.com'), count });
    await render(h(Probe, { target: state, select }));
    state.count++;
    await until(() => seen.at(-1).count === 1);
    expect(seen.at(-1).url).to.equal(seen[0].url);
    state.path = '/b';
    await until(() => seen.at(-1).url.pathname === '/b');
  });

  it('sees a change that comes between the render and the subscription', async () => {
    const dogs = observable([]);
    function Adder() {
      useLayoutEffect(() => void dogs.splice(0, 1, 'Rex'), []);
    }
    await render([h(Probe, { key: 1, target: dogs }), h(Adder, { key: 2 })]);
    await until(() => texts('output').join() === '1');
  });

  it('stops reading the store once unmounted', async () => {
    const kennel = observable({ dogs: dogs() });
    let reads = 0;
    await render(h(Probe, { target: kennel, select: ({ dogs }) => ++reads && dogs }));
    await render(null);
    reads = 0;
    kennel.dogs.pop();
    await settled();
    expect(reads).to.equal(0);
  });
});

describe('subscribable', () => {
  it('tells now and once for each batch, until it is stopped', async () => {
    const state = observable({ count: 1 });
    const seen = [];
    const stop = subscribable(() => state.count > 2).subscribe((value) => seen.push(value));
    for (const change of [() => state.count++, () => state.count++, () => (stop(), (state.count = 0))]) {
      change();
      await settled();
    }
    expect(seen).to.eql([false, true]);
  });

  it('shares what has not changed, also where it has moved or been replaced by an equal copy', async () => {
    const state = observable({ dogs: dogs(), born: new Date(0), tags: new Set(['a']), byId: new Map([[1, { n: 1 }]]) });
    const seen = [];
    const subscription = subscribable(() => state).subscribe({ next: (value) => seen.push(value) });
    state.dogs.reverse();
    state.dogs[1].name = 'Bo';
    state.tags = new Set(['a']);
    state.byId.set(2, { n: 2 });
    await settled();
    subscription.unsubscribe();
    const [before, now] = seen;
    expect(now.dogs.map((dog) => before.dogs.indexOf(dog))).to.eql([2, -1, 0]);
    expect([before.dogs[1].name, now.dogs[1].name]).to.eql(['Barney', 'Bo']);
    expect(['born', 'tags', 'byId'].map((name) => now[name] === before[name])).to.eql([true, true, false]);
    expect(now.byId.get(1)).to.equal(before.byId.get(1));
  });

  it("hands a getter's error to the observer, and refuses what is no getter", () => {
    const errors = [];
    subscribable(() => JSON.parse('{')).subscribe({ error: (error) => errors.push(error.name) })();
    expect(errors).to.eql(['SyntaxError']);
    expect(() => subscribable({})).to.throw(TypeError, 'subscribable');
  });
});

describe('StoreController', () => {
  it('renders for what render read, while the element is in the page', async () => {
    const state = { name: 'Rex', age: 3 };
    let renders = 0;
    class DogName extends LitElement {
      dog = new StoreController(this, state);
      render() {
        renders++;
        return html`${this.dog.value.name}`;
      }
    }
    customElements.define('dog-name', DogName);
    const element = new DogName();
    const after = async (change) => {
      change(observable(state));
      await settled();
      return [element.shadowRoot.textContent, renders];
    };
    expect(await after(() => document.body.append(element))).to.eql(['Rex', 1]);
    expect(await after((dog) => dog.age++)).to.eql(['Rex', 1]);
    expect(await after((dog) => (dog.name = 'Bo'))).to.eql(['Bo', 2]);
    expect(await after((dog) => (element.remove(), (dog.name = 'Max')))).to.eql(['Bo', 2]);
    expect(await after(() => document.body.append(element))).to.eql(['Max', 3]);
    element.remove();
  });
});
