import { expect } from '@open-wc/testing';
import { move, observable, settled, snapshot, undoable } from 'bindwell';
import fc from 'fast-check';
import { eventually, replacing, useStorage } from './support.js';

const { freeze } = Object;

describe('persist, in several tabs', () => {
  const storage = useStorage();

  async function openTabs(count, make, options) {
    const tabs = Array.from({ length: count }, () => observable(make()));
    const saves = await Promise.all(tabs.map((tab) => storage.open(tab, options)));
    /** Waits until all tabs hold what is stored, and gives that. */
    async function agree() {
      for (let round = 0; ; round++) {
        for (const saved of saves) await saved.flush();
        const stored = snapshot(await storage.reload(make(), options));
        try {
          for (const tab of tabs) expect(snapshot(tab), JSON.stringify([tab, stored])).to.deep.equal(stored);
          return stored;
        } catch (error) {
          // Each round takes several transactions, in which the tabs' notices arrive.
          if (round === 20) throw error;
        }
      }
    }
    return { tabs, saves, agree };
  }

  it('keeps both of two equal items', async () => {
    const { tabs, agree } = await openTabs(2, () => ({ cart: [], rolls: [], frozen: freeze([]), byDay: {} }));
    const tea = () => ({ item: 'Tea', price: 3 });
    for (const tab of tabs) {
      tab.cart.push(tea());
      tab.rolls.push(6);
      tab.frozen = freeze([...tab.frozen, freeze(tea())]);
    }
    expect(await agree()).to.deep.include({ cart: [tea(), tea()], rolls: [6, 6], frozen: [tea(), tea()] });
  });

  const set = (at, value) => (list) => (list[at] = value);
  const both =
    (...edits) =>
    (list) =>
      edits.forEach((edit) => edit(list));
  const push = (value) => (list) => list.push(value);
  const shift = (list) => list.shift();
  for (const [what, start, edits, outcomes] of [
    ['one slot set alike', [false, false, false], [set(1, true), set(1, true)], ['false,true,false']],
    ['two slots set', [0, 0, 0], [set(0, 1), set(2, 1)], ['1,0,1']],
    ['one slot set differently', [0, 0, 0], [set(1, 1), set(1, 2)], ['0,1,0', '0,2,0']],
    ['slots set beside a push', [0, 0, 0], [both(set(0, 1), push(7)), set(2, 1)], ['1,0,1,7']],
    ['equal pushes onto equal values', [0, 0], [push(0), push(0)], ['0,0,0,0']],
    ['a sort and a slot set', [3, 1, 1, 2], [(list) => list.sort(), set(0, 9)], ['1,1,2,9']],
    ['a rolling log', [1, 1, 2, 3], [8, 9].map((n) => both(shift, push(n))), ['1,2,3,8,9', '1,2,3,9,8']],
  ]) {
    it(`merges plain values: ${what}`, async () => {
      const { tabs, agree } = await openTabs(2, () => ({ list: [...start] }));
      edits.forEach((edit, side) => edit(tabs[side].list));
      expect(String((await agree()).list)).to.be.oneOf(outcomes);
    });
  }

  const todo = (text) => ({ text, done: false });
  const besides = {
    'nothing else': () => {},
    'an insertion': (list) => list.splice(1, 0, todo('New')),
    'the removal of a neighbour': (list) => list.shift(),
    'a move': (list) => move(list, 1, 2),
  };
  const renames = {
    'in place': (list) => (list[1].text = 'Rye'),
    'as a copy': (list) => (list[1] = freeze({ ...list[1], text: 'Rye' })),
  };
  for (const [other, alsoDo] of Object.entries(besides)) {
    for (const [how, rename] of Object.entries(renames)) {
      it(`joins a tick with a rename ${how}, beside ${other}`, async () => {
        const make = () => ({ list: ['Milk', 'Bread', 'Eggs'].map((text, rank) => ({ ...todo(text), rank })) });
        const { tabs, agree } = await openTabs(2, make);
        rename(tabs[0].list);
        alsoDo(tabs[0].list);
        tabs[1].list[1].done = true;
        const { list } = await agree();
        expect(list.filter((item) => item.done || item.rank === 1)).to.deep.equal([
          { text: 'Rye', done: true, rank: 1 },
        ]);
      });
    }
  }

  it('does not give an edit to a new item in the same place', async () => {
    const { tabs, agree } = await openTabs(2, () => ({ list: [todo('Milk')] }));
    tabs[0].list.pop();
    tabs[0].list.push(todo('Eggs'));
    tabs[1].list[0].done = true;
    expect((await agree()).list).to.have.deep.members([todo('Eggs'), { text: 'Milk', done: true }]);
  });

  for (const [kind, id, options] of [['keyed', 1, { keys: { list: 'id' } }], ['unkeyed', 1], ['keyless']]) {
    it(`undoes an edit of a ${kind} record that another tab removed and put back`, async () => {
      const { tabs, agree } = await openTabs(
        2,
        () => ({ list: [{ id, name: 'Ann', home: { town: 'Oslo' } }] }),
        options,
      );
      const [first, second] = tabs.map((tab) => undoable(tab));
      tabs[1].list[0].name = 'Bo';
      tabs[1].list[0].home.town = 'Lima';
      await agree();
      tabs[0].list.pop();
      await agree();
      first.undo();
      await agree();
      second.undo();
      expect((await agree()).list).to.deep.equal([{ id, name: 'Ann', home: { town: 'Oslo' } }]);
    });
  }

  for (const count of [2, 3]) {
    it(`loses nothing of ${count} tabs' random edits to frozen, keyless and class data`, async function () {
      this.timeout(120_000);
      class Pet {
        constructor(fields) {
          Object.assign(this, fields);
        }
      }
      const make = () => ({
        frozen: freeze([]),
        keyless: [],
        pets: [],
        deep: freeze({ list: freeze([]) }),
        flags: Array(6).fill(false),
        counts: Array(6).fill(0),
      });
      const options = { keys: { frozen: 'id', pets: 'id' }, revive: { pets: (record) => new Pet(record) } };
      const lists = ['frozen', 'keyless', 'pets', 'deep'];
      const listOf = (tab, name) => (name === 'deep' ? tab.deep.list : tab[name]);
      function assign(tab, name, items) {
        if (name === 'deep') tab.deep = freeze({ list: freeze(items) });
        else tab.frozen = freeze(items);
      }
      const action = fc.constantFrom('add', 'add', 'edit', 'edit', 'edit', 'remove', 'slot', 'slot', 'pause', 'flush');
      const edit = fc.tuple(fc.nat(count - 1), action, fc.constantFrom(...lists), fc.nat(20));
      await fc.assert(
        fc.asyncProperty(fc.array(edit, { minLength: 30, maxLength: 50 }), async (edits) => {
          await storage.renew();
          const { tabs, saves, agree } = await openTabs(count, make, options);
          // Each tab has a field of its own in each item, so that no edit may override another.
          const expected = new Map();
          const { flags, counts } = make();
          for (const [turn, [side, what, name, place]] of edits.entries()) {
            const [tab, isFrozen] = [tabs[side], name === 'frozen' || name === 'deep'];
            const list = listOf(tab, name);
            const item = list[place % list.length];
            if (what === 'pause') await settled();
            else if (what === 'flush') await saves[side].flush();
            else if (what === 'slot') {
              // Each tab has slots of its own, too.
              const at = (place * count + side) % flags.length;
              tab.flags[at] = flags[at] = !flags[at];
              tab.counts[at] = ++counts[at];
            } else if (what === 'add') {
              const fields = { [name in options.keys ? 'id' : 'serial']: turn, label: `Item ${turn}` };
              // The store sees only the fields that an instance starts with.
              if (name === 'pets') Object.assign(fields, { by0: null, by1: null, by2: null });
              expected.set(fields.label, { ...fields });
              if (isFrozen) assign(tab, name, [...list, freeze(fields)]);
              else list.splice(place % (list.length + 1), 0, name === 'pets' ? new Pet(fields) : fields);
            } else if (item && what === 'remove') {
              expected.delete(item.label);
              if (isFrozen)
                assign(
                  tab,
                  name,
                  list.filter((other) => other.label !== item.label),
                );
              else list.splice(place % list.length, 1);
            } else if (item) {
              const change = { [`by${side}`]: turn };
              Object.assign(expected.get(item.label) ?? {}, change);
              const edited = (other) => (other.label === item.label ? freeze({ ...other, ...change }) : other);
              if (isFrozen) assign(tab, name, list.map(edited));
              else Object.assign(item, change);
            }
          }
          const stored = await agree();
          expect(stored).to.deep.include({ flags, counts });
          const items = lists.flatMap((name) => listOf(stored, name));
          for (const [label, fields] of expected) {
            const found = items.filter((item) => item.label === label);
            expect(found, JSON.stringify([found, fields])).to.deep.equal([fields]);
          }
          for (const tab of tabs) for (const pet of tab.pets) expect(pet).to.be.instanceOf(Pet);
        }),
        { seed: 12, numRuns: 12, endOnFailure: true, includeErrorInReport: true },
      );
    });
  }
});

