import { expect } from '@open-wc/testing';
import { markRaw, move, notify, observable, onChange, raw, settled, snapshot } from 'bindwell';
import fc from 'fast-check';

let stop;
afterEach(() => stop());

/** Watches a model. Calling the result gives each record since the last call, as its type and all of its paths. */
function record(model) {
  const changes = [];
  stop = onChange(model, (batch) => changes.push(...batch));
  const spell = ({ type, paths }) =>
    `${type} ${paths
      .map((path) => path.join('.'))
      .sort()
      .join(' ')}`;
  return () => settled().then(() => changes.splice(0).map(spell));
}

describe('change records', () => {
  it('come typed, with paths and original values, as one array a batch', async () => {
    const state = observable({ user: { name: 'Ada' }, rows: ['a', 'b'] });
    const batches = [];
    stop = onChange(state, (changes) => batches.push(changes.map(({ target, paths, ...rest }) => rest)));
    const row = {};
    state.user.name = 'Bo';
    delete state.user.name;
    state.rows.splice(0, 1, observable(row));
    move(state.rows, 0, 1);
    await settled();
    expect(batches).to.deep.equal([
      [
        { type: 'set', path: ['user', 'name'], key: 'name', value: 'Bo', oldValue: 'Ada', isNew: false },
        { type: 'delete', path: ['user', 'name'], key: 'name', oldValue: 'Bo' },
        { type: 'splice', path: ['rows'], index: 0, removed: ['a'], added: [row] },
        { type: 'move', path: ['rows'], from: 0, to: 1 },
      ],
    ]);
    expect(batches[0][2].added[0]).to.equal(row);
  });

  it('reach into Maps, Sets and class instances', async () => {
    class Counter {
      n = 0;
      step = () => this.n++;
    }
    const counter = new Counter();
    const state = observable({ map: new Map([['k', counter]]), set: new Set() });
    const taken = record(state);
    counter.step();
    state.set.add('a');
    state.map.clear();
    counter.step();
    expect(await taken()).to.deep.equal(['set map.k.n', 'set set.a', 'delete map.k']);
  });

  it('give the index that an item has at the time', async () => {
    const rows = observable([{ n: 0 }]);
    const taken = record(rows);
    const [row] = rows;
    row.n++;
    rows.unshift({});
    row.n++;
    expect(await taken()).to.deep.equal(['set 0.n', 'splice ', 'set 1.n']);
  });

  it('list every place of an object that is held more than once', async () => {
    const item = observable({ n: 0 });
    const state = observable({ rows: [item, item], first: item, current: item });
    const taken = record(state);
    item.n++;
    state.rows.unshift(item);
    state.current = null;
    item.n++;
    expect((await taken()).filter((line) => line.endsWith('.n'))).to.deep.equal([
      'set current.n first.n rows.0.n rows.1.n',
      'set first.n rows.0.n rows.1.n rows.2.n',
    ]);
  });

  it('end for a removed branch, and resume with all that it gained meanwhile', async () => {
    const shared = {};
    const state = observable({ branch: { twig: { shared } } });
    const taken = record(state);
    const { branch } = state;
    state.branch = null;
    state.shared = shared;
    branch.twig.leaf = { n: 0 };
    state.branch = branch;
    branch.twig.leaf.n++;
    expect(await taken()).to.deep.equal(['set branch', 'set shared', 'set branch', 'set branch.twig.leaf.n']);
  });

  it('find their way through cycles', async () => {
    const state = observable({ parent: { children: [] } });
    const taken = record(state);
    const { parent } = state;
    parent.children.push({ parent, root: state });
    parent.children[0].n = parent.n = 1;
    delete state.parent;
    parent.n++;
    const expected = ['splice parent.children', 'set parent.n', 'set parent.children.0.n', 'delete parent'];
    expect(await taken()).to.deep.equal(expected);
  });

  it('leave out getters and marked objects', async () => {
    const inner = {};
    const state = observable({
      rows: [{}],
      chart: markRaw({ inner }),
      get all() {
        return this.rows;
      },
    });
    const taken = record(state);
    state.rows[0].n = observable(inner).n = 1;
    expect(await taken()).to.deep.equal(['set rows.0.n']);
  });

  it('take in what was put there behind the back of the store, once it is announced', async () => {
    const state = observable({ rows: [{}], user: {} });
    const taken = record(state);
    const { user: old } = state;
    raw(state.rows).unshift({});
    raw(state).user = {};
    notify(state.rows);
    notify(state, 'user');
    state.rows[0].n = state.user.n = old.n = 1;
    expect(await taken()).to.deep.equal(['set rows', 'set user', 'set user.n', 'set rows.0.n']);
  });

  it('are not delivered after a stop', async () => {
    const state = observable({});
    const taken = record(state);
    state.n = 1;
    stop();
    expect(await taken()).to.deep.equal([]);
  });
});

