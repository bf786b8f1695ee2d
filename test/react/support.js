import { expect, waitUntil } from '@open-wc/testing';
import { settled } from 'bindwell';
import { createElement, StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

export const h = createElement;
export const dogs = () => ['Rex', 'Barney', 'Luna'].map((name, index) => ({ id: index + 1, name }));
export const until = (condition) => waitUntil(condition, String(condition), { timeout: 20_000 });
export const all = (selector) => [...document.querySelectorAll(selector)];
export const find = (selector) => document.querySelector(selector);
export const texts = (selector = '[data-bw-row]') => all(selector).map((element) => element.textContent);

/** Gives each test of a suite a root in strict mode, and fails it on any warning. Returns the function that renders. */
export function useRoot() {
  const { error, warn } = console;
  let container, root, warnings;
  beforeEach(() => {
    warnings = [];
    console.error = console.warn = (...parts) => warnings.push(parts.join(' '));
    root = createRoot((container = document.body.appendChild(document.createElement('div'))));
  });
  afterEach(async () => {
    root.unmount();
    container.remove();
    await settled();
    Object.assign(console, { error, warn });
    expect(warnings).to.eql([]);
  });
  return async (element) => {
    flushSync(() => root.render(h(StrictMode, null, element)));
    await settled();
  };
}
