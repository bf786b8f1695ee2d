import { expect } from '@open-wc/testing';
import { engine } from '../support/input.js';
import { texts, until, useDiagnostics } from '../template/support.js';
import { FULL, open, page, serve } from './pages.js';

const TEXT = '{{ secret }}';
const APP = `window.app = Bindwell.store('app', {
  items: ['a', 'b', '${TEXT}'], text: '${TEXT}', secret: 'leaked', clicks: 0, on: true, name: 'Ann',
});`;
const KIT = `${FULL}<script src="app.js"></script>`;

const PARTS = {
  templates: (version) => `
    <ul><template bw-each="items"><li class="row" bw-on-click="$root.clicks++">{{ $item }}</li></template>
      <li>${version}</li></ul>
    <table><template bw-each="items"><tr><td>{{ $item }}</td></tr></template></table>
    <template bw-if="on"><p class="branch">on</p></template><template bw-else><p class="branch">off</p></template>
    <template id="named"><q>${version}</q></template><template bw-use="'named'"></template>`,
  'bw-list': (version) => `
    <bw-list id="list" aria-label="Items" bw-items="items">
      <template><span class="row" bw-on-click="$root.clicks++">{{ $item }}</span><q>${version}</q></template>
    </bw-list>`,
};

/** What the server sends. Each version differs a little, as a morph expects. */
const region = (part, version) => `<div id="region" data-version="${version}">${PARTS[part](version)}
  <button id="add" class="plain" bw-class-lit="on" bw-style-opacity="on ? 0.5 : null"
    bw-on-click="clicks++" bw-cloak></button>
  <p id="quote" title="{{ text }}">said {{ text }}</p><p id="bound" bw-text="text" bw-show="on"></p>
  <input id="name" bw-value="name"><u ${version === 'one' ? '' : 'bw-text="name"'}></u></div>`;
const scope = (content) => `<bw-scope id="scope" store="app" interpolate bw-cloak>${content}</bw-scope>`;

/** Checks that the region shows the store, once, and follows it both ways. Leaves the store as it was. */
async function expectAlive(window, part, version) {
  const { app, Bindwell, document } = window;
  const find = (selector) => document.querySelector(selector);
  const look = () => [find('#add').className, find('#add').style.opacity, find('#bound').style.display];
  await Bindwell.settled();
  expect(texts(document, '.row')).to.eql(['a', 'b', TEXT]);
  expect([...texts(document, '#quote, #bound'), find('#quote').title]).to.eql([`said ${TEXT}`, TEXT, TEXT]);
  expect([find('#name').value, find('u').textContent]).to.eql(['Ann', version === 'one' ? '' : 'Ann']);
  expect(find('q').textContent).to.equal(version);
  expect(look()).to.eql(['plain lit', '0.5', '']);
  expect(document.body.innerHTML).to.not.match(/leaked|bw-cloak/);

  find('#add').click();
  find('.row').click();
  expect(app.clicks).to.equal(2);
  Object.assign(app, { clicks: 0, on: false, text: 'new' }).items.unshift('z');
  await Bindwell.settled();
  expect(texts(document, '.row')).to.eql(['z', 'a', 'b', TEXT]);
  expect([find('#quote').textContent, ...look()]).to.eql(['said new', 'plain', '', 'none']);
  if (part === 'templates') {
    expect(texts(document, 'li:not(.row), td, .branch')).to.eql([version, 'z', 'a', 'b', TEXT, 'off']);
  }
  Object.assign(app, { on: true, text: TEXT }).items.shift();
  await Bindwell.settled();
  expect([...window.faults]).to.eql([]);
}

const after = (window, type, act) =>
  new Promise((resolve) => {
    window.document.addEventListener(type, resolve, { once: true });
    act();
  });

/**
 * Call it before leaving a page. Gives the function that goes back. In WebKit, `history.back()` in a frame works only
 * for the first frame of a run, so there the frame is given the entry and the event that it would have got.
 */
function prepareBack(window) {
  const { history, location } = window;
  if (engine !== 'webkit') return () => history.back();
  const push = history.pushState.bind(history);
  let state, address;
  history.pushState = (...entry) => {
    [state, address] = [history.state, location.href];
    push(...entry);
  };
  return () => {
    history.replaceState(state, '', address);
    window.dispatchEvent(new window.PopStateEvent('popstate', { state }));
  };
}

