import { expect } from '@open-wc/testing';
import { computed, effect, move, notify, observable, raw, settled, snapshot, view } from 'bindwell';
import { collectGarbage, LeakCounter } from '../support/gc.js';

const names = (items) => items.map((item) => item.name).join(' ');
const dogs = () =>
  observable([
    { name: 'Rex', age: 7, breed: 'pug', owner: { city: 'Oslo' }, tags: [] },
    { name: 'Ada', age: 2, breed: 'lab', owner: { city: 'Rome' }, tags: ['calm'] },
    { name: 'Max', age: 4, breed: 'pug', owner: { city: 'Bern' }, tags: [] },
  ]);

describe('a view', () => {
  it('filters and sorts without touching its source, or another view of it', () => {
    const source = dogs();
    expect(names(view(source, { filter: (dog) => dog.age > 2, sort: 'name' }))).to.equal('Max Rex');
    expect(names(view(source, { sort: (a, b) => a.age - b.age }))).to.equal('Ada Max Rex');
    expect(names(source)).to.equal('Rex Ada Max');
  });

  it('reads like an array', () => {
    const source = dogs();
    const byAge = view(source, { sort: 'age' });
    expect([byAge.length, byAge.at(-1).name, byAge.at(3)]).to.deep.equal([3, 'Rex', undefined]);
    expect([byAge.indexOf(source[0]), byAge.indexOf(raw(source[0])), byAge.includes({})]).to.deep.equal([2, 2, false]);
    expect(byAge.find((dog) => dog.age > 2)).to.equal(source[2]);
    expect(byAge.find(() => false)).to.equal(undefined);
    expect([byAge.some((dog) => dog.age > 6), byAge.every((dog) => dog.age > 6)]).to.deep.equal([true, false]);
    expect(byAge.reduce((sum, dog) => sum + dog.age, 0)).to.equal(13);
    expect(names(byAge.slice(1))).to.equal('Max Rex');
    expect(JSON.stringify(view([2, 1], { sort: '$item' }))).to.equal('[1,2]');
  });

  it('gives observables from an observable source, and plain items from a plain one', () => {
    const source = dogs();
    expect([...view(source)][0]).to.equal(source[0]);
    const plain = [{ name: 'Rex' }];
    expect(view(plain, { filter: (dog) => dog === plain[0] }).at(0)).to.equal(plain[0]);
  });

  it('is not observed by the store, and stays out of snapshots', () => {
    const all = view([1]);
    expect(observable({ all }).all).to.equal(all);
    expect(snapshot({ all, count: 1 })).to.deep.equal({ count: 1 });
  });

  it('lets a loop edit items out of it', () => {
    const young = view(dogs(), { filter: (dog) => dog.age < 10 });
    for (const dog of young) dog.age = 10 + young.length;
    expect(young.length).to.equal(0);
  });

  it('follows fields at any depth, through paths and functions', () => {
    const source = dogs();
    const byCity = view(source, { sort: 'owner.city' });
    const calm = view(source, { filter: (dog) => dog.tags.includes('calm') });
    expect([names(byCity), names(calm)]).to.deep.equal(['Max Rex Ada', 'Ada']);
    source[1].owner.city = 'Aden';
    source[0].tags.push('calm');
    expect([names(byCity), names(calm)]).to.deep.equal(['Ada Max Rex', 'Rex Ada']);
    source[0].owner = { city: 'Bari' };
    expect(names(byCity)).to.equal('Ada Rex Max');
    source[0].owner.city = 'Aba';
    expect(names(byCity)).to.equal('Rex Ada Max');
  });

  it('follows getters, class instances and announced private fields', () => {
    class Line {
      #discount = 0;
      constructor(name, price) {
        Object.assign(this, { name, price });
      }
      get total() {
        return this.price - this.#discount;
      }
      reduce(discount) {
        this.#discount = discount;
        notify(this, 'total');
      }
    }
    const [a, b] = [new Line('a', 1), new Line('b', 2)];
    const literal = {
      name: 'c',
      price: 3,
      get total() {
        return this.price;
      },
    };
    const lines = observable([a, b, literal]);
    const byTotal = view(lines, { sort: 'total' });
    expect(names(byTotal)).to.equal('a b c');
    a.price = 9;
    expect(names(byTotal)).to.equal('b c a');
    a.reduce(9);
    lines[2].price = 1;
    expect(names(byTotal)).to.equal('a c b');
  });

  it('follows other state, computed values and other views that its functions read', () => {
    const source = dogs();
    const state = observable({ letter: 'x', age: 0 });
    const age = computed(() => state.age);
    const banned = observable(new Set());
    const bans = view(banned);
    const found = view(source, {
      filter: (dog) => dog.name.includes(state.letter) && dog.age > age.value && !bans.includes(dog.name),
    });
    expect(names(found)).to.equal('Rex Max');
    state.age = 5;
    expect(names(found)).to.equal('Rex');
    banned.add('Rex');
    expect(names(found)).to.equal('');
    state.letter = 'a';
    state.age = 0;
    expect(names(found)).to.equal('Ada Max');
  });

  it('shows its functions the same objects that the rest of the page sees', () => {
    const owner = { city: 'Oslo' };
    const items = [{ name: 'Rex', owner }, { name: 'Ada' }];
    const state = observable({ items, current: items[0], owner });
    expect(names(view(state.items, { filter: (dog) => dog === state.current }))).to.equal('Rex');
    expect(names(view(state.items, { filter: (dog) => dog.owner === state.owner }))).to.equal('Rex');
  });

  it('follows a getter across reassignment, and through null', () => {
    const state = observable({ dogs: null });
    const sorted = view(() => state.dogs, { sort: 'name' });
    expect(sorted.length).to.equal(0);
    const old = (state.dogs = dogs());
    expect(names(sorted)).to.equal('Ada Max Rex');
    state.dogs = [...old, { name: 'Bo' }];
    old.pop();
    expect(names(sorted)).to.equal('Ada Bo Max Rex');
  });

  it('takes a Set, a Map and an iterator that can be read only once', () => {
    const set = observable(new Set([3, 1]));
    const map = observable(new Map([['b', 2]]));
    const views = [set, map, [5, 4].values()].map((source) => view(source, { sort: '$item' }));
    expect(views.map((each) => each.join())).to.deep.equal(['1,3', '2', '4,5']);
    set.add(2).delete(3);
    map.set('a', 1);
    views[2].sort = { path: '$item', direction: 'descending' };
    expect(views.map((each) => each.join())).to.deep.equal(['1,2', '1,2', '5,4']);
  });

  it('takes new rules by assignment, and from getters among its options', () => {
    const state = observable({ sort: [{ path: 'age' }] });
    const shown = view(dogs(), {
      get sort() {
        return state.sort;
      },
    });
    expect(names(shown)).to.equal('Ada Max Rex');
    state.sort[0].direction = 'descending';
    expect(names(shown)).to.equal('Rex Max Ada');
    shown.filter = (dog) => dog.breed === 'pug';
    shown.sort = 'name';
    expect(names(shown)).to.equal('Max Rex');
    shown.filter = shown.sort = null;
    expect(names(shown)).to.equal('Rex Ada Max');
  });

  it('catches up with plain data on refresh()', () => {
    const plain = [{ name: 'a' }, { name: 'b' }];
    const sorted = view(plain, { sort: 'name' });
    expect(names(sorted)).to.equal('a b');
    plain[0].name = 'c';
    sorted.refresh();
    expect(names(sorted)).to.equal('b c');
  });

  it('wakes its readers once a batch, and only when the result changes', async () => {
    const source = dogs();
    const old = view(source, { filter: (dog) => dog.age > 3, sort: 'age' });
    const seen = [];
    const stop = effect(() => void seen.push(old.length));
    source[0].age = 8;
    source.push({ name: 'Pup', age: 0 });
    await settled();
    source[1].age = 5;
    source[3].age = 6;
    await settled();
    stop();
    expect(seen).to.deep.equal([2, 4]);
  });

  it('passes on what its filter throws, and recovers when the data is mended', async () => {
    const source = observable([{ name: null }]);
    const found = view(source, { filter: (dog) => dog.name.startsWith('R') });
    expect(() => found.length).to.throw(TypeError);
    source[0].name = 'Rex';
    expect(found.length).to.equal(1);
    source.push({ name: null });
    expect(() => found.length).to.throw(TypeError);
    source.pop();
    expect(found.length).to.equal(1);
  });

  it('names what is wrong with a bad source or rule', () => {
    expect(() => view('abc')).to.throw(/iterable, but got: String/);
    expect(() => view([], { filter: 'done' }).length).to.throw(/filter must be a function/);
    expect(() => (view([]).sort = [{ path: 'a', direction: 'desc' }])).to.throw(/not "desc"/);
    expect(() => (view([]).sort = [{}])).to.throw(/needs a path/);
    expect(() => (view([]).groupBy = 3)).to.throw(/path or a function/);
  });
});

