// Builds each contender for production, opens it in a page of its own, and times what a suite asks of it.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { root } from '../../scripts/lib/project.js';
import { serve } from '../../scripts/lib/server.js';
import { launchOptions } from '../support/page.js';

const require = createRequire(import.meta.url);
const read = (...path) => readFileSync(join(...path), 'utf8');

const compilers = {
  name: 'compilers',
  setup({ onLoad, onResolve }) {
    onLoad({ filter: /\.jsx$/ }, ({ path }) => ({
      contents: require('@babel/core').transformSync(read(path), { presets: [require('babel-preset-solid')] }).code,
    }));
    onLoad({ filter: /\.vue$/ }, ({ path }) => {
      const { parse, compileScript } = require('vue/compiler-sfc');
      return {
        contents: compileScript(parse(read(path)).descriptor, { id: 'app', inlineTemplate: true, isProd: true })
          .content,
      };
    });
    // Vaadin would otherwise try to report its use from a loopback page.
    onResolve({ filter: /vaadin-usage-statistics/ }, () => ({ path: 'none', namespace: 'empty' }));
    onLoad({ filter: /./, namespace: 'empty' }, () => ({ contents: 'export function usageStatistics() {}' }));
  },
};

async function bundle(file) {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, 'pages', file)],
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    plugins: [compilers],
    // RevoGrid's runtime has an import that its standalone build never uses.
    logOverride: { 'empty-glob': 'silent' },
    loader: { '.css': 'text' },
    define: {
      'process.env.NODE_ENV': '"production"',
      __VUE_OPTIONS_API__: 'false',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
  });
  return outputFiles[0].text;
}

export async function startHarness() {
  const files = new Map([
    ['/bindwell.js', read(process.env.BENCH_SCRIPT ?? join(root, 'dist/bindwell.js'))],
    ['/bootstrap.css', read(root, 'node_modules/bootstrap/dist/css/bootstrap.min.css')],
  ]);
  // An isolated page has a timer of 5 µs, where others have 100.
  const isolation = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };
  const isolated = (html) => (_, response) =>
    response.writeHead(200, { 'Content-Type': 'text/html', ...isolation }).end(html);
  const server = await serve((path) => files.get(path));
  const browser = await chromium.launch(launchOptions());

  async function open(file) {
    const name = '/' + file.replace(/\.\w+$/, '');
    if (!files.has(name + '.js')) files.set(name + '.js', await bundle(file));
    const kit = file.includes('bindwell') ? '<script src="/bindwell.js"></script>' : '';
    const sheet = file.startsWith('table') ? '<link rel="stylesheet" href="/bootstrap.css">' : '';
    const html = `<!doctype html><html lang="en"><meta charset="utf-8">${sheet}${kit}<body><main></main>`;
    files.set(name, isolated(`${html}<script type="module" src="${name}.js"></script>`));

    const context = await browser.newContext({ viewport: { width: 1000, height: 700 } });
    const page = await context.newPage();
    const session = await context.newCDPSession(page);
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(new URL(name, server.url).href);
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    const metric = async (wanted) =>
      (await session.send('Performance.getMetrics')).metrics.find(({ name: found }) => found === wanted).value;

    const contender = {
      page,
      session,
      /** Calls one of the page's `bench` functions. Each throws if the DOM is not right afterwards. */
      async call(step, ...args) {
        if (errors.length) throw new Error(`${file}: ${errors[0].stack}`);
        return page.evaluate(([called, values]) => globalThis.bench[called](...values), [step, args]);
      },
      /** Milliseconds of main-thread CPU, for work that spans frames. */
      async cpu(work) {
        const before = await metric('TaskDuration');
        await work();
        return ((await metric('TaskDuration')) - before) * 1000;
      },
      collect: () => session.send('HeapProfiler.collectGarbage'),
      async heap() {
        await contender.collect();
        await contender.collect();
        return (await session.send('Runtime.getHeapUsage')).usedSize;
      },
      close: () => context.close(),
    };
    return contender;
  }

  return { open, version: browser.version(), close: () => Promise.all([browser.close(), server.close()]) };
}
