import { expect } from '@open-wc/testing';
import { command, computed, markRaw, move, notify, observable, raw, settled, snapshot, store } from 'bindwell';
import fc from 'fast-check';
import { follow } from './helpers.js';

describe('an observable object', () => {
  it('is one per original, and writes originals through', () => {
    const original = { inner: {} };
    const state = observable(original);
    expect(observable(original)).to.equal(state);
    expect(observable(state)).to.equal(state);
    expect(raw(state)).to.equal(original);
    state.again = state.inner;
    expect(original.again).to.equal(original.inner);
  });

  it('follows every segment of a path, and forgets a replaced one', async () => {
    const state = observable({ teams: [{ score: 0 }, { score: 1 }] });
    const seen = follow(() => state.teams[1].score);
    const old = state.teams[1];
    const edits = [
      () => old.score++,
      () => (state.teams[1] = { score: 3 }),
      () => old.score++,
      () => (state.teams = [{}, { score: 4 }]),
    ];
    for (const edit of edits) await settled(edit());
    expect(seen).to.deep.equal([1, 2, 3, 4]);
  });

  it('notifies of new and deleted keys, however they are asked for', async () => {
    const state = observable({});
    const readers = [() => state.a, () => 'a' in state, () => Object.hasOwn(state, 'a'), () => `${Object.keys(state)}`];
    const seen = readers.map(follow);
    await settled((state.a = 1));
    await settled(delete state.a);
    expect(seen).to.deep.equal([
      [undefined, 1, undefined],
      [false, true, false],
      [false, true, false],
      ['', 'a', ''],
    ]);
  });

  it('wakes nobody for the same value or another key', async () => {
    const state = observable({ a: NaN, b: 1, inner: {} });
    const seen = follow(() => [state.a, state.inner, Object.keys(state)]);
    Object.assign(state, { a: NaN, b: 2, inner: state.inner });
    await settled();
    expect(seen).to.have.length(1);
  });

  it('tracks through its getters and setters', async () => {
    const state = observable({
      cents: 100,
      get euros() {
        return this.cents / 100;
      },
      set euros(euros) {
        this.cents = euros * 100;
      },
    });
    const seen = follow(() => state.euros);
    await settled((state.euros = 2));
    expect(seen).to.deep.equal([1, 2]);
  });

  it('takes __proto__ as a key like any other', () => {
    const state = observable({});
    state['__proto__'] = { admin: true };
    expect([state.admin, snapshot(state).admin]).to.deep.equal([undefined, undefined]);
    expect(Object.keys(state)).to.deep.equal(['__proto__']);
  });

  it('lets host objects, frozen data and marked objects through untouched', () => {
    const { proxy: revoked, revoke } = Proxy.revocable({}, {});
    revoke();
    const hosts = [new Date(), document.body, new URL(location), /a/, Promise.resolve(), new Uint8Array(1), window];
    for (const value of [...hosts, new Error(), new WeakMap(), revoked, Object.freeze([{}]), markRaw({})]) {
      expect(observable({ value }).value === value).to.equal(true);
    }
  });

  it('holds the window of another origin', async () => {
    const frame = Object.assign(document.createElement('iframe'), { sandbox: '', srcdoc: 'Hello' });
    await new Promise((resolve) => document.body.append(Object.assign(frame, { onload: resolve })));
    const state = observable({ popup: null });
    state.popup = frame.contentWindow;
    expect(state.popup === frame.contentWindow).to.equal(true);
    frame.remove();
  });

  it('can still be read after it is frozen', () => {
    const state = observable({ inner: { a: 1 }, list: [{ a: 2 }] });
    Object.freeze(state.list);
    Object.freeze(state);
    expect([state.inner.a, state.list[0].a]).to.deep.equal([1, 2]);
    expect(() => (state.inner = null)).to.throw(TypeError);
  });

  it('observes objects and collections from another frame', async () => {
    const frame = document.body.appendChild(document.createElement('iframe'));
    const state = observable(frame.contentWindow.JSON.parse('{ "list": [] }'));
    state.set = new frame.contentWindow.Set();
    const seen = follow(() => state.list.length + state.set.size);
    await settled(state.list.push(1));
    await settled(state.set.add(1));
    frame.remove();
    expect(seen).to.deep.equal([0, 1, 2]);
  });
});

