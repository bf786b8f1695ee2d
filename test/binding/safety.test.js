import { expect } from '@open-wc/testing';
import { configure } from 'bindwell';
import 'bindwell/elements/scope';
import { mount } from 'bindwell/testing';
import { evaluate, handle } from '../expression/support.js';
import { codesOf, expectDiagnostics, fill } from './support.js';

describe('data is never code', () => {
  const context = () => ({ secret: 'leak', comment: '{{ secret }}' });

  it('leaves braces in the page and in bound values literal', async () => {
    const view = await mount(
      `<p title="{{ secret }}">{{ secret }}</p><p bw-text="comment" bw-title="comment"></p>
      <template bw-if="true"><p title="{{ comment }}">{{ comment }}</p></template>`,
      context(),
    );
    expect(view.findAll('p').flatMap((p) => [p.title, p.textContent])).to.eql(Array(6).fill('{{ secret }}'));
  });

  it('does not scan rendered values in a region that opts in to braces', async () => {
    const view = await mount(`<bw-scope interpolate data='{"secret": "leak", "comment": "{{ secret }}"}'>
      <p title="{{ comment }}">{{ comment }}</p><p bw-text="comment" bw-title="comment"></p></bw-scope>`);
    const scope = view.find('bw-scope');
    scope.append(...scope.children);
    await view.settled();
    expect(view.findAll('p').flatMap((p) => [p.title, p.textContent])).to.eql(Array(4).fill('{{ secret }}'));
  });

  it('encodes data inside an address that the markup has begun', async () => {
    const view = await mount('<template bw-if="true"><a href="{{ base }}/find?q={{ query }}"></a></template>', {
      base: '/a/b',
      query: 'x&admin=1#',
    });
    expect(view.find('a').getAttribute('href')).to.equal('/a/b/find?q=x%26admin%3D1%23');
  });
});

describe('refusals', () => {
  const expressions = [
    'o.__proto__',
    'constructor',
    'f.prototype',
    "o['con' + 'structor']",
    'o[[key]]',
    "o.__lookupGetter__('x')",
    '{ [key]: o }',
    '$root.constructor',
    'window',
    'document.cookie',
    'Math.max(1, 2)',
    "eval('1')",
    '$el.ownerDocument',
    '$el.getRootNode()',
    'held',
  ];
  for (const expression of expressions) {
    it(`refuse ${expression}`, async () => {
      const diagnostics = expectDiagnostics();
      expect(await evaluate(expression, { o: {}, f: Boolean, key: '__proto__', held: window })).to.equal(undefined);
      expect(codesOf(diagnostics)).to.eql(['refused']);
    });
  }

  for (const statement of ['o[key].bad = 1', 'o[key] = o', 'o = $event.view', "$el.innerHTML = '<b></b>'"]) {
    it(`refuse the handler ${statement}`, async () => {
      const diagnostics = expectDiagnostics();
      const { o } = await handle(statement, { o: {}, key: '__proto__' });
      expect([codesOf(diagnostics), Object.getPrototypeOf(o), {}.bad]).to.eql([
        ['refused'],
        Object.prototype,
        undefined,
      ]);
    });
  }

  it('refuse a forbidden key in a two-way binding', async () => {
    const diagnostics = expectDiagnostics();
    const view = await mount('<input bw-value="o[key].bad">', { o: {}, key: '__proto__' });
    await fill(view.find('input'), 'x');
    expect([codesOf(diagnostics), {}.bad]).to.eql([['refused'], undefined]);
  });

  customElements.define('x-plain', class extends HTMLElement {});
  const sinks = [
    '<p bw-inner-html="code"></p>',
    '<p bw-prop-outerhtml="code"></p>',
    '<x-plain bw-inner-html="code"></x-plain>',
    '<iframe bw-srcdoc="code"></iframe>',
    '<iframe bw-attr-srcdoc="code"></iframe>',
    '<iframe srcdoc="{{ code }}"></iframe>',
    '<p bw-onclick="code"></p>',
    '<p bw-onfocusin="code"></p>',
    '<x-plain bw-onclick="code"></x-plain>',
    '<p onclick="{{ code }}"></p>',
    '<script type="text/plain" bw-text="code"></script>',
    '<script type="text/plain" bw-src="code"></script>',
    '<script type="text/plain">{{ code }}</script>',
    '<style bw-text-content="code"></style>',
    '<style>{{ code }}</style>',
    '<a bw-href="address"></a>',
    '<a bw-href="[address]"></a>',
    '<a href="{{ address }}"></a>',
    '<x-plain bw-href="address"></x-plain>',
    '<iframe bw-src="address"></iframe>',
    '<form bw-action="address"></form>',
    '<button bw-form-action="address"></button>',
    '<object bw-data="address"></object>',
    '<svg><a bw-href="address"><set attributeName="href"></set></a></svg>',
    '<svg><a><set attributeName="href" bw-to="address"></set></a></svg>',
  ];
  for (const sink of sinks) {
    it(`refuse ${sink}`, async () => {
      const diagnostics = expectDiagnostics();
      const view = await mount(`<div><template bw-if="true">${sink}</template></div>`, {
        code: 'payload',
        address: '\x01 Java\nScript:payload',
      });
      expect(codesOf(diagnostics)).to.eql(['refused']);
      expect(view.root.innerHTML).not.to.contain('payload');
    });
  }

  it('let ordinary addresses through', async () => {
    for (const address of ['/javascript:1', 'mailto:a@example.com', '?q=javascript:', 'javascript']) {
      const view = await mount('<a bw-href="address"></a>', { address });
      expect(view.find('a').getAttribute('href')).to.equal(address);
    }
  });
});

describe('bw-html', () => {
  afterEach(() => configure({ sanitize: undefined }));

  it('sanitizes with setHTML, and refuses where there is none', async () => {
    const diagnostics = expectDiagnostics();
    const view = await mount('<div bw-html="html"></div>', { html: '<b onclick="x()">Hi</b><script>x()</script>' });
    const expected = Element.prototype.setHTML ? ['<b>Hi</b>', []] : ['', ['no-sanitizer']];
    expect([view.find('div').innerHTML, codesOf(diagnostics)]).to.eql(expected);
  });

  it('uses a configured sanitizer, and binds nothing in what that lets through', async () => {
    configure({ sanitize: (html) => html.replace('bad', 'good') });
    const view = await mount('<div bw-html="html"></div>', { html: '', secret: 'leak' });
    view.context.html = `<b bw-text="secret">bad</b><bw-scope data="{}"><i bw-text="$parent.secret"></i></bw-scope>`;
    await view.settled();
    expect(view.find('div').textContent).to.equal('good');
  });

  it('takes nodes from the sanitizer', async () => {
    configure({ sanitize: (html) => new Text(html) });
    expect((await mount('<div bw-html="html"></div>', { html: '<b>' })).root.textContent).to.equal('<b>');
  });
});
