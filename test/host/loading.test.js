import { expect } from '@open-wc/testing';
import { texts, useDiagnostics } from '../template/support.js';
import { addScript, CORE, FULL, open, page } from './pages.js';

const BODY = `<bw-scope store="app">
    <button bw-on-click="items.push(items.length)"></button>
    <template bw-each="items"><i>{{ $item | twice }}</i></template>
  </bw-scope>`;
const APP = `Bindwell.store('app', { items: [0, 1] });
  Bindwell.defineConverter('twice', { to: (n) => n * 2 });`;
const script = (src, attributes = '') => `<script src="${src}" ${attributes}></script>`;

async function expectWorking(window) {
  await window.Bindwell.settled();
  window.document.querySelector('button').click();
  await window.Bindwell.settled();
  expect(texts(window.document, 'i')).to.eql(['0', '2', '4']);
  expect([...window.faults]).to.eql([]);
}

describe('loading the script', () => {
  useDiagnostics();

  const orders = {
    'in the head': page(CORE + script('app.js'), BODY),
    'at the end': page('', BODY + CORE + script('app.js')),
    'in the middle of a scope': page('', BODY.replace('<template', `${CORE}${script('app.js')}<template`)),
    deferred: page(script('/dist/bindwell.core.js', 'defer') + script('app.js', 'defer'), BODY),
    'before a module': page(CORE + script('app.js', 'type="module"'), BODY),
    'before a DOMContentLoaded listener': page(CORE + script('ready.js'), BODY),
    twice: page(CORE + script('app.js'), BODY + CORE),
    'as core and then in full': page(CORE + script('app.js') + FULL, BODY),
  };
  for (const [order, html] of Object.entries(orders)) {
    it(`works ${order}, under the strict policy`, async () => {
      const ready = `document.addEventListener('DOMContentLoaded', () => { ${APP} });`;
      await expectWorking(await open({ 'index.html': html, 'app.js': APP, 'ready.js': ready }, '?strict'));
    });
  }

  it('works late, and applies a context that was set before', async () => {
    const window = await open({
      'index.html': page('', `<bw-scope data='{"n": 1}'><i bw-text="n"></i></bw-scope>`),
    });
    const scope = window.document.querySelector('bw-scope');
    scope.context = { n: 2 };
    await addScript(window, '/dist/bindwell.core.js');
    await window.Bindwell.settled();
    expect(scope.textContent).to.equal('2');
    scope.context.n++;
    await window.Bindwell.settled();
    expect(scope.textContent).to.equal('3');
  });

  it('does not wait for a slow frame', async () => {
    const app = `${APP} addEventListener('DOMContentLoaded', () => setTimeout(() => {
      window.rowsBeforeLoad = document.querySelectorAll('i').length;
      document.querySelector('iframe').remove();
    }));`;
    const window = await open({
      'index.html': page(CORE + script('app.js'), `${BODY}<iframe src="/host/never"></iframe>`),
      'app.js': app,
    });
    expect(window.rowsBeforeLoad).to.equal(2);
  });

  it('defines components under the strict policy, styles included', async () => {
    const body = `<x-markup></x-markup><x-code></x-code>
      <bw-define name="x-markup">
        <template><style>p { margin: 3px }</style><p>{{ $store.app.items }}</p></template></bw-define>`;
    const app = `Bindwell.defineElement('x-code', { template: '<p>{{ $store.app.items }}</p>',
      styles: 'p { margin: 3px }' }); ${APP}`;
    const window = await open({ 'index.html': page(FULL + script('app.js'), body), 'app.js': app }, '?strict');
    for (const { shadowRoot } of window.document.querySelectorAll('x-markup, x-code')) {
      const text = shadowRoot.querySelector('p');
      expect([text.textContent, window.getComputedStyle(text).marginTop]).to.eql(['0,1', '3px']);
    }
    expect([...window.faults]).to.eql([]);
  });
});

describe('two copies on a page', () => {
  useDiagnostics();

  async function openWithTwo(body) {
    const window = await open({ 'index.html': page(CORE + script('app.js'), body), 'app.js': APP });
    const first = window.Bindwell;
    window.Bindwell = undefined;
    await addScript(window, '/dist/bindwell.js');
    expect(window.Bindwell.bind).to.not.equal(first.bind);
    return [window, first, window.Bindwell];
  }

  it('share their stores and tracking, and bind nothing twice', async () => {
    const [window, first, second] = await openWithTwo(BODY);
    expect(second.store('app')).to.equal(first.store('app'));
    const lengths = [];
    second.effect(() => void lengths.push(first.store('app').items.length));
    await expectWorking(window);
    expect(lengths).to.eql([2, 3]);
  });

  it("see each other's scopes, roots and rows", async () => {
    const [window, first, second] = await openWithTwo(
      `<main>${BODY}<p bw-on-click="clicks++"></p></main><bw-scope store="app">
        <bw-list aria-label="Items" bw-items="items">
          <template><b>{{ $item }}/{{ $root.items.length }}</b></template></bw-list>
      </bw-scope>`,
    );
    const main = window.document.querySelector('main');
    const bounds = [first.bind(main, { clicks: 0 }), second.bind(main, { clicks: 0 })];
    main.lastChild.click();
    await expectWorking(window);
    expect(bounds.map(({ context }) => context.clicks)).to.eql([0, 1]);
    expect(texts(window.document, 'b')).to.eql(['0/3', '1/3', '2/3']);
  });
});
