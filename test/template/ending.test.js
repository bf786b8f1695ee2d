import { expect } from '@open-wc/testing';
import { defineElement, effect, observable, settled } from 'bindwell';
import 'bindwell/elements';
import { mount } from 'bindwell/testing';
import { place, useDiagnostics } from './support.js';

useDiagnostics();

describe('what is inside a region', () => {
  defineElement('ending-card', { template: '<b>{{ read() }}</b>', properties: { read: {} } });

  const cell = '<template><b>{{ $root.total() }}</b></template>';
  const contents = {
    list: `<bw-list bw-items="$root.lines">${cell}</bw-list>`,
    grid: `<bw-grid bw-items="$root.lines"><bw-column header="Total">${cell}</bw-column></bw-grid>`,
    content: `<bw-content bw-item="$root.lines">${cell}</bw-content>`,
    scope: '<bw-scope bw-context="$root"><b>{{ total() }}</b></bw-scope>',
    component: '<ending-card bw-read="$root.total"></ending-card>',
  };
  const regions = {
    'bw-if': (html) => `<template bw-if="order">${html}</template>`,
    'bw-each': (html) => `<template bw-each="order ? [1,2,3,4,5,6,7,8,9,10] : []">${html}</template>`,
    'bw-use': (html) => `<template id="part">${html}</template><template bw-use="order && 'part'"></template>`,
    'bw-if under bw-context': (html) => `<div bw-context="order"><template bw-if="$item">${html}</template></div>`,
    '<bw-content>': (html) => `<bw-content bw-item="order"><template>${html}</template></bw-content>`,
    "a row's template that gives way to another": (html) =>
      `<bw-list bw-items="lines"><template bw-when="$root.order">${html}</template><template>None</template></bw-list>`,
    'a row of a list': (html) => `<bw-list bw-items="order ? [1] : []"><template>${html}</template></bw-list>`,
  };

  for (const [regionName, region] of Object.entries(regions)) {
    for (const [contentName, content] of Object.entries(contents)) {
      it(`ends before it sees the new data: a ${contentName} in ${regionName}`, async () => {
        const seen = new Set();
        const model = observable({ order: { total: 5 }, lines: [{}], total: () => seen.add(model.order?.total).size });
        const view = await mount(region(content), model);
        model.order = null;
        await view.settled();
        expect([...seen]).to.eql([5]);
      });
    }
  }

  it('ends first where a nested scope passes the data on', async () => {
    const view = await mount(
      `<template bw-if="true"><bw-scope bw-context="order">
        <template bw-if="$item"><b>{{ $parent.total() }}</b></template></bw-scope></template>`,
      {
        order: { total: 5 },
        total() {
          return this.order.total;
        },
      },
    );
    view.context.order = null;
    await view.settled();
    expect(view.findAll('b')).to.eql([]);
  });

  it('runs effects oldest first, also those that an effect wakes', async () => {
    const state = observable({ start: 0, cells: Array(40).fill(0) });
    const log = [];
    const scattered = Array.from({ length: 40 }, (_, count) => (count * 7) % 40);
    const stops = [effect(() => state.start && scattered.forEach((index) => (state.cells[index] = 1)))];
    for (let index = 0; index < 40; index++) stops.push(effect(() => state.cells[index] && log.push(index)));
    stops.push(effect(() => state.start && log.push(40)));
    state.start = 1;
    await settled();
    for (const stop of stops) stop();
    expect(log).to.eql([...Array(41).keys()]);
  });
});

describe('bound markup that moves into another document', () => {
  it('keeps its styles and bindings, and takes the new window and language', async () => {
    defineElement('moved-card', { template: '<style>b { order: 3 }</style><b>{{ 1.5 | number }}</b>' });
    const holder = place(`<iframe></iframe><bw-scope data='{"count": 0}'></bw-scope>`);
    const [frame, scope] = holder.children;
    scope.innerHTML = '<moved-card></moved-card><p bw-on-ping="count++ & window" bw-text="count"></p>';
    await new Promise((resolve) => Object.assign(frame, { onload: resolve, srcdoc: '<html lang="de"><body>' }));
    await settled();
    frame.contentDocument.body.append(scope);
    await settled();
    window.dispatchEvent(new Event('ping'));
    frame.contentWindow.dispatchEvent(new Event('ping'));
    frame.contentWindow.dispatchEvent(new Event('ping'));
    await settled();
    const bold = scope.firstChild.shadowRoot.querySelector('b');
    expect([getComputedStyle(bold).order, bold.textContent, scope.textContent]).to.eql(['3', '1,5', '2']);
  });
});
