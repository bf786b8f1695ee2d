import { expect, waitUntil } from '@open-wc/testing';
import { effect, observable, paged, settled, snapshot, view } from 'bindwell';
import { LeakCounter } from '../support/gc.js';

const until = (condition) => waitUntil(condition, undefined, { timeout: 20_000, interval: 5 });
const ids = (items) => [...items].map((item) => item.id);
const range = (start, end) => Array.from({ length: end - start }, (_, offset) => start + offset);

/** A source over HTTP. `server` is its query, `edit` changes replies, and with `hold` each waits for `release()`. */
function setUp(server = {}, options = {}) {
  const test = { server: { total: 95, ...server }, requests: [], edit: (reply) => reply, hold: false };
  test.people = paged(
    async (request) => {
      const { start, count, sort, filter, signal } = request;
      const held = test.hold && new Promise((resolve) => (request.release = resolve));
      test.requests.push(request);
      const query = { start, count, direction: sort[0]?.direction, search: filter?.search ?? '', ...test.server };
      const response = await fetch(`/paged/people?${new URLSearchParams(query)}`, { signal });
      if (!response.ok) throw new Error(`HTTP ${response.status}`);
      const reply = await response.json();
      request.answered = true;
      await held;
      return test.edit(reply);
    },
    Object.assign(options, { pageSize: 10 }),
  );
  // What an element does as it scrolls, by the key that all copies of the kit share.
  test.remote = test.people[Symbol.for('bindwell.source')].remote;
  test.scroll = (start, end) => (test.remote.show(test, start, end), settled());
  test.idle = () => until(() => !test.people.loading);
  test.show = (start, end) => test.scroll(start, end).then(test.idle);
  test.starts = () => test.requests.splice(0).map((request) => request.start);
  return test;
}

