import { expect } from '@open-wc/testing';
import { move, observable, view as liveView } from 'bindwell';
import { mount } from 'bindwell/testing';
import { click, press, type } from '../support/input.js';
import { takeCodes, texts, useDiagnostics } from './support.js';

const numbered = (count) => Array.from({ length: count }, (_, id) => ({ id }));

describe('bw-each', () => {
  const diagnostics = useDiagnostics();

  it('renders each item as the context, with no wrapper and any number of roots', async () => {
    const view = await mount(
      '<dl><template bw-each="terms"><dt>{{ $index }} {{ name }}</dt> and <dd bw-text="text"></dd></template></dl>',
      {
        terms: [
          { name: 'a', text: 'A' },
          { name: 'b', text: 'B' },
        ],
      },
    );
    expect(texts(view, 'dl > :not(template)')).to.eql(['0 a', 'A', '1 b', 'B']);
    view.context.terms.reverse();
    await view.settled();
    expect(view.find('dl').textContent).to.equal('0 b and B1 a and A');
  });

  it('renders repeated primitives through every change', async () => {
    const view = await mount('<template bw-each="list"><i>{{ $item }}</i></template>', { list: null });
    for (const list of [[0, 1], [1, 1], [1, 2], [NaN, null, undefined, '', false], [], [2]]) {
      view.context.list = list;
      await view.settled();
      expect(texts(view, 'i')).to.eql(list.map((item) => String(item ?? '')));
    }
  });

  it('renders the holes of a sparse array as empty rows', async () => {
    const view = await mount('<template bw-each="list"><i>{{ $index }}</i></template>', { list: Array(3) });
    view.context.list.length = 2;
    await view.settled();
    expect(texts(view, 'i')).to.eql(['0', '1']);
  });

  it('renders all objects that share a key, with one diagnostic', async () => {
    const view = await mount('<template bw-each="rows" bw-key="id"><i>{{ name }}</i></template>', {
      rows: ['a', 'b', 'c'].map((name) => ({ id: 1, name })),
    });
    view.context.rows.unshift({ id: 1, name: 'd' });
    await view.settled();
    expect(texts(view, 'i')).to.eql(['d', 'a', 'b', 'c']);
    expect(takeCodes(diagnostics)).to.eql(['duplicate-key']);
  });

  it('keeps the row of a key when the item is a fresh copy', async () => {
    const view = await mount('<template bw-each="rows" bw-key="row.id" bw-as="row"><i>{{ name }}</i></template>', {
      rows: [
        { id: 1, name: 'a' },
        { id: 2, name: 'b' },
      ],
    });
    const [first, second] = view.findAll('i');
    view.context.rows = [
      { id: 2, name: 'B' },
      { id: 1, name: 'A' },
    ];
    await view.settled();
    expect(view.findAll('i')).to.have.ordered.members([second, first]);
    expect(texts(view, 'i')).to.eql(['B', 'A']);
  });

  it('takes a key from a getter, from the index and from a map', async () => {
    class Dog {
      #id;
      constructor(id) {
        this.#id = id;
      }
      get id() {
        return this.#id;
      }
    }
    const view = await mount(
      `<template bw-each="dogs" bw-key="id"><i>{{ id }}</i></template>
       <template bw-each="dogs" bw-key="$index"><b>{{ id }}</b></template>
       <template bw-each="map" bw-key="$key"><u>{{ $item }}</u></template>`,
      { dogs: [new Dog(1), new Dog(2)], map: new Map([['k', 'v']]) },
    );
    const [byId, byIndex] = [view.findAll('i'), view.findAll('b')];
    view.context.dogs = [new Dog(2), new Dog(1)];
    await view.settled();
    expect(view.findAll('i')).to.have.ordered.members(byId.reverse());
    expect(view.findAll('b')).to.have.ordered.members(byIndex);
    expect(texts(view, 'b, u')).to.eql(['2', '1', 'v']);
  });

  it('follows a Set and a Map through add, delete and clear', async () => {
    const view = await mount(
      `<template bw-each="tags"><i>{{ $item }}</i></template>
       <template bw-each="ages"><b>{{ $key }}={{ $item }}</b></template>`,
      { tags: new Set(['a']), ages: new Map([['x', 1]]) },
    );
    const { tags, ages } = view.context;
    const row = view.find('b');
    tags.add('b').delete('a');
    ages.set('y', 1).set('x', 2);
    await view.settled();
    expect(texts(view, 'i, b')).to.eql(['b', 'x=2', 'y=1']);
    expect(view.find('b')).to.equal(row);
    tags.clear();
    ages.clear();
    await view.settled();
    expect(texts(view, 'i, b')).to.eql([]);
  });

  it('follows a view, and renders frozen data', async () => {
    const numbers = observable([1, 2, 3]);
    const view = await mount(
      '<template bw-each="odd"><i>{{ $item }}</i></template><template bw-each="fixed"><i>{{ n }}</i></template>',
      { odd: liveView(numbers, { filter: (n) => n % 2 }), fixed: Object.freeze([Object.freeze({ n: 9 })]) },
    );
    numbers.push(5);
    await view.settled();
    expect(texts(view, 'i')).to.eql(['1', '3', '5', '9']);
  });

  it('reports a source that cannot be repeated, and recovers', async () => {
    const view = await mount('<template bw-each="list"><i>{{ $item }}</i></template>', { list: { a: 1 } });
    expect(takeCodes(diagnostics)).to.eql(['not-iterable']);
    view.context.list = [1];
    await view.settled();
    expect(texts(view, 'i')).to.eql(['1']);
  });

  it('reports a fault once per place and not per row', async () => {
    await mount('<template bw-each="rows"><template bw-if="true"><i>{{ title }}</i></template></template>', {
      title: 'T',
      rows: numbered(5),
    });
    expect(diagnostics[0].message).to.contain('$parent.title');
    expect(takeCodes(diagnostics)).to.eql(['unknown-name']);
  });

  it('writes an input over a primitive to its own slot, and keeps the focus', async () => {
    const view = await mount('<template bw-each="words"><input bw-value="$item"></template>', { words: ['x', 'x'] });
    const inputs = view.findAll('input');
    await click(inputs[1]);
    await press('End');
    await type('yz');
    await view.settled();
    expect([...view.context.words]).to.eql(['x', 'xyz']);
    expect(view.findAll('input')).to.have.ordered.members(inputs);
    expect(document.activeElement).to.equal(inputs[1]);
  });

  it('writes $item to a Map, and to the right slot after a removal in the same handler', async () => {
    const view = await mount(
      `<template bw-each="ages"><b bw-on-click="$item++">{{ $item }}</b></template>
       <template bw-each="words"><i bw-on-click="$item = 'new'">{{ $item }}</i></template>`,
      { ages: new Map([['x', 1]]), words: ['a', 'b', 'c'] },
    );
    view.find('b').click();
    view.context.words.shift();
    view.findAll('i')[1].click();
    await view.settled();
    expect(view.context.ages.get('x')).to.equal(2);
    expect(texts(view, 'i')).to.eql(['new', 'c']);
  });

  it('reaches the item, each outer item and a root command from three levels deep', async () => {
    const calls = [];
    const view = await mount(
      `<template bw-each="leagues" bw-as="league"><template bw-each="teams"><template bw-if="name">
         <template bw-each="players">
           <button bw-on-click="$root.pick(name, $parent.name, $parent.$parent.name, league.name)"></button>
         </template>
       </template></template></template>`,
      {
        leagues: [{ name: 'L', teams: [{ name: 'T', players: [{ name: 'P' }] }] }],
        pick: (...names) => calls.push(names),
      },
    );
    view.find('button').click();
    expect(calls).to.eql([['P', 'T', 'L', 'L']]);
  });

  it('gives each row its own refs, and sight of the outer ones', async () => {
    const view = await mount(
      `<template bw-each="rows"><i>{{ $refs.own.id }} {{ $refs.outer.id }}</i>
        <u bw-ref="own" id="r{{ id }}"></u></template>
       <p bw-ref="outer" id="outer"></p><i bw-text="$refs.own?.id ?? 'none'"></i>`,
      { rows: numbered(2) },
    );
    expect(texts(view, 'i')).to.eql(['r0 outer', 'r1 outer', 'none']);
  });

  it('clears its rows and nothing beside them', async () => {
    const view = await mount(
      `<ul><template bw-each="rows"><li>{{ id }}</li></template>text<!--note--></ul>
       <ol><li>head</li><template bw-each="rows"><li>{{ id }}</li></template></ol>
       <p><template bw-each="rows"><i></i></template><template bw-each="others"><b>{{ id }}</b></template></p>`,
      { rows: numbered(20), others: [] },
    );
    for (let round = 0; round < 2; round++) {
      view.context.rows = [];
      view.context.others.push({ id: round });
      await view.settled();
      expect(texts(view, 'ul, ol')).to.eql(['text', 'head']);
      view.context.rows = numbered(20);
      await view.settled();
      expect(view.findAll('li, i')).to.have.length(61);
    }
    expect(texts(view, 'b')).to.eql(['0', '1']);
  });

  it('runs no binding of a row that is removed in the same batch', async () => {
    const seen = [];
    const view = await mount('<template bw-each="rows">{{ $root.see(id) }}</template>', {
      rows: numbered(1),
      see: (id) => void seen.push(id),
    });
    view.context.rows[0].id = 7;
    view.context.rows.pop();
    await view.settled();
    expect(seen).to.eql([0]);
  });

  for (const hasMoveBefore of 'moveBefore' in document ? [true, false] : [false]) {
    describe(`${hasMoveBefore ? 'with' : 'without'} moveBefore`, () => {
      const mountRows = async (row) => {
        const view = await mount(`<div><template bw-each="rows">${row}</template></div>`, {
          rows: numbered(4),
          blurs: 0,
        });
        if (!hasMoveBefore) view.find('div').moveBefore = undefined;
        return view;
      };

      it("keeps a moved row's node, focus and caret, and runs no blur handler", async () => {
        const view = await mountRows('<p><input value="hello" bw-on-blur="$root.blurs++"></p>');
        const input = view.find('input');
        await click(input);
        await press('Home', 'ArrowRight', 'Shift+ArrowRight');
        move(view.context.rows, 0, 3);
        await view.settled();
        expect(view.findAll('input')[3]).to.equal(input);
        await type('a');
        expect(input.value).to.equal('hallo');
        expect(view.context.blurs).to.equal(0);
      });

      it('keeps the caret of an editable row', async () => {
        const view = await mountRows('<p contenteditable>hello</p>');
        const editor = view.find('p');
        await click(editor);
        await press('Home', 'ArrowRight');
        move(view.context.rows, 0, 3);
        await view.settled();
        await type('a');
        expect(editor.textContent).to.equal('haello');
      });

      it("does not reload a row's iframe when the row before it goes", async () => {
        const view = await mountRows('<iframe></iframe>');
        const frame = view.findAll('iframe')[1];
        const before = frame.contentWindow;
        view.context.rows.shift();
        await view.settled();
        expect(view.find('iframe').contentWindow === before).to.equal(true);
      });
    });
  }
});
