import { expect } from '@open-wc/testing';
import {
  command,
  draft,
  move,
  notify,
  observable,
  persist,
  raw,
  settled,
  snapshot,
  undoable,
  validate,
} from 'bindwell';
import { collectDiagnostics, putsOf, rejection, useStorage } from './support.js';

const keys = { dogs: 'id' };
const dogs = (...ids) => ids.map((id) => ({ id, name: `Dog ${id}` }));
const ids = (model) => model.dogs.map((dog) => dog.id);

describe('persist', () => {
  const storage = useStorage();
  const diagnostics = collectDiagnostics();

  it('restores Dates, Maps, Sets, Blobs and odd names', async () => {
    const model = observable({});
    const saved = await storage.open(model);
    const data = {
      born: new Date(2020, 1, 3),
      scores: new Map([
        ['b', { n: 1 }],
        [2, [3]],
      ]),
      tags: new Set(['z', 'a']),
      odd: { $link: 1, $$: NaN, big: 10n, none: undefined },
      $set: null,
      bytes: new Uint8Array([1, 2]),
    };
    Object.assign(model, structuredClone(data), { photo: new File(['woof'], 'rex.txt', { type: 'text/plain' }) });
    expect(saved.status).to.equal('saving');
    await saved.flush();
    expect([saved.status, saved.error]).to.deep.equal(['saved', null]);
    const { photo, ...rest } = await storage.reload({});
    expect(rest).to.deep.equal(data);
    expect([...rest.tags, ...rest.scores.keys()]).to.deep.equal(['z', 'a', 'b', 2]);
    expect([photo.name, await photo.text()]).to.deep.equal(['rex.txt', 'woof']);
  });

  it('keeps the order of keyed records, with one write for a move or an insertion', async () => {
    const model = observable({ dogs: dogs(5, 3, 9, 1) });
    const saved = await storage.open(model, { keys });
    for (const edit of [
      () => move(model.dogs, 3, 1),
      () => model.dogs.unshift(...dogs(7)),
      () => model.dogs.splice(2, 0, ...dogs(2)),
    ]) {
      expect((await putsOf(() => (edit(), saved.flush()))).rows).to.have.length(1);
    }
    expect(ids(await storage.reload({ dogs: [] }, { keys }))).to.deep.equal([7, 5, 2, 1, 3, 9]);
  });

  it('keeps the order through many insertions at one place', async () => {
    const model = observable({ dogs: dogs(1, 2, 3) });
    const saved = await storage.open(model, { keys });
    for (let id = 10; id < 70; id++) {
      model.dogs.splice(2, 0, ...dogs(id));
      await saved.flush();
    }
    expect(ids(await storage.reload({ dogs: [] }, { keys }))).to.deep.equal(ids(model));
  });

  it('writes a batch in one transaction, and only the rows that changed', async () => {
    const model = observable({ dogs: dogs(1, 2, 3), count: 0, photo: new Blob(['x']) });
    const saved = await storage.open(model, { keys });
    const { rows, transactions } = await putsOf(() => {
      model.dogs[1].name = 'Rex';
      model.dogs = [...model.dogs, ...dogs(4)];
      model.count++;
      return saved.flush();
    });
    expect(rows.map((row) => row.key)).to.have.deep.members(['count', ['dogs', 2], ['dogs', 4]]);
    expect(transactions).to.equal(1);
  });

  it('writes nothing when it only restores', async () => {
    await storage.reload({ dogs: dogs(1, 2), photo: new Blob(['x']) }, { keys });
    expect((await putsOf(() => storage.reload({ dogs: dogs(3), photo: null }, { keys }))).rows).to.deep.equal([]);
  });

  it('keeps the initial value of a new field, and does not bring back deleted initial records', async () => {
    const model = observable({ dogs: dogs(1, 2) });
    const saved = await storage.open(model, { keys });
    model.dogs.length = 0;
    await saved.stop();
    const next = await storage.reload(
      { dogs: dogs(1, 2), cats: dogs(8), theme: 'dark' },
      { keys: { ...keys, cats: 'id' } },
    );
    expect(next).to.deep.equal({ dogs: [], cats: dogs(8), theme: 'dark' });
  });

  for (const [kind, options] of [
    ['keyed', { keys }],
    ['unkeyed', {}],
  ]) {
    it(`restores a selected record of a ${kind} array as that very record`, async () => {
      const model = observable({ current: null, picked: new Set(), dogs: dogs(1, 2, 3) });
      const saved = await storage.open(model, options);
      model.current = model.dogs[1];
      model.picked.add(model.dogs[2]);
      await saved.flush();
      expect((await putsOf(() => ((model.current.name = 'Rex'), saved.flush()))).rows).to.have.length(1);
      const next = await storage.reload({ current: null, picked: new Set(), dogs: [] }, options);
      expect(next.current).to.equal(next.dogs[1]).and.include({ name: 'Rex' });
      expect([...next.picked][0]).to.equal(next.dogs[2]);

      model.dogs.splice(1, 1);
      await saved.flush();
      expect((await storage.reload({ current: null, dogs: [] }, options)).current).to.deep.equal({
        id: 2,
        name: 'Rex',
      });
    });

    it(`keeps what changes in a ${kind} array while it is being restored`, async () => {
      await storage.reload({ dogs: dogs(1, 2), view: { sort: 'name', zoom: 3 }, title: 'Stored' }, options);
      const model = observable({ dogs: [], view: { sort: 'id', zoom: 1 }, title: '' });
      const opening = storage.open(model, options);
      model.dogs.push(...dogs(3));
      model.view.zoom = 2;
      await (await opening).flush();
      const expected = { dogs: dogs(1, 2, 3), view: { sort: 'name', zoom: 2 }, title: 'Stored' };
      expect(snapshot(model)).to.deep.equal(expected);
      expect(await storage.reload({ dogs: [] }, options)).to.deep.equal(expected);
    });

    it(`revives the records of a ${kind} array, and the links between them`, async () => {
      class Dog {
        constructor(record) {
          Object.assign(this, record, { friends: [...record.friends] });
        }
        rename(name) {
          this.name = name;
        }
      }
      const [a, b] = dogs(1, 2);
      Object.assign(a, { friends: [b], best: b });
      Object.assign(b, { friends: [a], best: a });
      await storage.reload({ dogs: [a, b], current: b }, options);
      const model = { dogs: [], current: null };
      const saved = await storage.open(model, { ...options, revive: { dogs: (record) => new Dog(record) } });
      expect(model.dogs[0]).to.be.instanceOf(Dog);
      for (const dog of [model.current, model.dogs[0].best, model.dogs[0].friends[0]])
        expect(dog).to.equal(model.dogs[1]);
      model.current.rename('Rex');
      await saved.flush();
      expect((await storage.reload({ dogs: [] }, options)).dogs[1].name).to.equal('Rex');
    });
  }

  it('restores cycles, and a node selected deep in a tree', async () => {
    const model = { current: null, tree: { children: [] } };
    model.current = { parent: model.tree, model };
    model.tree.children.push({ parent: model.tree }, model.current);
    await storage.reload(model);
    const next = await storage.reload({});
    expect(next.current).to.equal(next.tree.children[1]);
    expect(next.current.parent).to.equal(next.tree);
    expect(next.current.model).to.equal(next);
  });

  it('restores into a view model, and stores only its data', async () => {
    class Settings {
      zoom = 1;
    }
    class Shop {
      filter = '';
      settings = new Settings();
      zoomIn = command(() => this.settings.zoom++);
      editing = draft({ a: 1 });
      validation = validate(this, () => ({}));
      history = undoable(this);
    }
    const shop = new Shop();
    const saved = await storage.open(shop, { omit: ['filter'] });
    shop.zoomIn();
    shop.filter = 'x';
    await saved.flush();
    expect((await storage.dump()).fields).to.deep.equal([{ key: 'settings', value: { zoom: 2 } }]);
    const next = await storage.reload(new Shop());
    expect(next.settings).to.be.instanceOf(Settings).and.include({ zoom: 2 });
    for (const { validation } of [shop, next]) validation.stop();
  });

  it('leaves out getters, and saves what notify announces', async () => {
    const make = () =>
      observable({
        day: new Date(0),
        bytes: new Uint8Array(1),
        get year() {
          return this.day.getUTCFullYear();
        },
      });
    const model = make();
    const saved = await storage.open(model);
    model.day.setUTCFullYear(2000);
    model.bytes[0] = 7;
    notify(model, 'day');
    notify(model, 'bytes');
    await saved.flush();
    const next = await storage.reload(make());
    expect([next.year, next.bytes[0], (await storage.dump()).fields.length]).to.deep.equal([2000, 7, 2]);
  });

  it('reports missing and duplicate keys, and drops no record', async () => {
    const twice = { id: 2, name: 'Twice' };
    const all = [{ id: 1, name: 'A' }, { id: 1, name: 'B' }, { name: 'C' }, null, twice, twice];
    await storage.reload({ dogs: all, cats: [{ name: 'D' }] }, { keys: { dogs: 'id', cats: 'id' } });
    await settled();
    expect(diagnostics.map(({ code }) => code)).to.deep.equal(['duplicate-key', 'missing-key']);
    const model = observable({ dogs: [] });
    const saved = await storage.open(model, { keys });
    expect(snapshot(model.dogs)).to.deep.equal(all);

    model.dogs.length = 3;
    model.dogs[1].id = 5;
    model.dogs[2].id = 6;
    await saved.flush();
    expect((await storage.dump()).records.map((row) => row.key)).to.deep.equal([
      ['dogs', 1],
      ['dogs', 5],
      ['dogs', 6],
    ]);
  });

  it('saves what is pending when it is stopped, and nothing later', async () => {
    const model = observable({ n: 0 });
    const saved = await storage.open(model);
    model.n = 1;
    await saved.stop();
    model.n = 2;
    await saved.flush();
    expect(saved.status).to.equal('stopped');
    expect(raw(await storage.reload({}))).to.deep.equal({ n: 1 });
  });

  it('says what is wrong with its arguments', async () => {
    expect((await rejection(persist([], { name: 'a' }))).message).to.match(/needs an object/);
    expect((await rejection(persist({}, {}))).message).to.match(/needs a name/);
    expect((await rejection(persist({}, { name: 'a', keys }))).message).to.match(/"dogs" in keys/);
  });
});
