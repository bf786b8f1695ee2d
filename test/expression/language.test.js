import { expect } from '@open-wc/testing';
import { store } from 'bindwell';
import { mount } from 'bindwell/testing';
import { codesOf, expectDiagnostics } from '../binding/support.js';
import { click, press } from '../support/input.js';
import { escaped, evaluate, handle } from './support.js';

describe('paths and calls', () => {
  it('are null-safe at every step', async () => {
    for (const path of ['a.b.c', 'a[0].b', 'a.b()', 'a.b().c', 'a()', 'o.missing.c', 'o.missing?.()']) {
      expect(await evaluate(path, { a: null, o: {} }), path).to.equal(undefined);
    }
    expect(await evaluate('[...a]', { a: null })).to.eql([]);
    expect((await handle('a.b = 1; done = true', { a: null, done: false })).done).to.equal(true);
  });

  it('take names in any script', async () => {
    expect(await evaluate('名前 + größe.длина', { 名前: 1, größe: { длина: 2 } })).to.equal(3);
  });

  it('give a function the object that it was read from', async () => {
    const named = (name) => ({
      name,
      say() {
        return this.name;
      },
    });
    const context = { ...named('root'), inner: named('inner') };
    const view = await mount(
      `<p bw-context="inner"><b bw-text="[say(), $parent.say(), $root.inner.say(), $item['say']()]"></b></p>`,
      context,
    );
    expect(view.find('b').textContent).to.equal('inner,root,inner,inner');
  });

  it('fall back with ??', async () => {
    expect(await evaluate("user.name ?? 'Guest'", { user: null })).to.equal('Guest');
  });

  it('treat data with a nodeType or a window as data', async () => {
    class Branch {
      nodeType = 9;
      window = this;
      leaf = Object.freeze({ nodeType: 1 });
    }
    expect(await evaluate('tree.window.leaf.nodeType', { tree: new Branch() })).to.equal(1);
  });
});

describe('names', () => {
  it('never fall through to an outer context', async () => {
    const diagnostics = expectDiagnostics();
    const view = await mount('<p bw-context="dog"><b bw-text="title"></b></p>', { title: 'Dogs', dog: {} });
    expect(view.find('b').textContent).to.equal('');
    expect(diagnostics[0].message).to.contain('Did you mean `$parent.title`?');
  });

  it('reach the item, its index, each outer level and the root', async () => {
    const view = await mount(
      `<template bw-each="groups"><template bw-each="rows"><template bw-if="true">
        <b bw-text="[$item, $index, $parent.name, $parent.$index, $parent.$parent.title, $root.title]"></b>
      </template></template></template>`,
      { title: 'T', groups: [{ rows: [] }, { name: 'g', rows: ['x'] }] },
    );
    expect(view.find('b').textContent).to.equal('x,0,g,1,T,T');
  });

  it('prefer an alias to a property, at any depth', async () => {
    const view = await mount(
      '<template bw-each="rows" bw-as="row"><p bw-context="inner"><b bw-text="row.id"></b></p></template>',
      { rows: [{ id: 1, inner: { row: { id: 2 } } }] },
    );
    expect(view.find('b').textContent).to.equal('1');
  });

  it('wait for a store that is defined later', async () => {
    const view = await mount('<b bw-text="$store.lateCart.count"></b>');
    store('lateCart', { count: 2 });
    await view.settled();
    expect(view.find('b').textContent).to.equal('2');
  });

  it('give the element and the event', async () => {
    expect((await handle('seen = $el.localName + $event.type', { seen: '' })).seen).to.equal('buttonclick');
  });
});

