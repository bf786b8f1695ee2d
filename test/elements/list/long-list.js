import { expect } from '@open-wc/testing';
import 'bindwell/elements/list';
import { mount } from 'bindwell/testing';
import { frames, numbered, rowsOf, viewportOf } from '../../contracts/item-helpers.js';

export const STYLE =
  '<style>[data-bw-row] { padding: 0 } bw-list { border: 0 } [data-bw-row] > div { height: 50px }</style>';
export const ROW = '<div bw-style-height="$item.height && $item.height + \'px\'">{{ name }}</div>';
export const mixed = (count) => numbered(count).map((item) => ({ ...item, height: 30 + ((item.id * 37) % 90) }));

/** The list stands in `around` where the `$` is. */
export async function list(items, attributes = 'style="height: 400px"', row = ROW, around = '$') {
  const markup = `<bw-list aria-label="Items" bw-items="items" item-key="id" ${attributes}><template>${row}</template></bw-list>`;
  const page = await mount(STYLE + around.replace('$', () => markup), { items });
  const element = page.find('bw-list');
  return { page, element, items: page.context.items, viewport: viewportOf(element) };
}

export const top = (element) => element.getBoundingClientRect().top;
export const bottom = (element) => element.getBoundingClientRect().bottom;

export const visibleRows = (element) =>
  rowsOf(element).filter((row) => bottom(row) > Math.max(top(element), 0) + 1 && top(row) < bottom(element) - 1);

export const visibleTexts = (element) => visibleRows(element).map((row) => row.textContent);

export async function scrollTo(scroller, position, side = 'scrollTop') {
  scroller[side] = position;
  await frames(3);
}

export function expectAtEnd(element, name) {
  const last = visibleRows(element).at(-1);
  expect(last.textContent).to.equal(name);
  expect(bottom(last)).to.be.closeTo(bottom(element), 1.5);
}

/** Rows reach across all of the list that is on the screen. `gap` is the space that may lie between two. */
export function expectCovered(element, gap = 0) {
  const rows = rowsOf(element);
  const place = (row) => +(row.getAttribute('aria-posinset') ?? row.getAttribute('aria-rowindex'));
  const end = Math.min(bottom(element), document.documentElement.clientHeight);
  if (place(rows[0]) > 1) expect(top(rows[0]), 'first row').to.be.at.most(Math.max(top(element), 0) + gap + 1);
  if (place(rows.at(-1)) < element.items.length) expect(bottom(rows.at(-1)), 'last row').to.be.at.least(end - gap - 1);
}
