import { expect } from '@open-wc/testing';
import { bind, observable, settled } from 'bindwell';
import { cleanup, mount } from 'bindwell/testing';
import { place, texts, useDiagnostics } from './support.js';

const LIST = '<ul><template bw-each="items"><li>{{ $item }}</li></template></ul>';

describe('bind', () => {
  useDiagnostics();

  it('binds the root and its subtree at once', () => {
    const root = place(`<p bw-title="name" bw-cloak><b bw-text="name" bw-cloak></b></p>`).firstChild;
    bind(root, { name: 'Ann' });
    expect([root.title, root.textContent]).to.eql(['Ann', 'Ann']);
    expect(root.parentNode.querySelector('[bw-cloak]')).to.equal(null);
  });

  it('says what it needs', () => {
    expect(() => bind(null, {})).to.throw(TypeError, 'element or a shadow root');
    expect(() => bind('#app', {})).to.throw(TypeError, 'element or a shadow root');
  });

  it('follows a context that is null, an object, then another, and forgets the old one', async () => {
    const root = place(`<b bw-text="name"></b>${LIST}`);
    const bound = bind(root, null);
    const first = observable({ name: 'a', items: [1] });
    bound.context = first;
    await settled();
    expect(root.textContent).to.equal('a1');
    bound.context = { name: 'b', items: [2] };
    first.name = 'stale';
    first.items.push(9);
    await settled();
    expect(root.textContent).to.equal('b2');
  });

  it('ends bindings and removes rows on dispose, and can bind again', async () => {
    const root = place(`<b bw-text="n" bw-on-click="n++" bw-class-big="n > 5"></b>${LIST}`);
    const label = root.firstChild;
    const bound = bind(root, { n: 9, items: [1, 2] });
    bound.dispose();
    label.click();
    bound.context.items.push(3);
    root.insertAdjacentHTML('beforeend', '<i bw-text="n"></i>');
    await settled();
    expect([root.textContent, bound.context.n]).to.eql(['9', 9]);
    bind(root, { n: 1, items: [7] });
    await settled();
    expect([root.textContent, label.className]).to.eql(['171', '']);
  });

  it('replaces an earlier binding of the same root', async () => {
    const root = place(`<b bw-on-click="items.push(0)"></b>${LIST}`);
    const [first, second] = [bind(root, { items: [1] }), bind(root, { items: [2] })];
    root.firstChild.click();
    await settled();
    expect(texts(root, 'li')).to.eql(['2', '0']);
    expect([first.context.items.length, second.context.items.length]).to.eql([1, 2]);
  });

  it('nests inside another root', async () => {
    const view = await mount('<p bw-ref="outer" id="o"></p><section></section>', { name: 'outer' });
    bind(view.find('section'), { name: 'inner' });
    view.find('section').innerHTML = '<i bw-text="[name, $root.name, $parent.name, $refs.outer.id]"></i>';
    await view.settled();
    expect(texts(view, 'i')).to.eql(['inner,inner,outer,o']);
  });

  it('binds a detached element, which keeps working once it is inserted', async () => {
    const root = document.createElement('div');
    root.innerHTML = `${LIST}<hr>`;
    const { context } = bind(root, { items: [1] });
    root.lastChild.remove();
    await settled();
    place().append(root);
    context.items.push(2);
    await settled();
    expect(texts(root, 'li')).to.eql(['1', '2']);
  });

  it("binds a shadow root, which sees its own templates and the page's", async () => {
    const host = place('<template id="page"><i>page</i></template><template id="both"><i>outer</i></template><p></p>');
    const root = host.lastChild.attachShadow({ mode: 'closed' });
    root.innerHTML = `<template id="both"><i>inner</i></template><template bw-each="ids" bw-use="$item"></template>`;
    bind(root, { ids: ['page', 'both'], late: 'late' });
    root.appendChild(document.createElement('i')).setAttribute('bw-text', 'late');
    await settled();
    expect(texts(root, 'i')).to.eql(['page', 'inner', 'late']);
  });

  it('binds inside an iframe, both ways, with data made there', async () => {
    const frame = place().appendChild(document.createElement('iframe'));
    await new Promise((resolve) =>
      Object.assign(frame, { onload: resolve, srcdoc: `<input bw-value="items[0]">${LIST}` }),
    );
    const { body } = frame.contentDocument;
    const bound = bind(body, frame.contentWindow.JSON.parse('{"items": ["a"]}'));
    bound.context.items.push('b');
    body.firstChild.value = 'typed';
    body.firstChild.dispatchEvent(new Event('input'));
    await settled();
    expect(texts(body, 'li')).to.eql(['typed', 'b']);
    bound.dispose();
    expect(texts(body, 'li')).to.eql([]);
  });

  describe('while others change the markup', () => {
    it('binds nodes added later, in the context of their place', async () => {
      const view = await mount(
        '<p bw-context="user"></p><template bw-each="rows"><div></div></template><section bw-ignore></section>',
        { name: 'root', user: { name: 'user' }, rows: [{ name: 'row' }] },
      );
      for (const parent of [...view.findAll('p, div, section'), view.root]) {
        parent.insertAdjacentHTML('beforeend', '<i bw-text="name"></i>');
      }
      await view.settled();
      expect(texts(view, 'i')).to.eql(['user', 'row', '', 'root']);
    });

    it('follows bindings that are added, changed and removed', async () => {
      const view = await mount(`<i></i>${LIST}`, { a: 'A', b: 'B', items: [1], others: [2, 3] });
      const label = view.find('i');
      label.setAttribute('bw-text', 'a');
      await view.settled();
      expect(label.textContent).to.equal('A');
      label.setAttribute('bw-text', 'b');
      view.find('template').setAttribute('bw-each', 'others');
      await view.settled();
      expect(view.root.textContent).to.equal('B23');
      label.removeAttribute('bw-text');
      await view.settled();
      view.context.b = 'changed';
      await view.settled();
      expect(label.textContent).to.equal('B');
    });

    it('stops updating what is removed, and starts again when it is put back', async () => {
      const view = await mount(`<div><b bw-text="items.length"></b>${LIST}</div>`, { items: [1] });
      const part = view.find('div');
      part.remove();
      await view.settled();
      view.context.items.push(5);
      await view.settled();
      expect(part.textContent).to.equal('1');
      view.root.append(part);
      await view.settled();
      expect(part.textContent).to.equal('215');
    });

    it('keeps the rows of an element that is moved, also out of the root, until it is removed', async () => {
      const view = await mount(`<div><b bw-text="items.length"></b>${LIST}</div><p></p>`, { items: [1] });
      const [part, row] = [view.find('div'), view.find('li')];
      for (const parent of [view.find('p'), place()]) {
        parent.append(part);
        await view.settled();
        view.context.items.push(0);
        await view.settled();
        expect(part.querySelector('li')).to.equal(row);
      }
      expect(part.textContent).to.equal('3100');
      part.remove();
      await view.settled();
      view.context.items.push(0);
      await view.settled();
      expect(part.textContent).to.equal('3');
    });

    it('gives a moved element the context of its new place, and runs its handler once', async () => {
      const view = await mount('<p bw-context="a"><i bw-text="n" bw-on-click="n++"></i></p><p bw-context="b"></p>', {
        a: { n: 1 },
        b: { n: 10 },
      });
      view.findAll('p')[1].append(view.find('i'));
      await view.settled();
      view.find('i').click();
      await view.settled();
      expect([view.root.textContent, view.context.a.n]).to.eql(['11', 1]);
    });

    it('takes the rows along with a template that is moved or removed', async () => {
      const view = await mount(`${LIST}<ol></ol>`, { items: [1, 2] });
      view.find('ol').append(view.find('template'));
      await view.settled();
      expect(texts(view, 'ul, ol')).to.eql(['', '12']);
      view.find('template').remove();
      await view.settled();
      expect(view.find('ol').childNodes).to.have.length(0);
    });
  });
});

describe('mount', () => {
  afterEach(cleanup);
  const failureOf = (promise) =>
    promise.then(
      () => expect.fail('It did not fail.'),
      (error) => error,
    );

  it('fails on a diagnostic, and leaves nothing in the page', async () => {
    const error = await failureOf(mount('<i id="broken" bw-text="nmae"></i>', { name: 1 }));
    expect(error.message).to.match(/^unknown-name: .*name.*\(in "nmae"\)$/);
    expect(error.diagnostics).to.have.length(1);
    expect(document.getElementById('broken')).to.equal(null);
  });

  it('fails the next wait, once, on a later diagnostic', async () => {
    const view = await mount('<template bw-if="on">{{ missing }}</template>', { on: false });
    view.context.on = true;
    expect((await failureOf(view.settled())).message).to.contain('missing');
    await view.settled();
  });

  it('names a selector that matches nothing, and cleans up', async () => {
    const view = await mount('<p></p>');
    expect(() => view.find('q')).to.throw('"q"');
    cleanup();
    expect(view.root.isConnected).to.equal(false);
  });
});