describe('a paged source', () => {
  it('loads nothing until asked, then only the pages that are wanted, once each', async () => {
    const { people, starts } = setUp();
    await settled();
    expect([people.length, people.loading, starts()]).to.deep.equal([0, false, []]);
    expect(ids(await people.load(48, 52))).to.deep.equal(range(48, 52));
    expect(ids(await people.load(50, 55))).to.deep.equal(range(50, 55));
    expect(ids(await people.load(90, 200))).to.deep.equal(range(90, 95));
    expect(starts()).to.deep.equal([0, 40, 50, 90]);
    expect([people.length, people.at(20), people.indexOf(people.at(41))]).to.deep.equal([95, undefined, 41]);
  });

  it('tells effects of its length, its loading and edits to its items', async () => {
    const { people, show } = setUp();
    const seen = new Set();
    const stop = effect(() => void seen.add(`${people.length} ${people.loading} ${people.at(0)?.name}`));
    await show(0, 5);
    people.at(0).name = 'Ada';
    await settled();
    stop();
    expect([...seen]).to.deep.equal(['0 false undefined', '0 true undefined', '95 false Person 0', '95 false Ada']);
  });

  it('aborts a slow request that nobody wants any more, and ignores its reply', async () => {
    const test = setUp();
    await test.show(0, 5);
    test.hold = true;
    await test.scroll(20, 25);
    const slow = test.requests.at(-1);
    await until(() => slow.answered);
    test.hold = false;
    await test.scroll(60, 65);
    slow.release();
    await test.idle();
    expect([slow.signal.aborted, test.people.error]).to.deep.equal([true, null]);
    expect(ids(test.people)).to.deep.equal([...range(0, 10), ...range(60, 70)]);
  });

  it('places replies that come out of order, and believes the total of the later request', async () => {
    const test = setUp();
    await test.show(0, 5);
    test.hold = true;
    await test.scroll(20, 30);
    await until(() => test.requests[1].answered);
    test.hold = false;
    test.server.total = 80;
    await test.scroll(20, 40);
    await until(() => test.people.at(30));
    test.requests[1].release();
    await test.idle();
    expect([test.people.length, ids(test.people)]).to.deep.equal([80, range(20, 40)]);
  });

  it('asks for the rest of a short reply', async () => {
    const { people, requests } = setUp({ cap: 4 });
    expect(ids(await people.load(0, 10))).to.deep.equal(range(0, 10));
    expect(requests.map(({ start, count }) => `${start}+${count}`)).to.deep.equal(['0+10', '4+6', '8+2']);
  });

  it('ends at an empty reply, whatever the total claims', async () => {
    const test = setUp({ total: 25 });
    test.edit = (reply) => ({ ...reply, total: 60 });
    await test.show(0, 60);
    expect([test.people.length, ids(test.people)]).to.deep.equal([25, range(0, 25)]);
  });

  it('rests when there is nothing', async () => {
    const { people, show, starts } = setUp({ total: 0 });
    await show(0, 0);
    await show(0, 20);
    expect([people.length, people.error, starts()]).to.deep.equal([0, null, [0]]);
  });

  it('grows a page at a time when the total is unknown', async () => {
    const test = setUp({ total: 25 });
    test.edit = ({ items }) => ({ items });
    await test.show(0, 5);
    expect([test.people.length, test.people.total]).to.deep.equal([11, undefined]);
    expect(ids(await test.people.load(22, 40))).to.deep.equal([22, 23, 24]);
    expect(test.people.length).to.equal(25);
  });

  it('follows a total that grows or shrinks', async () => {
    const test = setUp({ total: 25 });
    await test.show(20, 25);
    test.server.total = 40;
    await test.show(15, 30);
    expect([test.people.length, ids(test.people)]).to.deep.equal([40, range(10, 30)]);
    test.server.total = 12;
    await test.show(15, 40);
    expect(test.people.length).to.equal(12);
  });

  it('comes to rest although the total never does', async () => {
    const test = setUp();
    let total = 95;
    test.edit = ({ items }) => ({ items, total: total++ });
    await test.show(0, 30);
    expect(ids(test.people)).to.deep.equal(range(0, 30));
    expect(test.requests.length).to.be.below(12);
  });

  it('keeps a bounded cache, and drops what was shown longest ago', async () => {
    const { people, show } = setUp({}, { cachePages: 2 });
    for (const start of [0, 10, 0, 20]) await show(start, start + 5);
    await settled();
    expect(ids(people)).to.deep.equal([...range(0, 10), ...range(20, 30)]);
    await show(30, 70);
    expect(ids(people)).to.deep.equal(range(30, 70));
  });

  it('has at most six requests under way', async () => {
    const test = setUp();
    await test.show(0, 5);
    test.starts();
    await test.scroll(0, 95);
    expect(test.starts()).to.have.length(6);
    await test.idle();
    expect(ids(test.people)).to.deep.equal(range(0, 95));
  });

  it('holds a failed page until it is retried', async () => {
    const test = setUp();
    await test.show(0, 5);
    test.server.fault = 'status';
    await test.show(5, 15);
    await test.show(6, 16);
    expect(test.people.error.message).to.equal('HTTP 503');
    expect([test.remote.failedAt(9), test.remote.failedAt(10), test.starts()]).to.deep.equal([false, true, [0, 10]]);
    delete test.server.fault;
    test.people.retry();
    expect([test.people.error, test.people.loading]).to.deep.equal([null, true]);
    await test.idle();
    expect(ids(test.people)).to.deep.equal(range(0, 20));
  });

  const faults = [
    ['nothing', () => undefined, /but got: Undefined/],
    ['a bare array', (reply) => reply.items, /must be \{ items, total \}.*got: Array/],
    ['no items', (reply) => ({ rows: reply.items }), /items of type Undefined/],
    ['a total as text', (reply) => ({ ...reply, total: '95' }), /total must be a count.*String 95/],
    ['a negative total', (reply) => ({ ...reply, total: -1 }), /total must be a count/],
    ['too many items', (reply) => ({ items: [...reply.items, {}] }), /11 items, but 10 were asked for/],
  ];
  for (const [name, edit, message] of faults) {
    it(`says what is wrong with a reply of ${name}`, async () => {
      const { people } = Object.assign(setUp(), { edit });
      const error = await people.load(0, 5).catch((reason) => reason);
      expect(error.message).to.match(message);
      expect([people.error, people.length]).to.deep.equal([error, 0]);
    });
  }

  it('passes on the error of a reply that is no JSON', async () => {
    const { people, show } = setUp({ fault: 'html' });
    await show(0, 5);
    expect(people.error.name).to.equal('SyntaxError');
  });

  it('starts over with one request when sort and filter change together, and with none when they stay', async () => {
    const { people, show, idle, starts } = setUp();
    await show(0, 5);
    people.sort = { path: 'id', direction: 'descending' };
    expect([people.length, people.at(0), people.loading]).to.deep.equal([95, undefined, true]);
    people.filter = { search: 'Person 1' };
    await idle();
    expect([people.length, people.at(0).id]).to.deep.equal([11, 19]);
    people.filter = { search: 'Person 1' };
    await settled();
    expect(starts()).to.deep.equal([0, 0]);
    people.filter.search = 'Person 94';
    await until(() => people.length === 1);
    expect(ids(people)).to.deep.equal([94]);
  });

  it('follows a getter among its options, and aborts the request for the old value', async () => {
    const state = observable({ search: 'Person 1' });
    const test = setUp(
      {},
      {
        get filter() {
          return { search: state.search };
        },
      },
    );
    test.hold = true;
    await test.scroll(0, 5);
    test.hold = false;
    state.search = 'Person 94';
    await settled();
    test.requests[0].release();
    await test.idle();
    expect([test.requests[0].signal.aborted, ids(test.people)]).to.deep.equal([true, [94]]);
  });

  it('shows the old items during a refresh', async () => {
    const test = setUp();
    await test.show(20, 25);
    test.edit = (reply) => ({ ...reply, items: reply.items.map((item) => ({ ...item, name: 'New' })) });
    test.people.refresh();
    await settled();
    expect([test.people.at(20).name, test.people.at(0)]).to.deep.equal(['Person 20', undefined]);
    await test.idle();
    expect(test.people.at(20).name).to.equal('New');
  });

  it('is collected once nothing shows it, while the state that it read lives on', async () => {
    const state = observable({ search: '' });
    const leaks = new LeakCounter();
    await (async () => {
      const people = paged(() => ({ items: [1], total: 1 }), {
        get filter() {
          return state.search;
        },
      });
      leaks.track(people);
      await people.load(0, 1);
    })();
    expect([await leaks.survivors(), state.search]).to.deep.equal([0, '']);
  });

  it('stays out of snapshots and views, and refuses bad options', () => {
    const { people } = setUp();
    expect(snapshot(observable({ people }))).to.deep.equal({});
    expect(() => view(people).length).to.throw(/Set sort and filter on the paged source/);
    expect(() => paged('/people')).to.throw(/needs a function/);
    expect(() => paged(() => {}, { pageSize: 0 })).to.throw(/pageSize must be 1 or more/);
  });
});
