import { expect } from '@open-wc/testing';
import 'bindwell/elements';
import { cleanup, mount } from 'bindwell/testing';
import { frames, numbered, rowsOf, until, viewportOf } from '../contracts/item-helpers.js';
import { press } from '../support/input.js';

const PICTURE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>')}`;
const items = (count) =>
  numbered(count).map((item) => ({ ...item, x: 0, y: item.id * 40, src: PICTURE, size: 20 + ((item.id * 37) % 60) }));
const ROW = `<template><div bw-style-height="size + 'px'">{{ name }}</div></template>`;
const CONTENT = {
  'bw-list': ROW,
  'bw-tree': ROW,
  'bw-grid': `<bw-column path="id" width="900px"></bw-column><bw-column path="name">${ROW}</bw-column>`,
};

async function create(tag, count, around = '<section></section>') {
  const page = await mount(
    `<${tag} aria-label="Items" item-key="id" style="width: 500px; height: 300px">${CONTENT[tag] ?? ''}</${tag}>${around}`,
  );
  const element = Object.assign(page.find(tag), { items: items(count) });
  await page.settled();
  await frames(2);
  return { page, element };
}

/** Each row in view, with where it lies in the viewport. */
function viewOf(element) {
  const box = viewportOf(element).getBoundingClientRect();
  return rowsOf(element).flatMap((row) => {
    const { top, bottom, left, right } = row.getBoundingClientRect();
    const isSeen = bottom > box.top + 2 && top < box.bottom - 2 && right > box.left + 2 && left < box.right - 2;
    return isSeen ? [[row.getAttribute('aria-posinset') ?? row.ariaRowIndex, top - box.top, left - box.left]] : [];
  });
}

function expectView(element, expected) {
  const [[place, top, left]] = viewOf(element);
  expect(place).to.equal(expected[0][0]);
  expect(top).to.be.closeTo(expected[0][1], 1.5);
  expect(left).to.be.closeTo(expected[0][2], 1.5);
  expect(viewOf(element).length).to.be.closeTo(expected.length, 1);
}

async function frameIn(page) {
  const frame = page.find('iframe');
  await until(() => frame.contentDocument.querySelector('main'));
  return frame.contentDocument;
}
const FRAME = `<section></section><iframe width="700" height="360" srcdoc="<!doctype html><main></main>"></iframe>`;

describe('a scrolled element that is moved', () => {
  afterEach(cleanup);

  for (const tag of ['bw-list', 'bw-tree', 'bw-grid', 'bw-gallery']) {
    for (const count of [150, 5000]) {
      it(`shows the same of ${count} rows in <${tag}>`, async () => {
        const { page, element } = await create(tag, count);
        element.scrollToIndex(count * 0.6, { block: 'start' });
        viewportOf(element).scrollBy(13, 13);
        await frames(3);
        const before = viewOf(element);
        expect(+before[0][0]).to.be.above(count / 2);
        page.find('section').append(element);
        expectView(element, before);
        await page.settled();
        await frames(3);
        expectView(element, before);
      });
    }
  }

  const detours = {
    'a hidden box': async (element, section) => {
      section.hidden = true;
      section.append(element);
      await frames(3);
      section.hidden = false;
    },
    'a while outside the page': async (element, section) => {
      element.remove();
      await frames(3);
      section.append(element);
    },
    'a shadow root': (element, section) => section.attachShadow({ mode: 'open' }).append(element),
  };
  for (const [name, move] of Object.entries(detours)) {
    it(`shows the same rows after ${name}`, async () => {
      const { page, element } = await create('bw-list', 5000);
      element.scrollToIndex(3000, { block: 'center' });
      const before = viewOf(element);
      await move(element, page.find('section'));
      await page.settled();
      await frames(4);
      expectView(element, before);
    });
  }
});

describe("an element in a frame's document", () => {
  afterEach(() => {
    cleanup();
    window.focus();
  });

  const lookOf = (element) =>
    [element, ...element.shadowRoot.querySelectorAll('[part]'), ...rowsOf(element).slice(0, 1)].map((node) => {
      const { display, padding, borderTopWidth, position } = getComputedStyle(node);
      return [display, padding, borderTopWidth, position].join();
    });

  const tags = [
    'list',
    'tree',
    'grid',
    'tabs',
    'gallery',
    'canvas',
    'combobox',
    'checkbox',
    'switch',
    'slider',
    'toolbar',
  ];
  for (const tag of tags.map((name) => `bw-${name}`)) {
    it(`keeps the look of <${tag}>, there and back`, async () => {
      const { page, element } = await create(tag, 3, FRAME);
      const look = lookOf(element);
      for (const parent of [(await frameIn(page)).querySelector('main'), page.find('section')]) {
        parent.append(element);
        await page.settled();
        await frames(2);
        expect(lookOf(element)).to.eql(look);
      }
    });
  }

  it('is styled when it first renders there, and after a stay in a template', async () => {
    const { page, element } = await create('bw-list', 3, FRAME + '<template></template>');
    const look = lookOf(element);
    const fresh = Object.assign(document.createElement('bw-list'), { items: items(3) });
    page.find('iframe + template').content.append(element);
    (await frameIn(page)).body.append(fresh, element);
    await page.settled();
    expect([lookOf(fresh), lookOf(element)]).to.eql([look, look]);
  });

  it('keeps its place, takes keys, and follows the scrolling of that page', async () => {
    const { page, element } = await create('bw-list', 5000, FRAME);
    element.scrollToIndex(3000, { block: 'start' });
    const before = viewOf(element);
    const inner = await frameIn(page);
    inner.body.append(element);
    await page.settled();
    await frames(3);
    expectView(element, before);
    element.focus();
    await press('End');
    expect([element.value, inner.activeElement.textContent]).to.eql([4999, 'Item 4999']);
    element.style.height = '';
    await frames(4);
    inner.defaultView.scrollTo(0, 50_000);
    await until(() => inner.elementFromPoint(50, 100).closest('[data-bw-row]'));
  });

  it('raises no error once the frame is removed', async () => {
    const { page, element } = await create('bw-grid', 500, FRAME);
    (await frameIn(page)).body.append(element);
    await frames(3);
    const errors = [];
    const listening = new AbortController();
    window.addEventListener('error', ({ message }) => errors.push(message), { signal: listening.signal });
    page.find('iframe').remove();
    await frames(5);
    listening.abort();
    expect(errors).to.eql([]);
  });

  it("fits a combobox's popup into that page", async () => {
    const { page, element } = await create('bw-combobox', 30, FRAME);
    const inner = await frameIn(page);
    element.style.cssText = 'position: absolute; top: 300px';
    inner.body.append(element);
    element.open = true;
    await page.settled();
    await frames(3);
    const { top, bottom } = element.shadowRoot.querySelector('[part=popup]').getBoundingClientRect();
    expect(top).to.be.at.least(0);
    expect(bottom).to.be.within(100, 300);
  });
});
