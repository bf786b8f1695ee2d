import { expect } from '@open-wc/testing';
import { bind, settled } from 'bindwell';
import { mount } from 'bindwell/testing';
import { place, takeCodes, texts, until, useDiagnostics } from './support.js';

const SVG = 'http://www.w3.org/2000/svg';

/** Builds an element as React does: a template's children are appended to it, and not to its content. */
function build(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

const chain = (length) => (length ? { next: chain(length - 1) } : null);

describe('templates', () => {
  const diagnostics = useDiagnostics();

  describe('bw-if', () => {
    const branches = `<template bw-if="n === 0"><i>none</i></template>
      <!-- a note --> <template bw-else-if="n < 3"><i>few</i><i>{{ n }}</i></template>
      <template bw-else><i>many</i></template>`;

    for (const [where, markup] of [
      ['in the page', branches],
      ['in a template', `<template bw-if="true">${branches}</template>`],
    ]) {
      it(`shows the first branch that holds, ${where}`, async () => {
        const view = await mount(`${markup}<i bw-text="'end'"></i>`, { n: 0 });
        for (const [n, ...shown] of [
          [0, 'none'],
          [2, 'few', '2'],
          [5, 'many'],
          [0, 'none'],
        ]) {
          view.context.n = n;
          await view.settled();
          expect(texts(view, 'i')).to.eql([...shown, 'end']);
        }
      });
    }

    it('keeps its content while the same branch holds', async () => {
      const view = await mount(branches, { n: 1 });
      const shown = view.findAll('i');
      view.context.n = 2;
      await view.settled();
      expect(view.findAll('i')).to.have.ordered.members(shown);
    });

    it('takes two in a row for separate conditions, and may be empty', async () => {
      const view = await mount(
        '<template bw-if="a"></template><template bw-if="a"><i>a</i></template><template bw-if="a"><i>b</i></template>',
        { a: true },
      );
      expect(texts(view, 'i')).to.eql(['a', 'b']);
    });

    it('drops its content before that content sees data not meant for it', async () => {
      const view = await mount('<template bw-if="user">{{ greet(user) }}</template>', {
        user: { name: 'Ann' },
        greet: (user) => user.name,
      });
      view.context.user = null;
      await view.settled();
      expect(view.root.textContent).to.equal('');
    });

    it('is reported on anything but a template, as is an else with no if', async () => {
      const markup = '<p bw-if="a"></p><p bw-each="a"></p><template bw-else>x</template><i bw-text="a"></i>';
      const view = await mount(markup, { a: 1 });
      expect(takeCodes(diagnostics)).to.eql(['misplaced', 'misplaced', 'misplaced']);
      expect(view.root.textContent).to.equal('1');
    });

    it('reports a malformed branch with its own text, and spares the rest of the page', async () => {
      const view = await mount(
        '<template bw-if="a"><b>a</b></template><template bw-else-if="a +"></template><i bw-text="a"></i>',
        { a: 1 },
      );
      expect(texts(view, 'b, i')).to.eql(['a', '1']);
      view.context.a = 0;
      await view.settled();
      expect(diagnostics.splice(0).map(({ code, expression }) => [code, expression])).to.eql([['syntax', 'a +']]);
      expect(texts(view, 'i')).to.eql(['0']);
    });

    it('takes a root along that was moved away, and nothing else', async () => {
      const view = await mount('<template bw-if="on"><b>open</b><dialog></dialog></template><i>after</i>', {
        on: true,
      });
      const dialog = place().appendChild(view.find('dialog'));
      view.context.on = false;
      await view.settled();
      expect(dialog.isConnected).to.equal(false);
      view.context.on = true;
      await view.settled();
      expect(texts(view, 'b, i')).to.eql(['open', 'after']);
    });
  });

  it('nests bw-if, bw-each, bw-context and bw-use in that order on one template', async () => {
    const view = await mount(
      `<template bw-use="'name'" bw-context="owner" bw-each="dogs" bw-if="on"></template>
       <template id="name"><i>{{ name }} has {{ $parent.name }} of {{ $root.dogs.length }}</i></template>`,
      { on: true, dogs: [{ name: 'Rex', owner: { name: 'Ann' } }] },
    );
    expect(texts(view, 'i')).to.eql(['Ann has Rex of 1']);
    view.context.on = false;
    await view.settled();
    expect(texts(view, 'i')).to.eql([]);
  });

  describe('bw-use', () => {
    it('renders the template with that id, and changes at run time', async () => {
      const view = await mount(
        `<template bw-use="kind"></template>
         <template id="row"><i>row {{ name }}</i></template>
           <template id="a &quot;poster&quot;"><i>poster</i></template>`,
        { kind: 'row', name: 'Up' },
      );
      for (const [kind, ...shown] of [['row', 'row Up'], ['a "poster"', 'poster'], [null]]) {
        view.context.kind = kind;
        await view.settled();
        expect(texts(view, 'i')).to.eql(shown);
      }
    });

    it('finds a template in the markup that is being rendered', async () => {
      const view = await mount(
        `<template bw-if="true">
          <template bw-use="'own'"></template><template id="own"><i>found</i></template></template>`,
      );
      expect(texts(view, 'i')).to.eql(['found']);
    });

    it('reports an unknown id, in the page and in a row', async () => {
      await mount(
        `<template bw-use="'no'"></template><template bw-each="[1, 2]"><template bw-use="'no'"></template></template>`,
      );
      expect(takeCodes(diagnostics)).to.eql(['unknown-template', 'unknown-template']);
    });

    it('recurses through a tree, and follows its growth', async () => {
      const view = await mount(
        `<template id="node"><li>{{ name }}<ul>
          <template bw-each="children" bw-use="'node'"></template></ul></li></template>
         <ul><template bw-use="'node'"></template></ul>`,
        { name: 'a', children: [{ name: 'b', children: [] }] },
      );
      view.context.children[0].children.push({ name: 'c', children: [] });
      await view.settled();
      expect(texts(view, 'li')).to.eql(['abc', 'bc', 'c']);
    });

    const links = `<template id="link"><i></i>
      <template bw-if="next" bw-context="next" bw-use="'link'"></template></template>
      <template bw-use="'link'"></template>`;

    it('recurses 200 levels deep, and refuses one more', async () => {
      expect((await mount(links, chain(200))).findAll('i')).to.have.length(200);
      expect(diagnostics).to.eql([]);
      expect((await mount(links, chain(201))).findAll('i')).to.have.length(200);
      expect(takeCodes(diagnostics)).to.eql(['too-deep']);
    });

    it('stops a template that uses itself twice, and spares its neighbours', async () => {
      const view = await mount(
        `<template id="twice"><i></i><template bw-use="'twice'"></template>
          <template bw-use="'twice'"></template></template>
         <template bw-use="'twice'"></template>
         <template id="fine"><b>fine</b></template><template bw-use="'fine'"></template>`,
      );
      expect(view.findAll('i')).to.have.length(200);
      expect(takeCodes(diagnostics)).to.eql(['too-deep', 'too-deep']);
      expect(texts(view, 'b')).to.eql(['fine']);
    });
  });

  describe('in strict parents', () => {
    it('renders the rows and cells of a table', async () => {
      const view = await mount(
        `<table><tbody>
           <template bw-each="rows"><tr><template bw-each="$item"><td>{{ $item }}</td></template></tr></template>
         </tbody></table>`,
        { rows: [[1, 2], [3]] },
      );
      expect([...view.find('table').rows].map((row) => texts(row, 'td'))).to.eql([['1', '2'], ['3']]);
    });

    it('renders the options of a select', async () => {
      const view = await mount(
        `<select bw-value="size">
           <template bw-each="sizes"><option bw-value="$item">{{ $item }}</option></template>
         </select>`,
        { size: 2, sizes: [1, 2, 3] },
      );
      expect(view.find('select').options).to.have.length(3);
      expect(view.find('select').selectedIndex).to.equal(1);
    });

    it('renders shapes in an svg, nested and by name', async () => {
      const view = await mount(
        `<svg><template id="dot"><circle bw-r="r"></circle></template>
           <template bw-each="dots"><g><template bw-if="r" bw-use="'dot'"></template></g></template></svg>`,
        { dots: [{ r: 4 }, { r: 0 }] },
      );
      view.context.dots.push({ r: 6 });
      await view.settled();
      const circles = view.findAll('svg > g > circle');
      expect(circles.map((circle) => [circle.namespaceURI, circle.getBBox().width])).to.eql([
        [SVG, 8],
        [SVG, 12],
      ]);
    });
  });

  it('copies a template that a script built, and leaves its children as they are', async () => {
    const inner = build('template', { 'bw-if': '$item > 1' }, build('i', { 'bw-text': '$item' }));
    const template = build('template', { 'bw-each': 'list' }, build('p', {}, inner));
    const root = place();
    root.append(template);
    const pattern = template.firstChild.cloneNode(true);
    const bound = bind(root, { list: [1, 2] });
    bound.context.list.push(3);
    await settled();
    expect(texts(root, ':scope > p')).to.eql(['', '2', '3']);
    expect(template.firstChild.isEqualNode(pattern)).to.equal(true);
    bound.dispose();
  });

  it('requests no image until there is an address', async () => {
    const view = await mount(
      '<template bw-if="true"><img src="{{ url }}"><img src="/host/image/{{ name }}"></template>',
      { url: null, name: null },
    );
    const requested = () => performance.getEntriesByType('resource').filter(({ name }) => /\/host\/|%7B|\{/.test(name));
    performance.clearResourceTimings();
    expect(view.findAll('[src]')).to.eql([]);
    view.context.name = 'late';
    await until(() => requested().length);
    expect(requested().map(({ name }) => new URL(name).pathname)).to.eql(['/host/image/late']);
  });

  it('keeps the spaces between inline content, and skips bw-ignore', async () => {
    const view = await mount(
      `<template bw-if="true"><p><b>{{ a }}</b>\n<b>{{ a }}</b> <u bw-ignore bw-text="a">{{ a }}</u></p></template>`,
      { a: 1 },
    );
    expect(view.find('p').innerText).to.equal('1 1 {{ a }}');
  });

  it('goes on repeating after others have removed or moved a row', async () => {
    const view = await mount('<template bw-each="list"><i>{{ $item }}</i></template>', { list: [1, 2, 3] });
    view.findAll('i')[1].remove();
    view.context.list = [3, 1, 4, 2];
    await view.settled();
    expect(texts(view, 'i')).to.eql(['3', '1', '4', '2']);
  });
});