describe('the order of a view', () => {
  const sorted = (values, direction, locale = 'en') => [
    ...view(values, { sort: { path: '$item', direction }, locale }),
  ];

  it('follows the locale, and reads numbers in text', () => {
    expect(sorted(['z', 'file10', 'Ärger', 'File2', 'b'])).to.deep.equal(['Ärger', 'b', 'File2', 'file10', 'z']);
    expect(sorted(['ä', 'z'], 'ascending', 'sv')).to.deep.equal(['z', 'ä']);
    expect(sorted(['1.5', '-1', '1.25', '-2', '10'])).to.deep.equal(['-2', '-1', '1.25', '1.5', '10']);
  });

  it('puts empty values last in both directions', () => {
    expect(sorted([null, 2, '', Infinity, NaN, 0])).to.deep.equal([0, 2, Infinity, null, '', NaN]);
    expect(sorted([undefined, 0, 2], 'descending')).to.deep.equal([2, 0, undefined]);
  });

  it('lets the second step order equal text, in a column of many values', () => {
    // "a7" and "a07" differ, but are equal to a numeric collator.
    const spell = (id) => `a${id % 2 ? '0' : ''}${id % 2501}`;
    const items = Array.from({ length: 8000 }, (_, id) => ({ id, name: spell(id) }));
    const { compare } = new Intl.Collator('en', { numeric: true });
    const sorted = view(items, { locale: 'en', sort: [{ path: 'name' }, { path: 'id', direction: 'descending' }] });
    const expected = items.toSorted((a, b) => compare(a.name, b.name) || b.id - a.id);
    expect(sorted.map(({ id }) => id).join()).to.equal(expected.map(({ id }) => id).join());
  });

  it('orders dates, booleans and big integers', () => {
    expect(sorted([new Date(5), new Date(NaN), new Date(1)]).map(Number)).to.deep.equal([1, 5, NaN]);
    expect(sorted([true, false])).to.deep.equal([false, true]);
    expect(sorted([2n ** 64n + 1n, 2n ** 64n, 3])).to.deep.equal([3, 2n ** 64n, 2n ** 64n + 1n]);
  });

  it('keeps ties in the order of the source, however often items are put between the same two', () => {
    const source = observable([{ id: 0 }, { id: 1 }]);
    const tied = view(source, { sort: { path: 'same', direction: 'descending' } });
    for (let id = 2; id < 100; id++) source.splice(tied.length - 1, 0, { id });
    expect(tied.map((item) => item.id)).to.deep.equal(source.map((item) => item.id));
  });
});