/** Changes the store while the page is away, so that what a snapshot brings back is out of date. */
const leaveStale = async (window, leave) => {
  window.app.on = false;
  window.app.items.push('stale');
  await window.Bindwell.settled();
  await leave();
  window.app.on = true;
  window.app.items.pop();
  await window.Bindwell.settled();
};

for (const part of Object.keys(PARTS)) {
  describe(`htmx and ${part}`, () => {
    useDiagnostics();
    const HTMX = '<script src="/node_modules/htmx.org/dist/htmx.js"></script>';
    const openPage = (head = '', links = '') =>
      open({
        'index.html': page(KIT + HTMX + head, `<main>${scope(region(part, 'one'))}</main>${links}`),
        'app.js': APP,
      });
    const settle = (window) => until(() => !window.document.querySelector('.htmx-settling, .htmx-added'));

    const swaps = [
      ['#scope', 'innerHTML'],
      ['#region', 'outerHTML'],
      ['#region', 'outerMorph'],
      ['#scope', 'innerMorph'],
      ['main', 'innerHTML', scope],
      ['main', 'innerMorph', scope],
    ];
    for (const [target, swap, wrap = String] of swaps) {
      it(`stay alive through ${swap} of ${target}`, async () => {
        const window = await openPage();
        await expectAlive(window, part, 'one');
        for (const version of ['two', 'three']) {
          await serve({ 'part.html': wrap(region(part, version)) });
          await window.htmx.ajax('GET', 'part.html', { target, swap });
          await settle(window);
          await expectAlive(window, part, version);
        }
      });
    }

    it('come back from the history cache', async () => {
      const window = await openPage(
        '<script src="/node_modules/htmx.org/dist/ext/hx-history-cache.js"></script>',
        '<a hx-get="away.html" hx-target="main" hx-push-url="true">Away</a>',
      );
      const goBack = prepareBack(window);
      await serve({ 'away.html': 'Away' });
      await leaveStale(window, () =>
        after(window, 'htmx:after:settle', () => window.document.querySelector('a').click()),
      );
      await after(window, 'htmx:history:cache:after:restore', goBack);
      await expectAlive(window, part, 'one');
    });

    it('take a snapshot that is swapped over the live page, whose classes and styles then settle', async () => {
      const window = await openPage();
      await leaveStale(window, () => serve({ 'saved.html': window.document.querySelector('#scope').innerHTML }));
      await window.htmx.ajax('GET', 'saved.html', { target: '#scope', swap: 'innerHTML' });
      await settle(window);
      await expectAlive(window, part, 'one');
    });
  });

  describe(`Turbo and ${part}`, () => {
    useDiagnostics();
    const HEAD = `${KIT}<script src="/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>
      <meta name="turbo-refresh-method" content="morph">`;
    const version = (name) => page(HEAD, scope(region(part, name)));
    const openPage = () => open({ 'index.html': version('one'), 'app.js': APP });
    const visit = (window, address, options) => after(window, 'turbo:load', () => window.Turbo.visit(address, options));

    it('stay alive through a visit, and come back from the cache', async () => {
      const window = await openPage();
      const goBack = prepareBack(window);
      await serve({ 'away.html': version('two') });
      await leaveStale(window, async () => {
        await visit(window, 'away.html');
        // Turbo copies the page that it leaves a moment later.
        await until(() => window.Turbo.session.view.snapshotCache.keys.length);
      });
      await expectAlive(window, part, 'two');
      await serve({ 'index.html': 'The cache was not used.' });
      await after(window, 'turbo:load', goBack);
      await expectAlive(window, part, 'one');
    });

    it('stay alive through a page refresh that morphs', async () => {
      const window = await openPage();
      const button = window.document.querySelector('#add');
      for (const name of ['two', 'three']) {
        await serve({ 'index.html': version(name) });
        await visit(window, window.location.href, { action: 'replace' });
        await expectAlive(window, part, name);
      }
      expect(button.isConnected).to.equal(true);
    });

    for (const method of ['replace', 'morph']) {
      it(`stay alive through a stream that does a ${method}`, async () => {
        const window = await openPage();
        window.Turbo.renderStreamMessage(
          `<turbo-stream action="replace" method="${method}" target="region">
            <template>${region(part, 'two')}</template></turbo-stream>`,
        );
        await until(() => window.document.querySelector('[data-version=two]'));
        await expectAlive(window, part, 'two');
      });
    }
  });
}