describe('an observable array', () => {
  it('finds items in either form after it was spread twice', () => {
    const [first, second] = [{}, {}];
    const state = observable({ items: [] });
    state.items = [...state.items, first];
    state.items = [...state.items, second];
    for (const form of [(item) => item, observable]) {
      const { items } = state;
      const answers = [first, second].map(form).map((item) => [items.indexOf(item), items.lastIndexOf(item)]);
      expect([answers, items.includes(form(first)), items.includes({})]).to.deep.equal([
        [
          [0, 0],
          [1, 1],
        ],
        true,
        false,
      ]);
    }
  });

  it('gives the results of a plain array for any call, and tells its readers', () => {
    const argument = fc.oneof(fc.integer({ min: -7, max: 7 }), fc.constantFrom(undefined, 1.5, NaN, Infinity, '2'));
    const changing = ['push', 'pop', 'shift', 'unshift', 'splice', 'reverse', 'fill', 'copyWithin'];
    const method = fc.constantFrom(...changing, 'indexOf', 'includes', 'slice');
    const call = fc.tuple(method, fc.array(argument, { maxLength: 4 }));
    const property = fc.property(fc.array(call), (calls) => {
      const plain = [1, 2, 3, 4];
      const list = observable([...plain]);
      const copy = computed(() => [...list]);
      for (const [name, args] of calls) {
        expect(list[name](...args)).to.deep.equal(plain[name](...args));
        expect(copy.value).to.deep.equal(plain);
      }
    });
    fc.assert(property, { seed: 3, numRuns: 300 });
  });

  it('follows writes to its length and past its end, and refuses a bad length', () => {
    const list = observable([1, 2, 3]);
    const text = computed(() => list.join());
    expect(text.value).to.equal('1,2,3');
    list.length = 1;
    list[2] = 9;
    expect(text.value).to.equal('1,,9');
    for (const length of [-1, 1.5, undefined]) expect(() => (list.length = length)).to.throw(RangeError);
    expect(text.value).to.equal('1,,9');
  });

  it('hands observables to a comparator, and out of pop and splice', () => {
    const list = observable([{ n: 2 }, { n: 1 }, { n: 3 }]);
    const [two, one, three] = list;
    list.sort((a, b) => (a === three ? -1 : b === three ? 1 : a.n - b.n));
    expect([list.pop(), ...list.splice(0, 2)]).to.have.ordered.members([two, three, one]);
  });

  it('takes a push of many items', () => {
    const list = observable([-1, -2]);
    list.splice(1, 0, ...Array(5000).keys());
    expect([list.length, list[5000], list.at(-1)]).to.deep.equal([5002, 4999, -2]);
  });

  it('does not wake an effect by its own push', async () => {
    const log = observable([]);
    follow(() => log.push('ran'));
    await settled(log.push('other'));
    expect(log).to.deep.equal(['ran', 'other']);
  });

  it('moves an item, and refuses an index that it lacks', async () => {
    const list = observable(['a', 'b', 'c']);
    const seen = follow(() => list.join(''));
    await settled(move(list, 0, 2));
    for (const index of [-1, 3, 0.5]) expect(() => move(list, 0, index)).to.throw(RangeError, `${index} is no index`);
    expect([seen, list.join('')]).to.deep.equal([['abc', 'bca'], 'bca']);
  });
});

describe('an observable Map or Set', () => {
  it('follows add, delete and clear, counted and repeated', async () => {
    const { set, map } = observable({ set: new Set(), map: new Map() });
    const seen = follow(() => `${set.size}${map.size} ${[...set]} ${[...map]}`);
    await settled(set.add('a').add('b'), map.set('k', 1));
    await settled(set.delete('a'), map.set('k', 2));
    await settled(set.add('b'), set.delete('z'), map.set('k', 2));
    await settled(set.clear(), map.clear());
    expect(seen).to.deep.equal(['00  ', '21 a,b k,1', '11 b k,2', '00  ']);
  });

  it('wakes the reader of one key for that key only', async () => {
    const map = observable(new Map([['a', { n: 1 }]]));
    const seen = follow(() => map.get('a')?.n);
    await settled(map.set('b', {}));
    await settled(map.forEach((value) => value.n++));
    await settled(map.delete('a'));
    expect(seen).to.deep.equal([1, 2, undefined]);
  });

  it('takes a member in either form, whichever it holds', () => {
    const item = {};
    for (const held of [item, observable(item)]) {
      const set = observable(new Set([held]));
      expect([set.has(item), set.has(observable(item)), set.add(item).size]).to.deep.equal([true, true, 1]);
      expect([...set][0]).to.equal(observable(item));
      expect(set.union(new Set([item])).size).to.equal(1);
      expect([set.delete(item), set.size]).to.deep.equal([true, 0]);
    }
  });

  it('iterates live, as a plain one does', () => {
    const set = observable(new Set([1, 2]));
    const visited = [];
    for (const member of set) {
      visited.push(member);
      set.delete(2);
      set.add(3);
    }
    expect(visited).to.deep.equal([1, 3]);
  });

  it('observes what the methods of a subclass do', async () => {
    class Tally extends Map {
      count(key) {
        this.set(key, (this.get(key) ?? 0) + 1);
      }
    }
    const tally = observable(new Tally());
    const seen = follow(() => tally.get('a'));
    await settled(tally.count('a'));
    expect(seen).to.deep.equal([undefined, 1]);
  });
});

