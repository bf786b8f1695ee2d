// Whole pages for *.node.js tests: a loopback server and Chromium under Playwright.
import { createRequire } from 'node:module';
import { chromium } from 'playwright-core';
import { chromiumArguments, programPath } from '../../scripts/lib/browsers.js';
import { readDemoFile } from '../../scripts/lib/demo.js';
import { readInside, serve, strictPolicy } from '../../scripts/lib/server.js';
import { testsUseBuild } from '../../scripts/lib/source.js';

const timeout = 60_000;
const viewport = { width: 1000, height: 700 };

/** For tests that call Playwright themselves, such as with `chromium.launchPersistentContext`. */
export const launchOptions = () => ({
  executablePath: programPath('chromium'),
  args: chromiumArguments,
  ignoreDefaultArgs: ['--hide-scrollbars'],
});

/**
 * Serves `routes` first: text, bytes or a `(request, response)` handler, by path. Then `folder`, or without one the
 * demo site, which has /bindwell.js, /bindwell.core.js, /data/ and /vendor/. `csp` is a policy, or false for none.
 */
export function startServer({ routes = {}, folder, csp = strictPolicy } = {}) {
  const readFile = (path) => (folder ? readInside(folder, path) : readDemoFile(path, testsUseBuild()));
  const find = (path) => routes[path] ?? routes[path.replace(/index\.html$/, '')] ?? readFile(path);
  return serve(find, { policy: csp === true ? strictPolicy : csp });
}

/** A list that fills with the page's console errors and warnings (CSP violations too) and uncaught exceptions. */
export function collectErrors(page, errors = []) {
  page.on('console', (message) => ['error', 'warning'].includes(message.type()) && errors.push(message.text()));
  page.on('pageerror', (error) => errors.push(error.stack || error.message));
  return errors;
}

/** Starts a server (see `startServer`) and a browser. Call `close()` in an `after` hook. */
export async function startSite(serverOptions) {
  const browser = await chromium.launch(launchOptions());
  const server = await startServer(serverOptions);
  return {
    url: server.url,
    browser,
    /** Opens a page with storage of its own, or as another tab of `context`. Other options go to `newContext`. */
    async open(path = '', { context, ...options } = {}) {
      context ??= await browser.newContext({ viewport, ...options });
      context.setDefaultTimeout(timeout);
      const page = await context.newPage();
      const errors = collectErrors(page);
      await page.goto(new URL(path, server.url).href);
      return { page, errors, context };
    },
    close: () => Promise.all([browser.close(), server.close()]),
  };
}

/** What axe finds on the page, one line for each element at fault. Works under the strict policy. */
export async function axeViolations(page, options = {}) {
  await page.evaluate(createRequire(import.meta.url)('axe-core').source);
  // Preloading would fetch stylesheets and add inline ones, which the policy reports.
  const { violations } = await page.evaluate((settings) => globalThis.axe.run(settings), {
    preload: false,
    ...options,
  });
  return violations.flatMap(({ id, help, nodes }) => nodes.map(({ target }) => `${id} at ${target}: ${help}`));
}
