import { expect } from '@open-wc/testing';
import { observable, settled, snapshot } from 'bindwell';
import { collectDiagnostics, eventually, rejection, replacing, request, useStorage } from './support.js';

const keys = { dogs: 'id' };
const thrower = (name) => () => {
  throw new DOMException('Refused', name);
};

describe('persist, when something goes wrong', () => {
  const storage = useStorage();
  const diagnostics = collectDiagnostics();

  it('shows a full quota, stores none of the batch, and saves by itself once there is room', async () => {
    const model = observable({ n: 0, dogs: [] });
    const saved = await storage.open(model, { keys });
    const putFieldsOnly = (put, row) => (row.key === 'n' ? put() : thrower('QuotaExceededError')());
    await replacing(IDBObjectStore.prototype, 'put', putFieldsOnly, async () => {
      model.n = 1;
      model.dogs.push({ id: 1 });
      expect(await rejection(saved.flush())).to.include({ name: 'PersistError', code: 'quota' });
      expect([saved.status, saved.error.code]).to.deep.equal(['error', 'quota']);
      expect((await storage.dump()).fields).to.deep.include({ key: 'n', value: 0 });
    });
    await eventually(() => saved.status === 'saved');
    expect(saved.error).to.equal(null);
    expect(diagnostics.map(({ code }) => code)).to.deep.equal(['persist-quota']);
    expect(await storage.reload({ dogs: [] }, { keys })).to.deep.equal({ n: 1, dogs: [{ id: 1 }] });
  });

  it('goes on from memory without storage, and merges when it is back', async () => {
    await storage.reload({ dogs: [{ id: 1 }] }, { keys });
    const model = observable({ dogs: [] });
    const saved = await replacing(IDBFactory.prototype, 'open', thrower('SecurityError'), () =>
      storage.open(model, { keys }),
    );
    expect([saved.status, saved.error.code]).to.deep.equal(['error', 'unavailable']);
    model.dogs.push({ id: 2 });
    await eventually(() => saved.status === 'saved');
    expect(await storage.reload({ dogs: [] }, { keys })).to.deep.equal({ dogs: [{ id: 1 }, { id: 2 }] });
  });

  it('shows a blocked upgrade, and saves once the way is clear', async () => {
    await storage.reload({ a: 1, b: 1 });
    const stubborn = await request(storage.connect());
    const upgrade = storage.connect(2);
    upgrade.onupgradeneeded = () => upgrade.transaction.abort();
    upgrade.onerror = (event) => event.preventDefault();
    const model = observable({ a: 0, b: 0 });
    const saved = await storage.open(model);
    expect([saved.status, saved.error.code]).to.deep.equal(['error', 'blocked']);
    model.b = 2;
    expect(await rejection(saved.flush())).to.include({ code: 'blocked' });
    stubborn.close();
    await eventually(() => saved.status === 'saved');
    expect(await storage.reload({})).to.deep.equal({ a: 1, b: 2 });
  });

  it('lets the database be deleted, and writes everything with the next change', async () => {
    const model = observable({ n: 0, dogs: [{ id: 1 }] });
    const saved = await storage.open(model, { keys });
    await request(indexedDB.deleteDatabase(`bindwell:${storage.name}`));
    model.n++;
    await saved.flush();
    expect(await storage.reload({ dogs: [] }, { keys })).to.deep.equal({ n: 1, dogs: [{ id: 1 }] });
  });

  it('names a value that cannot be stored, and saves when it is gone', async () => {
    const model = observable({ n: 0, home: null });
    const saved = await storage.open(model);
    Object.assign(model, { n: 1, home: new URL(location.href) });
    expect((await rejection(saved.flush())).message).to.match(/"home" holds a value/);
    model.home = '/';
    await saved.flush();
    expect(await storage.reload({})).to.deep.equal({ n: 1, home: '/' });
  });

  it('migrates once, also asynchronously and with two tabs at it', async () => {
    await storage.reload({ pets: [{ tag: 'a', age: 1 }], photo: new Blob(['x']) }, { keys: { pets: 'tag' } });
    const migrate = async ({ pets, photo }, from) => {
      await new Promise((resolve) => setTimeout(resolve));
      return { from, photo, dogs: pets.map(({ tag, age }) => ({ id: tag, age: age + 1 })) };
    };
    const both = await Promise.all([1, 2].map(() => storage.reload({ dogs: [] }, { version: 3, keys, migrate })));
    for (const { photo, ...rest } of both) {
      expect(rest).to.deep.equal({ from: 1, dogs: [{ id: 'a', age: 2 }] });
      expect(await photo.text()).to.equal('x');
    }
    expect((await storage.dump()).records).to.have.length(1);
  });

  it('keeps the data when an array gains or loses its key', async () => {
    const data = { dogs: [{ id: 2 }, { id: 1 }] };
    await storage.reload(structuredClone(data));
    expect(await storage.reload({ dogs: [] }, { keys })).to.deep.equal(data);
    expect(await storage.reload({ dogs: [] })).to.deep.equal(data);
  });

  const fail = (data) => {
    delete data.dogs;
    throw new Error('No such luck');
  };
  const refusals = {
    'migrate throws': [{ version: 3, migrate: fail }, 'migrate'],
    'revive throws': [{ version: 2, revive: fail }, 'revive'],
    'the data is from a newer version': [{ version: 1 }, 'newer'],
  };
  for (const [fault, [options, code]] of Object.entries(refusals)) {
    it(`leaves what is stored untouched when ${fault}`, async () => {
      await storage.reload({ dogs: [{ id: 1 }] }, { keys, version: 2 });
      const before = await storage.dump();
      const model = observable({ dogs: [] });
      const saved = await storage.open(model, { keys, ...options });
      model.dogs.push({ id: 2 });
      await settled();
      expect(await rejection(saved.flush())).to.include({ code });
      expect([saved.status, snapshot(model)]).to.deep.equal(['error', { dogs: [{ id: 2 }] }]);
      expect(await storage.dump()).to.deep.equal(before);
    });
  }

  it('stops an old tab when a newer one migrates', async () => {
    const old = observable({ n: 1 });
    const saved = await storage.open(old);
    await storage.reload({}, { version: 2, migrate: (data) => void (data.n *= 10) });
    await eventually(() => saved.error?.code === 'newer');
    old.n = 5;
    await rejection(saved.flush());
    expect(await storage.reload({}, { version: 2 })).to.deep.equal({ n: 10 });
  });

  it('does not touch a newer storage format', async () => {
    (await request(storage.connect(2))).close();
    expect((await storage.open({ n: 1 })).error.code).to.equal('newer');
  });
});
