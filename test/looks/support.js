import { FULL, open, page } from '../host/pages.js';

export const TAILWIND = '@import "/looks/tailwind.css";';
export const STAR = '*, ::before, ::after { margin: 0; padding: 0; border: 0 }';
export const LINK = '<link rel="stylesheet" href="page.css">';

const items = [
  { name: 'Ann', state: 'late', x: 0, y: 0, children: [{ name: 'Cy' }] },
  { name: 'Bo', x: 90, y: 0 },
];
const common = `aria-label="People" item-label="name" items='${JSON.stringify(items)}'`;

export const ELEMENTS = `
  <bw-list ${common}></bw-list>
  <bw-grid ${common} selection="multiple"><bw-column path="name" sortable editable></bw-column></bw-grid>
  <bw-tree ${common} checkable></bw-tree>
  <bw-tabs ${common} closable></bw-tabs>
  <bw-combobox ${common}></bw-combobox>
  <bw-gallery ${common}></bw-gallery>
  <bw-canvas ${common}></bw-canvas>
  <bw-checkbox>Done</bw-checkbox>
  <bw-toolbar aria-label="Text"><button aria-pressed="true">B</button><hr><button disabled>I</button></bw-toolbar>`;

/** Waits until a page has rendered, and its size observers have run. */
export async function rendered(window) {
  await window.Bindwell.settled();
  for (let count = 0; count < 3; count++) await new Promise(window.requestAnimationFrame);
}

/** Opens a page with one stylesheet, under the strict policy. */
export async function openPage(css, body = ELEMENTS, { width = 600, head = LINK } = {}) {
  const window = await open({ 'index.html': page(head + FULL, body), 'page.css': css }, '?strict');
  Object.assign(window.frameElement.style, { width: `${width}px`, position: 'fixed', top: 0, left: 0, border: 0 });
  await rendered(window);
  const find = (selector) => window.document.querySelector(selector);
  const styleOf = (target, pseudo) =>
    window.getComputedStyle(typeof target === 'string' ? find(target) : target, pseudo);
  return { window, find, styleOf };
}
