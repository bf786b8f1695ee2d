import { expect } from '@open-wc/testing';
import { effect, move, observable, raw, settled, view } from 'bindwell';
import fc from 'fast-check';

const collate = new Intl.Collator('en', { numeric: true }).compare;
const name = fc.constantFrom('a', 'A', 'á', 'b', 'a2', 'a10', 'a02', 'Z', '', null);
const small = fc.nat(4);
const item = fc.record({ name, size: small, box: fc.record({ depth: small }) }, { noNullPrototype: true });
const edit = fc.record({ kind: fc.nat(14), at: fc.nat(), to: fc.nat(), item, read: fc.boolean() });

function apply(state, { kind, at, to, item: template }) {
  const { items } = state;
  const fresh = structuredClone(template);
  if (!items.length) return items.push(fresh);
  [at, to] = [at % items.length, to % items.length];
  return [
    () => items.push(fresh),
    () => items.splice(at, to % 3, fresh, structuredClone(fresh)),
    () => items.splice(at, 1),
    () => move(items, at, to),
    () => (items[at] = fresh),
    () => items.unshift(items[at]),
    () => (items[at].name = fresh.name),
    () => (items[at].size = fresh.size),
    () => (items[at].box.depth = fresh.box.depth),
    () => (items[at].box = items[to].box),
    () => delete items[at].name,
    () => items.reverse(),
    () => (state.items = [...items.slice(to), fresh, ...items.slice(0, at)]),
    () => (state.floor = fresh.size % 3),
    () => (state.sign = -state.sign),
  ][kind]();
}

const byName = (sign) => (a, b) => !a.name - !b.name || (a.name ? sign * collate(a.name, b.name) : 0);
const byDepth = (a, b) => a.box.depth - b.box.depth;
const unsorted = () => 0;

/** Each sort as a view takes it, and as a plain comparator. */
function sorts(state) {
  // It reads the sign only for items that differ, which comparing an item with itself never shows.
  const signed = (a, b) => (byDepth(a, b) ? state.sign * byDepth(a, b) : a.size - b.size);
  return [
    [undefined, unsorted],
    ['name', byName(1)],
    [[{ path: 'box.depth' }, { path: 'name', direction: 'descending' }], (a, b) => byDepth(a, b) || byName(-1)(a, b)],
    [signed, signed],
  ];
}

function naive(items, filter, comparator, keyOf) {
  const groups = new Map();
  for (const each of [...items].filter(filter).sort(comparator)) {
    groups.set(keyOf(each), [...(groups.get(keyOf(each)) ?? []), raw(each)]);
  }
  return groups;
}

describe('a view under random edits', () => {
  it('always equals a plain filter, sort and grouping, as does a view of it', async () => {
    const scenario = [fc.array(item, { maxLength: 25 }), fc.array(edit, { maxLength: 40, size: 'max' })];
    const property = fc.asyncProperty(...scenario, fc.nat(3), fc.nat(2), async (items, edits, sortIndex, grouping) => {
      const state = observable({ items: structuredClone(items), floor: 1, sign: 1 });
      const filter = (each) => each.size + each.box.depth > state.floor;
      const [sort, comparator] = sorts(state)[sortIndex];
      const keyOf = [() => undefined, (each) => each.size, (each) => each.box.depth % 2][grouping];
      const groupBy = [undefined, 'size', keyOf][grouping];
      const inner = view(() => state.items, { filter, sort, groupBy, locale: 'en' });
      const outer = view(inner, { filter: (each) => each.name !== 'b', sort: 'box.depth' });
      let rendered;
      const stop = effect(() => void (rendered = outer.map(raw)));
      const check = () => {
        const groups = naive(state.items, filter, comparator, keyOf);
        const expected = [...groups.values()].flat();
        expect(inner.map(raw)).to.have.ordered.members(expected);
        const counts = grouping ? [...groups].map(([key, members]) => [key, members.length]) : [];
        expect(inner.groups.map((group) => [group.key, group.count])).to.deep.equal(counts);
        return expected.filter((each) => each.name !== 'b').sort(byDepth);
      };
      for (const step of edits) {
        apply(state, step);
        if (!step.read) continue;
        if (step.to % 2) expect(outer.map(raw)).to.have.ordered.members(check());
        await settled();
        expect(rendered).to.have.ordered.members(check());
      }
      stop();
    });
    await fc.assert(property, { seed: 8, numRuns: 300 });
  });

  it('orders any text as the collator does', () => {
    const unit = fc.constantFrom(...'aAbäÅzß-_ 019é日');
    const text = fc.string({ unit, maxLength: 5 }).map((rest) => 'x' + rest);
    const property = fc.property(fc.array(text, { size: 'medium' }), (values) => {
      expect([...view(values, { sort: '$item', locale: 'en' })]).to.deep.equal([...values].sort(collate));
    });
    fc.assert(property, { seed: 8, numRuns: 100 });
  });

  it('orders thousands of texts with long, like beginnings, in both directions and stably', () => {
    const start = fc.constantFrom('x', 'x\0', 'X'.repeat(199), 'ﷺ'.repeat(60), 'x' + '1'.repeat(300), '日'.repeat(250));
    const text = fc.tuple(start, fc.string({ unit: fc.constantFrom(...'aAbä😀 019'), maxLength: 8 }));
    const values = fc.sample(text, { seed: 8, numRuns: 5000 }).map((parts) => parts.join(''));
    for (const sign of [1, -1]) {
      const sort = { path: '$item', direction: sign > 0 ? 'ascending' : 'descending' };
      const expected = values.toSorted((a, b) => sign * collate(a, b));
      expect([...view(values, { sort, locale: 'en' })].findIndex((value, at) => value !== expected[at])).to.equal(-1);
    }
  });

  it('asks the collator about once for each text', () => {
    const word = fc.constantFrom('Lamp', 'lampshade', 'éclair', 'Zither', 'an ant');
    const text = fc.tuple(word, word, fc.nat(99_999)).map((parts) => parts.join(' '));
    const values = fc.sample(text, { seed: 8, numRuns: 5000 });
    const { Collator } = Intl;
    let asked = 0;
    Intl.Collator = class {
      compare = (a, b) => (asked++, collate(a, b));
    };
    try {
      expect([...view(values, { sort: '$item' })]).to.deep.equal(values.toSorted(collate));
    } finally {
      Intl.Collator = Collator;
    }
    expect(asked).to.be.within(4000, 5500);
  });
});