const childOf = (holder, key) => (holder instanceof Map ? holder.get(key) : holder[key]);
const childrenOf = (holder) => (holder instanceof Map ? [...holder.values()] : Object.values(holder));
const objectsIn = (value) => (typeof value === 'object' ? [value, ...childrenOf(value).flatMap(objectsIn)] : []);

/** A copy in which no object is held twice, as after a trip through JSON. */
function treeOf(value) {
  if (typeof value !== 'object') return value;
  if (Array.isArray(value)) return value.map(treeOf);
  if (value instanceof Map) return new Map([...value].map(([key, child]) => [key, treeOf(child)]));
  return Object.fromEntries(Object.entries(value).map(([key, child]) => [key, treeOf(child)]));
}

function replay(root, changes) {
  // A record's values are live, so a copy of one already has the batch's later changes.
  const finished = new Set();
  const copy = (value) => {
    const tree = treeOf(value);
    if (typeof tree === 'object') finished.add(tree);
    return tree;
  };
  for (const change of changes) {
    for (const path of change.paths) {
      const way = 'key' in change ? path.slice(0, -1) : path;
      const holder = way.reduce((at, key) => (finished.has(at) ? at : childOf(at, key)), root);
      if (finished.has(holder)) continue;
      if (change.type === 'splice') holder.splice(change.index, change.removed.length, ...change.added.map(copy));
      else if (change.type === 'move') holder.splice(change.to, 0, ...holder.splice(change.from, 1));
      else if (holder instanceof Map) holder[change.type](change.key, copy(change.value));
      else if (change.type === 'set') holder[change.key] = copy(change.value);
      else delete holder[change.key];
    }
  }
}

function edit(holder, value, kind, at) {
  const key = 'abc'[at % 3];
  if (holder instanceof Map) return kind ? holder.set(key, value) : holder.delete(key);
  if (!Array.isArray(holder)) return kind ? (holder[key] = value) : delete holder[key];
  if (!holder.length) return holder.push(value);
  const index = at % holder.length;
  return [
    () => holder.splice(index, 1),
    () => holder.splice(index, 0, value),
    () => (holder[index] = value),
    () => move(holder, index, 0),
    () => holder.reverse(),
    () => holder.push(value),
  ][kind]();
}

describe('change records of random edits', () => {
  it('turn a copy into the model, with objects shared, removed and brought back', async () => {
    const step = fc.tuple(fc.nat(), fc.nat(), fc.nat(5), fc.nat(), fc.nat(5), fc.boolean());
    const property = fc.asyncProperty(fc.array(step, { maxLength: 50, size: 'max' }), async (steps) => {
      const model = observable({ a: [{}, {}], b: new Map(), c: {} });
      const copy = snapshot(model);
      const everSeen = new Set();
      stop = onChange(model, (changes) => replay(copy, changes));
      for (const [where, which, kind, at, shape, ends] of steps) {
        const tree = objectsIn(model);
        // Beyond this, a record might not list every path.
        if (tree.length > 30) break;
        for (const object of tree) everSeen.add(object);
        const pool = [...everSeen];
        const [holder, known] = [pool[where % pool.length], pool[which % pool.length]];
        const reusable = objectsIn(known).length < 5 && !objectsIn(known).includes(holder) ? known : which;
        edit(holder, [which, { a: {} }, [{}], new Map(), reusable, reusable][shape], kind, at);
        if (!ends) continue;
        await settled();
        expect(copy).to.deep.equal(treeOf(model));
      }
      await settled();
      stop();
      expect(copy).to.deep.equal(treeOf(model));
    });
    await fc.assert(property, { seed: 11, numRuns: 400 });
  });
});