describe('the groups of a view', () => {
  const outline = (grouped) => grouped.groups.map((group) => `${group.key}@${group.start}: ${names(group.items)}`);

  it('stand in the order of their first items, and stay the same objects', () => {
    const source = dogs();
    const grouped = view(source, { groupBy: 'breed', sort: 'age' });
    expect(outline(grouped)).to.deep.equal(['lab@0: Ada', 'pug@1: Max Rex']);
    const [labs, pugs] = grouped.groups;
    source[0].age = 1;
    expect(outline(grouped)).to.deep.equal(['pug@0: Rex Max', 'lab@2: Ada']);
    source[1].breed = 'pug';
    expect(grouped.groups).to.have.ordered.members([pugs]);
    expect([pugs.count, labs.count]).to.deep.equal([3, 0]);
  });

  it('take equal dates as one key', () => {
    const grouped = view([1, 2, 1], { groupBy: (time) => new Date(time) });
    expect(grouped.groups.map((group) => group.count)).to.deep.equal([2, 1]);
  });
});

describe('the work of a view', () => {
  const changes = {
    'an edit': (state) => (state.rows[77].stats.score = 5001),
    'a push': (state) => state.rows.push({ stats: { score: 33 } }),
    'a removal': (state) => state.rows.splice(500, 1),
    'a move': (state) => move(state.rows, 1, 9000),
    'a replaced item': (state) => (state.rows[5] = { stats: { score: 3 } }),
    'a copy with one more item': (state) => (state.rows = [{ stats: { score: 3 } }, ...state.rows]),
  };

  function counted() {
    const rows = Array.from({ length: 10_000 }, (_, id) => ({ stats: { score: (id * 7919) % 10_000 } }));
    const state = observable({ rows, floor: 0, title: '' });
    const count = { calls: 0 };
    const inner = view(() => state.rows, {
      filter: (row) => ++count.calls && row.stats.score >= state.floor,
      sort: (a, b) => ++count.calls && a.stats.score - b.stats.score,
    });
    const outer = view(inner, { groupBy: (row) => ++count.calls && row.stats.score % 2 });
    const callsFor = (change) => {
      void outer.length;
      count.calls = 0;
      change(state);
      expect(outer.length).to.equal(raw(state.rows).filter((row) => raw(row).stats.score >= raw(state).floor).length);
      return count.calls;
    };
    return callsFor;
  }

  for (const [name, change] of Object.entries(changes)) {
    it(`is a few calls for ${name} among 10,000, also in a view of the view`, () => {
      expect(counted()(change)).to.be.below(25);
    });
  }

  it('is none for a field or other state that it never read', () => {
    expect(counted()((state) => (state.title = state.rows[3].note = 'new'))).to.equal(0);
  });

  it('makes no lasting proxy for 200,000 items that it filters and sorts', () => {
    const rows = Array.from({ length: 200_000 }, (_, id) => ({ id, name: `Row ${id}`, stats: { score: id % 7 } }));
    const sort = [{ path: 'stats.score' }, { path: 'name', direction: 'descending' }];
    const even = view(observable(rows), { filter: (row) => row.id % 2 === 0, sort });
    expect([even.length, even.at(0).id, even.at(-1).id]).to.deep.equal([100_000, 199_990, 6]);
    const { observers } = globalThis[Symbol.for('bindwell.runtime')];
    expect(rows.filter((row) => observers.has(row) || observers.has(row.stats))).to.have.length(2);
  });

  it('is one pass for a big batch', () => {
    const source = observable(Array.from({ length: 5000 }, () => ({ score: 0 })));
    let calls = 0;
    const high = view(source, { filter: (row) => ++calls && row.score > 1 });
    expect(high.length).to.equal(0);
    for (const score of [1, 2]) for (const row of source) row.score = score;
    expect([high.length, calls]).to.deep.equal([5000, 10_000]);
  });
});