describe('reading an element', () => {
  it('follows the user, also where the ref comes later in the markup', async () => {
    const view = await mount(`<b bw-text="$refs.slider.value"></b><i bw-text="$refs.more.open"></i>
      <input type="range" value="5" bw-ref="slider"><details bw-ref="more"><summary>More</summary></details>`);
    expect(view.find('b').textContent).to.equal('5');
    view.find('input').focus();
    await press('ArrowRight');
    const toggled = new Promise((resolve) => view.find('details').addEventListener('toggle', resolve));
    await click(view.find('summary'));
    await toggled;
    await view.settled();
    expect([view.find('b').textContent, view.find('i').textContent]).to.eql(['6', 'true']);
  });

  it("follows a binding's write", async () => {
    const view = await mount(
      '<input bw-ref="f" bw-value="a" bw-title="a"><b bw-text="$refs.f.value + $refs.f.title"></b>',
      { a: 'x' },
    );
    view.context.a = 'y';
    await view.settled();
    expect(view.find('b').textContent).to.equal('yy');
  });

  it('binds one element to another, both ways', async () => {
    const view = await mount(`<input type="range" value="5" bw-ref="slider">
      <input type="number" bw-value="$refs.slider.value"><b bw-text="$refs.slider.value"></b>`);
    const [slider, number] = view.findAll('input');
    slider.focus();
    await press('ArrowRight');
    expect(number.value).to.equal('6');
    number.focus();
    await press('ArrowUp');
    await view.settled();
    expect([slider.value, view.find('b').textContent]).to.eql(['7', '7']);
  });

  it('does not hold back a control that is bound as well', async () => {
    const view = await mount(
      `<b bw-text="$refs.s.value + $refs.r.value"></b>
      <select bw-ref="s" bw-title="$el.value" bw-value="size"><option>S<option>M</select>
      <input type="range" bw-ref="r" bw-title="$el.value" bw-value="level">`,
      { size: 'S', level: 5 },
    );
    view.find('select').focus();
    await press('ArrowDown');
    view.find('input').focus();
    await press('ArrowRight');
    await view.settled();
    expect([view.context.size, view.context.level, view.find('b').textContent]).to.eql(['M', 6, 'M6']);
  });
});

describe('malformed expressions', () => {
  const positions = {
    'a +': 3,
    'a b': 2,
    '(a': 2,
    'a ? b': 5,
    'a.': 2,
    '[1 2]': 3,
    "a + 'open": 4,
    "'\\u{110000}'": 0,
    'a = 1': 2,
    'a++': 1,
    'a; b': 1,
    'x => x': 2,
    'new Date()': 4,
    'a |': 3,
    "a & debounce:'x'": 4,
    '': 0,
  };
  for (const [text, position] of Object.entries(positions)) {
    it(`report "${text}" with the element, text and position, and spare the neighbours`, async () => {
      const diagnostics = expectDiagnostics();
      const view = await mount(`<p bw-text="${escaped(text)}" bw-title="a"></p><b bw-text="a"></b>`, { a: 'ok' });
      expect(diagnostics).to.have.length(1);
      expect(diagnostics[0]).to.include({ code: 'syntax', element: view.find('p'), expression: text, position });
      expect([view.find('p').title, view.find('b').textContent]).to.eql(['ok', 'ok']);
    });
  }

  it('name the option or converter that was meant', async () => {
    const diagnostics = expectDiagnostics();
    await evaluate('1 & onetime');
    await evaluate('1 | nubmer');
    await evaluate('1 & prevent');
    expect(codesOf(diagnostics)).to.eql(['unknown-option', 'unknown-converter', 'unknown-option']);
    expect(diagnostics[0].message).to.contain('`oneTime`');
    expect(diagnostics[1].message).to.contain('`number`');
  });
});

describe('limits', () => {
  it('allow 10,000 characters and no more', async () => {
    const diagnostics = expectDiagnostics();
    expect(await evaluate('10' + '+1'.repeat(4999))).to.equal(5009);
    expect(diagnostics).to.eql([]);
    await evaluate('100' + '+1'.repeat(4999));
    await evaluate(`'${'x'.repeat(200_000)}'`);
    expect(codesOf(diagnostics)).to.eql(['too-complex', 'too-complex']);
  });

  const nestings = {
    parentheses: (depth) => '('.repeat(depth) + 1 + ')'.repeat(depth),
    arrays: (depth) => '['.repeat(depth) + 1 + ']'.repeat(depth),
    objects: (depth) => '{a:'.repeat(depth) + 1 + '}'.repeat(depth),
    templates: (depth) => '`${'.repeat(depth) + 1 + '}`'.repeat(depth),
    negations: (depth) => '!'.repeat(depth) + 1,
    conditions: (depth) => '0?0:'.repeat(depth) + 1,
    powers: (depth) => '1**'.repeat(depth) + 1,
    paths: (depth) => 'null' + '.a'.repeat(depth),
    pipes: (depth) => '1' + '|not'.repeat(depth),
  };
  for (const [name, nest] of Object.entries(nestings)) {
    it(`allow 100 levels of ${name} and no more`, async () => {
      const diagnostics = expectDiagnostics();
      await evaluate(nest(100));
      expect(diagnostics).to.eql([]);
      await evaluate(nest(101));
      await evaluate(nest(50_000));
      expect(codesOf(diagnostics)).to.eql(['too-complex', 'too-complex']);
    });
  }
});
