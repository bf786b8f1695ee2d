// Tree rows after random changes, against a recomputation that shares no code with the kit.
import { expect } from '@open-wc/testing';
import { load, settled } from 'bindwell';
import { cleanup } from 'bindwell/testing';
import fc from 'fast-check';
import { useDiagnostics } from '../../template/support.js';
import { outlineOf, setUpTree } from './outline-helpers.js';

const COLUMNS = '<bw-column path="name"></bw-column><bw-column path="size" type="number" total="sum"></bw-column>';

const flatten = (items) => items.flatMap((item) => [item, ...flatten(item.children ?? [])]);

/** The items that pass, as a sorted tree of their own. */
function prune(items, state) {
  const { direction, least } = state;
  const kept = items
    .map((item) => ({ ...item, children: prune(item.children ?? [], state) }))
    .filter(({ size, children }) => least === null || size >= least || children.length);
  return direction ? kept.sort((a, b) => (direction === 'ascending' ? a.size - b.size : b.size - a.size)) : kept;
}

const describeRows = (items, isOpen, level = 1) =>
  items.flatMap(({ id, name, children }, index) => {
    const row = `${name} ${level}:${index + 1}/${items.length}`;
    if (!children.length) return [row];
    return isOpen(id) ? [`${row}-`, ...describeRows(children, isOpen, level + 1)] : [`${row}+`];
  });

const pick = fc.nat(100);
const size = fc.nat(9);
const change = fc.oneof(
  { weight: 3, arbitrary: fc.tuple(fc.constant('add'), pick, size) },
  { weight: 3, arbitrary: fc.tuple(fc.constant('edit'), pick, size) },
  { weight: 2, arbitrary: fc.tuple(fc.constant('toggle'), pick) },
  fc.tuple(fc.constantFrom('remove', 'reverse', 'copy'), pick),
  fc.tuple(fc.constant('move'), pick, pick),
  fc.tuple(fc.constant('sort'), fc.constantFrom('ascending', 'descending', null)),
  fc.tuple(fc.constant('filter'), fc.option(size, { freq: 2 })),
);

function changesTo(grid, model, state) {
  let lastId = 0;
  const itemAt = (at) => flatten(model.items).at(at % flatten(model.items).length) ?? {};
  const listOf = (item) =>
    [model.items, ...flatten(model.items).map(({ children }) => children)].find((list) => list?.includes(item));

  /** The children of one of the items, or the roots. */
  function listAt(at) {
    const all = flatten(model.items);
    const parent = all[at % (all.length + 1)];
    if (parent) parent.children ??= [];
    return parent?.children ?? model.items;
  }

  function remove(at) {
    const item = itemAt(at);
    const list = listOf(item);
    return list?.splice(list.indexOf(item), 1) ?? [];
  }

  return {
    add: (at, value) => listAt(at).push({ id: ++lastId, name: `n${lastId}`, size: value }),
    edit: (at, value) => Object.assign(itemAt(at), { size: value }),
    toggle: (at) => model.open.delete(itemAt(at).id) || model.open.add(itemAt(at).id),
    remove,
    reverse: (at) => listAt(at).reverse(),
    copy: () => Object.assign(model, { items: JSON.parse(JSON.stringify(model.items)) }),
    move(from, to) {
      const moved = remove(from);
      listAt(to).unshift(...moved);
    },
    sort(direction) {
      state.direction = direction;
      grid.sort = direction ? [{ path: 'size', direction }] : [];
    },
    filter(least) {
      state.least = least;
      grid.filters = least === null ? [] : [{ path: 'size', op: 'between', value: [least, 9] }];
    },
  };
}

describe('<bw-grid> with tree rows, after random changes', () => {
  useDiagnostics();

  it('has the rows, the total and the file that a recomputation gives', async () => {
    async function agrees(seeds, batches) {
      cleanup();
      const attributes = 'lang="en" virtualize="off" bw-expanded-keys="open"';
      const { grid, model } = await setUpTree(attributes, { items: [], open: new Set([1, 2, 4]) }, COLUMNS);
      const state = { direction: null, least: null };
      const changes = changesTo(grid, model, state);
      for (const batch of [seeds.map((seed) => ['add', ...seed]), ...batches]) {
        for (const [name, ...values] of batch) changes[name](...values);
        await settled();
        const expected = prune(model.items, state);
        expect(outlineOf(grid)).to.eql(describeRows(expected, (id) => state.least !== null || model.open.has(id)));
        const total = grid.querySelector('[data-bw-totals] [data-path=size]').textContent.replace(/\D/g, '');
        expect(Number(total)).to.equal(flatten(expected).reduce((sum, item) => sum + item.size, 0));
      }
      const exported = (await load(await grid.toFile())).map(({ Name }) => Name);
      expect(exported).to.eql(flatten(prune(model.items, state)).map(({ name }) => name));
    }

    const seeds = fc.array(fc.tuple(pick, size), { minLength: 6, maxLength: 14 });
    const batches = fc.array(fc.array(change, { minLength: 1, maxLength: 3 }), { minLength: 8, maxLength: 15 });
    await fc.assert(fc.asyncProperty(seeds, batches, agrees), { seed: 15, numRuns: 20 });
  });
});