describe('persist, with deep and busy data', () => {
  const storage = useStorage();

  function linkedList(length) {
    const head = { n: 0, previous: null, next: null };
    for (let n = 1, last = head; n < length; n++) last = last.next = { n, previous: last, next: null };
    return head;
  }
  function nodesOf(head) {
    const nodes = [];
    for (let node = head; node; node = node.next) nodes.push(node);
    return nodes;
  }

  it('stores a doubly linked list in linear space', async () => {
    const sizes = [];
    for (const length of [500, 2000]) {
      await storage.renew();
      await storage.reload({ head: linkedList(length) });
      sizes.push(JSON.stringify(await storage.dump()).length);
      const nodes = nodesOf((await storage.reload({})).head);
      expect(nodes.filter((node, n) => node.n === n && node.previous === (nodes[n - 1] ?? null))).to.have.length(
        length,
      );
    }
    expect(sizes[1]).to.be.below(sizes[0] * 4.4);
  });

  it('stores a chain 50,000 deep, in a field and in a record', async function () {
    this.timeout(120_000);
    let [chain, nested] = [null, []];
    for (let n = 0; n < 50_000; n++) chain = { n, next: chain };
    for (let n = 0; n < 5000; n++) nested = [new Map([['in', nested]])];
    const options = { keys: { r: 'id' } };
    await storage.reload({ chain, r: [{ id: 1, nested }] }, options);
    const model = await storage.reload({ r: [] }, options);
    let depth = 0;
    for (let level = model.r[0].nested; level.length; level = level[0].get('in')) depth++;
    expect([nodesOf(model.chain).length, depth]).to.deep.equal([50_000, 5000]);
  });

  it("merges two tabs' edits far down a list", async () => {
    const tabs = [1, 2].map(() => observable({ head: linkedList(200) }));
    for (const tab of tabs) await storage.open(tab);
    nodesOf(tabs[0].head)[150].a = 1;
    nodesOf(tabs[1].head)[150].b = 2;
    await eventually(() => tabs.every((tab) => nodesOf(tab.head)[150].a + nodesOf(tab.head)[150].b === 3));
  });

  it('flushes the changes so far while more keep coming', async () => {
    const options = { keys: { r: 'id' } };
    const model = observable({ r: [] });
    const saved = await storage.open(model, options);
    const add = () => model.r.push({ id: model.r.length });
    // Another record arrives during each read and each write.
    function addAfter(send) {
      const pending = send();
      pending.addEventListener('success', add);
      return pending;
    }
    await replacing(IDBObjectStore.prototype, 'get', addAfter, () =>
      replacing(IDBObjectStore.prototype, 'put', addAfter, async () => {
        add();
        await saved.flush();
        expect(saved.status).to.equal('saving');
      }),
    );
    expect((await storage.dump()).records[0].value).to.deep.equal({ id: 0 });
  });
});
