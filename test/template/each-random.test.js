import { expect } from '@open-wc/testing';
import { move } from 'bindwell';
import { mount } from 'bindwell/testing';
import fc from 'fast-check';
import { texts, useDiagnostics } from './support.js';

const SEEDED = { seed: 20_26, numRuns: 100 };

const EDITS = {
  push: (list, item) => list.push(item(), item()),
  unshift: (list, item) => list.unshift(item()),
  splice: (list, item, at, count) => list.splice(at, count % 4, ...Array.from({ length: count % 3 }, item)),
  sort: (list) => list.sort((a, b) => (a.n ?? a) - (b.n ?? b)),
  reverse: (list) => list.reverse(),
  write: (list, item, at) => (list[at % (list.length + 1)] = item()),
  repeat: (list, item, at) => list.length && list.push(list[at % list.length]),
  move: (list, item, from, to) => list.length && move(list, from % list.length, to % list.length),
  truncate: (list, item, length) => (list.length = Math.min(length % 3, list.length)),
};
const edits = fc.array(fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(12), fc.nat(12)), { maxLength: 6 });
const batches = fc.array(edits, { minLength: 1, maxLength: 6 });

/** The length of the longest rising subsequence, by the textbook's quadratic method. */
function longestRise(values) {
  const lengths = [];
  for (const value of values) lengths.push(1 + Math.max(0, ...lengths.filter((_, index) => values[index] < value)));
  return Math.max(0, ...lengths);
}

describe('bw-each under random edits', () => {
  useDiagnostics();
  const row = '<i>{{ $index }}:{{ $item.n ?? $item }}</i>';
  const kinds = {
    'objects by identity': [`<template bw-each="list">${row}</template>`, (n) => ({ n })],
    'objects by key': [`<template bw-each="list" bw-key="n">${row}</template>`, (n) => ({ n })],
    'repeated primitives': [`<template bw-each="list">${row}</template>`, (n) => (n * 7) % 5],
    'rows of several roots': [
      `<template bw-each="list">
        <template bw-if="$index % 2">${row}</template><template bw-else>${row}</template></template>`,
      (n) => ({ n }),
    ],
  };
  for (const [kind, [markup, create]] of Object.entries(kinds)) {
    it(`matches the array in order and $index: ${kind}`, async () => {
      const view = await mount(markup, { list: [] });
      const property = fc.asyncProperty(batches, async (allEdits) => {
        let count = 0;
        const item = () => create(count++);
        view.context.list = Array.from({ length: 9 }, item);
        const { list } = view.context;
        for (const batch of allEdits) {
          for (const [name, ...numbers] of batch) EDITS[name](list, item, ...numbers);
          await view.settled();
          expect(texts(view, 'i')).to.eql(list.map((each, index) => `${index}:${each.n ?? each}`));
        }
      });
      await fc.assert(property, SEEDED);
    });
  }

  it('moves the fewest rows that any method could', async () => {
    const all = Array.from({ length: 14 }, (_, index) => index);
    const view = await mount('<template bw-each="list"><i>{{ $item }}</i></template>', { list: [] });
    const property = fc.asyncProperty(fc.shuffledSubarray(all), fc.shuffledSubarray(all), async (before, after) => {
      view.context.list = [...before];
      await view.settled();
      const rows = new Set(view.findAll('i'));
      const added = [];
      const observer = new MutationObserver((records) =>
        added.push(...records.flatMap((each) => [...each.addedNodes])),
      );
      observer.observe(view.root, { childList: true });
      view.context.list = [...after];
      await view.settled();
      observer.disconnect();
      const kept = after.map((item) => before.indexOf(item)).filter((index) => index >= 0);
      expect(texts(view, 'i')).to.eql(after.map(String));
      expect(view.findAll('i').filter((node) => rows.has(node))).to.have.length(kept.length);
      expect(added.filter((node) => rows.has(node))).to.have.length(kept.length - longestRise(kept));
    });
    await fc.assert(property, SEEDED);
  });
});
