import { waitUntil } from '@open-wc/testing';
import { open, page } from '../host/pages.js';

export const until = (condition) => waitUntil(condition, String(condition), { timeout: 20_000 });

/** The first request may have to wait for the build. */
export function buildFirst() {
  before(async function () {
    this.timeout(280_000);
    await fetch('/kit/first/auto.js');
  });
}

/** A copy of dist/browser/ at an address of its own, so that nothing of it has been fetched yet. */
export async function newKit({ onOtherOrigin = false } = {}) {
  const path = `/kit/${crypto.randomUUID()}/`;
  const origin = onOtherOrigin ? await (await fetch(`${path}other-origin`)).text() : location.origin;
  const url = new URL(path, origin).href;
  const control = (query) => fetch(`${path}control?${new URLSearchParams(query)}`);
  const sent = async () => (await fetch(`${path}sent`)).json();

  return {
    url,
    fail: (pattern) => control({ fail: pattern.source }),
    hold: (pattern) => control({ hold: pattern.source }),
    restore: () => control({}),
    names: async () => (await sent()).map(({ name }) => name.replace(/^chunks-\w+\/|\.js$/g, '')),
    size: async () => (await sent()).reduce((sum, { gzipped }) => sum + gzipped, 0),

    /** Opens a page under the strict policy. `script` sees the loader's exports as `kit`, and so does the test. */
    async open(body, { script = '', head = '', files, settles = true, isStrict = true } = {}) {
      const sources = `default-src 'self' ${new URL(origin).origin}; require-trusted-types-for 'script'`;
      const policy = isStrict ? `<meta http-equiv="Content-Security-Policy" content="${sources}">` : '';
      const tags = `<script type="module" src="${url}auto.js"></script><script type="module" src="app.js"></script>`;
      const window = await open({
        'index.html': page(policy + head + tags, body),
        'app.js': `import * as kit from '${url}auto.js'; window.kit = kit; ${script}`,
        ...files,
      });
      if (settles) await window.kit.settled();
      const find = (selector) => window.document.querySelector(selector);
      const texts = (selector) =>
        [...window.document.querySelectorAll(selector)].map((node) => node.textContent.trim());
      return { window, find, texts, faults: window.faults, settled: window.kit.settled };
    },
  };
}