describe('a class instance', () => {
  class Account {
    #balance = 0;
    owner = { name: 'Ada' };
    clicks = 0;
    click = command(() => this.clicks++);
    get balance() {
      return this.#balance;
    }
    deposit(amount, ...key) {
      this.#balance += amount;
      notify(this, ...key);
    }
  }

  it('is observed in place, so that its arrows write to tracked fields', async () => {
    const account = new Account();
    expect(observable(account)).to.equal(account);
    const seen = follow(() => `${account.owner.name} ${account.clicks}`);
    await settled(account.click());
    await settled((account.owner.name = 'Bo'));
    expect(seen).to.deep.equal(['Ada 0', 'Ada 1', 'Bo 1']);
  });

  it('keeps its private members when nested, and announces them by name or all at once', async () => {
    const state = observable({ accounts: [new (class extends Account {})()] });
    const seen = follow(() => state.accounts[0].balance);
    await settled(state.accounts[0].deposit(5, 'balance'));
    await settled(state.accounts[0].deposit(1));
    expect(seen).to.deep.equal([0, 5, 6]);
  });

  it('has a later field tracked once it is announced', async () => {
    const account = observable(new Account());
    account.note = 'a';
    notify(account);
    const seen = follow(() => account.note);
    await settled((account.note = 'b'));
    expect(seen).to.deep.equal(['a', 'b']);
  });
});

describe('notify', () => {
  it('announces a changed Date, and writes to an original', async () => {
    const state = observable({ when: new Date(0), byId: { 7: 'a' }, list: [] });
    const seen = [() => +state.when, () => state.byId[7], () => state.list.length].map(follow);
    state.when.setTime(5);
    raw(state.byId)[7] = 'b';
    raw(state.list).push(1);
    await settled(notify(state, 'when'), notify(state.byId, 7), notify(state.list));
    expect(seen).to.deep.equal([
      [0, 5],
      ['a', 'b'],
      [0, 1],
    ]);
  });
});

describe('a snapshot', () => {
  it('is a deep copy of the data alone, which structuredClone takes', () => {
    class Shop {
      items = [{ tags: new Set(['a']), prices: new Map([['EUR', { net: 1 }]]), since: new Date(1) }];
      save = command(() => {});
      total = computed(() => 1);
      hosts = { element: document.body, text: new Text(), request: new AbortController(), event: new Event('a') };
    }
    const shop = observable(new Shop());
    shop.items = [...shop.items];
    const copy = snapshot(shop);
    shop.items[0].prices.get('EUR').net = 2;
    shop.items[0].since.setTime(2);
    expect(structuredClone(copy)).to.deep.equal({ items: new Shop().items, hosts: {} });
  });

  it('keeps cycles and shared objects', () => {
    const state = observable({ a: {} });
    Object.assign(state, { b: state.a, self: state });
    const copy = snapshot(state);
    expect([copy.self === copy, copy.a === copy.b, copy.a === raw(state.a)]).to.deep.equal([true, true, false]);
  });

  it('is tracked to any depth', async () => {
    const state = observable({ rows: [{ cells: new Map([['a', [1]]]) }] });
    const seen = follow(() => snapshot(state).rows[0].cells.get('a'));
    await settled(state.rows[0].cells.get('a').push(2));
    expect(seen).to.deep.equal([[1], [1, 2]]);
  });
});

describe('a named store', () => {
  it('is defined by the first call with a value, and wakes those who asked early', async () => {
    const seen = follow(() => store('cart')?.count);
    const cart = store('cart', { count: 1 });
    expect(store('cart', { count: 9 })).to.equal(cart);
    await settled();
    await settled(cart.count++);
    expect(seen).to.deep.equal([undefined, 1, 2]);
  });

  it('may have any name, and must be an object', () => {
    expect(store('constructor')).to.equal(undefined);
    expect(() => store('count', 3)).to.throw(TypeError, 'The store "count" needs an object');
  });
});
