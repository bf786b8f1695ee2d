import { expect } from '@open-wc/testing';
import { bind, defineElement, observable, settled } from 'bindwell';
import 'bindwell/elements/list';
import 'bindwell/elements/scope';
import { LeakCounter } from '../support/gc.js';
import { place, useDiagnostics } from '../template/support.js';

const ROUNDS = 100;

const ROW = `<p bw-ref="row" bw-class-on="$root.probe" bw-on-resize="$root.hits++ & window">
  {{ name }} {{ $root.probe }}</p>
  <input bw-value="name"><template bw-if="$root.probe"><b bw-command="$root.run">{{ $index | number }}</b></template>`;
const NESTED = `<div><template bw-each="groups" bw-key="id">
  <template bw-each="rows">${ROW}</template></template></div>`;
const LISTS = `<bw-list aria-label="Groups" bw-items="groups" item-key="id"><template>
  <bw-list aria-label="Rows" bw-items="rows"><template>${ROW}</template></bw-list></template></bw-list>`;

defineElement('x-nested', {
  template: `<template bw-context="model">${NESTED.replaceAll('$root', '$host.model')}</template>`,
  properties: { model: {} },
});

/** A model that outlives the markup. `reads()` counts the runs of the bindings that read `probe`. */
function createModel() {
  let reads = 0;
  const groups = [1, 2].map((id) => ({ id, rows: [{ name: 'a' }, { name: 'b' }] }));
  const model = observable({
    groups,
    on: false,
    hits: 0,
    version: 1,
    run() {},
    get probe() {
      reads++;
      return this.version;
    },
  });
  return { model, reads: () => reads };
}

/** Each way takes the holder and the model, shows the list, and gives the function that removes it. */
const addMarkup = (html) => (holder) => {
  holder.innerHTML = html;
  return () => holder.replaceChildren();
};
const toggle = (holder, model) => {
  model.on = true;
  return () => (model.on = false);
};
const WAYS = {
  'markup that is swapped into a root': ['', addMarkup(NESTED)],
  'a bw-if': [`<template bw-if="on">${NESTED}</template>`, toggle],
  'a bw-scope': ['', addMarkup(`<bw-scope bw-prop-context="$item">${NESTED}</bw-scope>`)],
  'a component': ['', addMarkup('<x-nested bw-model="$item"></x-nested>')],
  'a bw-list in a bw-list': ['', addMarkup(LISTS)],
  'a root that is disposed': [
    '',
    (holder, model) => {
      const root = holder.appendChild(Object.assign(document.createElement('div'), { innerHTML: NESTED }));
      const bound = bind(root, model);
      return () => {
        bound.dispose();
        root.remove();
      };
    },
  ],
};

describe('removed content', () => {
  useDiagnostics();

  for (const [way, [markup, show]] of Object.entries(WAYS)) {
    it(`leaves no nodes and no subscriptions after ${ROUNDS} rounds of ${way}`, async function () {
      this.timeout(120_000);
      const { model, reads } = createModel();
      const holder = place(markup);
      const bound = bind(holder, model);
      const leaks = new LeakCounter();

      async function round() {
        const remove = show(holder, model);
        await settled();
        const tree = holder.firstChild.shadowRoot && way === 'a component' ? holder.firstChild.shadowRoot : holder;
        expect(tree.querySelectorAll('b').length).to.equal(4);
        leaks.track(...tree.querySelectorAll('div, p, input, b, bw-scope, bw-list'));
        remove();
        await settled();
      }
      for (let count = 0; count < ROUNDS; count++) await round();

      // Before any collection, which could hide a subscription that was only unreachable.
      const before = reads();
      model.version++;
      window.dispatchEvent(new Event('resize'));
      await settled();
      expect([reads() - before, model.hits]).to.eql([0, 0]);
      expect(await leaks.survivors()).to.equal(0);
      bound.dispose();
    });
  }
});
