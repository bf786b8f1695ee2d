import { waitUntil } from '@open-wc/testing';
import { settled } from 'bindwell';
import { cleanup } from 'bindwell/testing';

/** The text of each match in a mounted view or under a node. */
export const texts = (view, selector) =>
  [...(view.root ?? view).querySelectorAll(selector)].map((element) => element.textContent.trim());

export const until = (condition) => waitUntil(condition, `Never true: ${condition}`, { timeout: 20_000, interval: 10 });

/**
 * Gives the diagnostics of the running test, and cleans up after each. A test takes out those that it expects, with
 * `splice`, and any other fails it.
 */
export function useDiagnostics() {
  const diagnostics = [];
  const collect = (event) => {
    event.preventDefault();
    diagnostics.push(event.detail);
  };
  beforeEach(() => document.addEventListener('bw-error', collect));
  afterEach(async () => {
    cleanup();
    for (const element of placed.splice(0)) element.remove();
    await settled();
    document.removeEventListener('bw-error', collect);
    const unexpected = diagnostics.splice(0).map(({ code, message }) => `${code}: ${message}`);
    if (unexpected.length) throw new Error(`Unexpected diagnostics:\n${unexpected.join('\n')}`);
  });
  return diagnostics;
}

/** Takes the diagnostics so far, and gives their codes. */
export const takeCodes = (diagnostics) => diagnostics.splice(0).map(({ code }) => code);

const placed = [];

/** Puts markup in the page, outside any scope, until the end of the test. */
export function place(html = '') {
  const holder = document.createElement('div');
  holder.innerHTML = html;
  placed.push(document.body.appendChild(holder));
  return holder;
}