describe('the life of a view', () => {
  it('ends with its view model, while the source and the state that it read live on', async () => {
    const source = dogs();
    const state = observable({ age: 0 });
    const age = computed(() => state.age);
    const leaks = new LeakCounter();
    class Model {
      letter = 'x';
      found = view(() => this.letter && source, { filter: (dog) => dog.name.includes(this.letter) && age.value < 9 });
      sorted = view(this.found, { sort: (a, b) => this.letter && a.age - b.age + state.age });
    }
    (() => {
      const model = observable(new Model());
      effect(() => void model.sorted.length)();
      leaks.track(model, model.found, model.sorted);
    })();
    expect(await leaks.survivors()).to.equal(0);
    expect(source.push({ name: 'Bo' }) + age.value).to.equal(4);
  });

  it('lasts while an effect reads it, though nothing else holds either', async () => {
    const state = observable({ floor: 0 });
    const seen = [];
    effect(() => void seen.push(view([1, 2, 3], { filter: (value) => value > state.floor }).length));
    await collectGarbage();
    state.floor = 2;
    await settled();
    expect(seen).to.deep.equal([3, 1]);
  });

  it('does not keep removed items', async () => {
    const source = dogs();
    const sorted = view(source, { sort: 'owner.city' });
    const leaks = new LeakCounter();
    (() => leaks.track(raw(sorted.at(0))))();
    source.pop();
    expect(sorted.length).to.equal(2);
    expect(await leaks.survivors()).to.equal(0);
  });
});
