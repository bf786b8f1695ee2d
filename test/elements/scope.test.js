import { expect } from '@open-wc/testing';
import { defineBinding, settled, store } from 'bindwell';
import 'bindwell/elements/scope';
import { place, takeCodes, texts, until, useDiagnostics } from '../template/support.js';

async function show(html) {
  const holder = place(html);
  await settled();
  return holder.querySelector('bw-scope');
}

describe('bw-scope', () => {
  const diagnostics = useDiagnostics();

  it('takes its context from data, and follows the attribute', async () => {
    const scope = await show(`<bw-scope data='{"n": 1}'><i bw-text="n"></i></bw-scope>`);
    scope.context.n++;
    await settled();
    expect(scope.textContent).to.equal('2');
    scope.setAttribute('data', '{"n": 1}');
    await settled();
    expect(scope.textContent).to.equal('2');
    scope.setAttribute('data', '{"n": 7}');
    await settled();
    expect(scope.textContent).to.equal('7');
  });

  it('says that a binding on the outermost scope has nothing to bind it', async () => {
    await show(`<bw-scope data='{"n": 0}' bw-on-click="n++"><bw-scope bw-show="n"></bw-scope></bw-scope>`);
    expect(takeCodes(diagnostics)).to.eql(['misplaced']);
  });

  it('takes the context property over its attributes, also just after it is inserted', async () => {
    const scope = place(`<bw-scope data='{"other": 1}'></bw-scope>`).firstChild;
    scope.innerHTML = '<i bw-text="n"></i>';
    scope.context = { n: 5 };
    await settled();
    expect(scope.textContent).to.equal('5');
    scope.context = null;
    await settled();
    expect(scope.textContent).to.equal('');
  });

  it('waits, cloaked, for a store that is defined later', async () => {
    const scope = await show('<bw-scope store="late" bw-cloak><i bw-text="n">server</i></bw-scope>');
    expect([scope.textContent, scope.hasAttribute('bw-cloak')]).to.eql(['server', true]);
    store('late', { n: 3 });
    await settled();
    expect([scope.textContent, scope.hasAttribute('bw-cloak')]).to.eql(['3', false]);
    expect(scope.context).to.equal(store('late'));
  });

  it('binds with no context of its own', async () => {
    store('ready', { n: 4 });
    expect((await show('<bw-scope><i bw-text="$store.ready.n"></i></bw-scope>')).textContent).to.equal('4');
  });

  it('loads src, and shows only the latest address', async () => {
    const scope = await show('<bw-scope src="/host/json?n=1" bw-cloak><i bw-text="n"></i></bw-scope>');
    expect([scope.textContent, scope.hasAttribute('bw-cloak')]).to.eql(['1', false]);
    scope.setAttribute('src', '/host/never');
    await null;
    scope.setAttribute('src', '/host/json?n=2');
    await settled();
    expect(scope.textContent).to.equal('2');
  });

  it('reports a src that fails, and binds all the same', async () => {
    const scope = await show('<bw-scope src="/host/missing.json"><i bw-text="n ?? \'none\'"></i></bw-scope>');
    expect(diagnostics[0]).to.include({ element: scope, expression: '/host/missing.json' });
    expect(diagnostics[0].message).to.contain('404');
    expect(takeCodes(diagnostics)).to.eql(['load']);
    expect(scope.textContent).to.equal('none');
  });

  it('reports malformed data with the element, the text and the position, and the page works', async () => {
    const scope = await show(`<bw-scope data='{"a": 1, b: 2}'><i bw-text="a"></i></bw-scope>
      <bw-scope data='{"a": 1}'><i bw-text="a"></i></bw-scope>`);
    expect(diagnostics).to.have.length(1);
    expect(diagnostics.pop()).to.include({ code: 'syntax', element: scope, expression: '{"a": 1, b: 2}', position: 9 });
    expect(texts(scope.parentNode, 'i')).to.eql(['', '1']);
  });

  describe('nested', () => {
    const inner = `<bw-scope data='{"name": "inner"}' bw-title="name">
      <i bw-text="[name, $root.name, $parent.name]"></i><b bw-on-click="name += '!'"></b></bw-scope>`;

    for (const [where, markup] of [
      ['in the page', inner],
      ['in a template', `<template bw-if="true">${inner}</template>`],
    ]) {
      it(`adds a level, and leaves its own attributes to the scope around, ${where}`, async () => {
        const scope = await show(`<bw-scope data='{"name": "outer"}'>${markup}</bw-scope>`);
        const nested = scope.querySelector('bw-scope');
        nested.querySelector('b').click();
        nested.insertAdjacentHTML('beforeend', '<i bw-text="name"></i>');
        await settled();
        expect(texts(scope, 'i')).to.eql(['inner!,inner!,outer', 'inner!']);
        expect(nested.title).to.equal('outer');
      });
    }

    it('finds a scope around it that starts later', async () => {
      const scope = await show(
        `<bw-scope store="slow"><bw-scope data="{}"><i bw-text="$parent.n"></i></bw-scope></bw-scope>`,
      );
      store('slow', { n: 6 });
      await settled();
      expect(scope.textContent).to.equal('6');
    });

    for (const attribute of ['bw-prop-context', 'bw-context']) {
      it(`takes its context from ${attribute}`, async () => {
        const nested = `<bw-scope ${attribute}="user"><i bw-text="$root.name"></i></bw-scope>`;
        const scope = await show(
          `<bw-scope data='{"user": {"name": "a"}}'>${nested}<template bw-if="true">${nested}</template></bw-scope>`,
        );
        scope.context.user = { name: 'b' };
        await settled();
        expect(texts(scope, 'i')).to.eql(['b', 'b']);
      });
    }

    it('gives each row a state of its own', async () => {
      const scope = await show(`<bw-scope><template bw-each="['a', 'b']">
        <bw-scope data='{"n": 0}'><i bw-on-click="n++">{{ $parent }}{{ n }}</i></bw-scope></template></bw-scope>`);
      scope.querySelector('i').click();
      await settled();
      expect(texts(scope, 'i')).to.eql(['a1', 'b0']);
    });
  });

  it('keeps its rows when it is moved, takes its new $parent, and stops when it is removed', async () => {
    const first = await show(`<bw-scope data='{"name": "a"}'><bw-scope data='{"items": [1]}'>
      <template bw-each="items"><i>{{ $item }}</i></template><b bw-text="$parent.name"></b>
      </bw-scope><p></p></bw-scope><bw-scope data='{"name": "b"}'></bw-scope>`);
    const [scope, row] = first.querySelectorAll('bw-scope, i');
    first.lastChild.append(scope);
    await settled();
    expect(scope.querySelector('i')).to.equal(row);
    first.nextSibling.append(scope);
    await settled();
    expect(texts(scope, 'i, b')).to.eql(['1', 'b']);
    scope.remove();
    await settled();
    scope.context.items.push(2);
    await settled();
    expect(texts(scope, 'i')).to.eql([]);
    first.append(scope);
    await settled();
    expect(texts(scope, 'i, b')).to.eql(['1', '2', 'a']);
  });

  it('works in a shadow root, and not under bw-ignore or in a template that a script built', async () => {
    const markup = `<bw-scope data='{"n": 1}'><i bw-text="n"></i></bw-scope>`;
    const holder = place(`<p></p><div bw-ignore>${markup}</div><template></template><div>${markup}</div>`);
    holder.querySelector('template').append(holder.lastChild);
    holder.firstChild.attachShadow({ mode: 'open' }).innerHTML = markup;
    await settled();
    expect(texts(holder.firstChild.shadowRoot, 'i')).to.eql(['1']);
    expect(texts(holder, 'i')).to.eql(['', '']);
  });

  describe('braces', () => {
    const DATA = `data='{"secret": "leaked", "text": "{{ secret }}", "empty": "", "color": "red"}'`;
    defineBinding('note', (element, value) => {
      element.replaceChildren(Object.assign(document.createElement('u'), { textContent: value }), value);
    });
    const everyWay = `<p title="{{ text }}">a {{ text }} b</p><p>{{ empty }}</p><p bw-text="text" bw-title="text"></p>
      <p bw-note="text"></p><p bw-class="text" style="color: {{ color }}"></p>
      <template bw-each="[text]">{{ $item }}<p title="{{ $item }}">{{ $item }}</p></template>
      <p><template bw-if="true"><div>{{ text }}</div></template></p>
      <template bw-if="true"><bw-scope interpolate><p>{{ $parent.text }}</p></bw-scope></template>`;

    it("stay literal in a server's text and in a bound value", async () => {
      const scope = await show(`<bw-scope ${DATA}><p title="{{ secret }}">{{ secret }}</p><p bw-text="text"></p>
        <template bw-if="true"><p>{{ text }}</p></template></bw-scope>`);
      scope.insertAdjacentHTML('beforeend', '<p>{{ secret }}</p>');
      await settled();
      expect(texts(scope, 'p')).to.eql(Array(4).fill('{{ secret }}'));
      expect(scope.firstChild.title).to.equal('{{ secret }}');
    });

    it('are read outside templates with interpolate, also in nodes added later', async () => {
      const scope = await show(`<bw-scope interpolate data='{"n": 1}'><p bw-show="n" title="t{{ n }}">n={{ n }}</p>
        <textarea>{{ n }}</textarea><bw-scope><p>{{ n }}</p></bw-scope></bw-scope>`);
      scope.firstChild.insertAdjacentHTML('beforeend', ' and <b>{{ n }}</b>');
      scope.context.n++;
      await settled();
      expect(texts(scope, 'p, textarea')).to.eql(['n=2 and 2', '{{ n }}', '{{ n }}']);
      expect(scope.firstChild.title).to.equal('t2');
    });

    it('are not read in data with interpolate, however it got into the page', async () => {
      const scope = await show(`<bw-scope interpolate ${DATA}>${everyWay}<div contenteditable></div></bw-scope>`);
      scope.lastChild.append('{{ secret }}');
      scope.context.text = 'new {{ secret }}';
      await settled();
      scope.querySelector('template').remove();
      await until(() => scope.textContent.includes('a new {{ secret }} b'));
      expect(scope.innerHTML).to.not.contain('leaked');
    });

    const restorers = {
      HTML: (scope) => (scope.outerHTML += ''),
      'a clone': (scope) => scope.replaceWith(scope.cloneNode(true)),
      'the HTML inside': (scope) => (scope.innerHTML += ''),
    };
    for (const [source, restore] of Object.entries(restorers)) {
      it(`are not read in data, and stay live, after two restores from ${source}`, async () => {
        const holder = (await show(`<bw-scope interpolate ${DATA}>${everyWay}</bw-scope>`)).parentNode;
        const before = holder.textContent;
        for (let round = 0; round < 2; round++) {
          restore(holder.firstChild);
          await settled();
          expect(holder.textContent).to.equal(before);
          expect(holder.firstChild.innerHTML).to.not.contain('leaked');
        }
        Object.assign(holder.firstChild.context, { text: 'x', empty: 'full', color: 'blue' });
        await settled();
        const [first, second, , , styled] = holder.querySelectorAll('p');
        expect([first.textContent, first.title, second.textContent]).to.eql(['a x b', 'x', 'full']);
        expect([styled.className, styled.style.color]).to.eql(['x', 'blue']);
      });
    }
  });
});
