// This sample is what users have on their disks. Never change it: a new format gets a new sample beside it.
import { expect } from '@open-wc/testing';
import { observable, settled, snapshot } from 'bindwell';
import { DateTime } from 'luxon';
import { Temporal } from 'temporal-polyfill';
import { engine } from '../support/input.js';
import { writtenByFirstRelease } from './format-one-sample.js';
import { collectDiagnostics, request, useStorage } from './support.js';

const formatOne = () => ({
  meta: [{ key: 'meta', format: 1, version: 3, keys: { dogs: 'id' } }],
  fields: [
    { key: '$price', value: { $$link: 'text' } },
    { key: 'colour', value: { $link: ['colours', 1] } },
    { key: 'colours', value: [{ name: 'black' }, { name: 'tan' }] },
    { key: 'current', value: { $record: ['dogs', 'rex'] } },
    { key: 'dogs', value: { $records: 'id' } },
    {
      key: 'scores',
      value: {
        $map: [
          ['a', 1],
          [2, { $set: ['x', 'y'] }],
        ],
      },
    },
  ],
  records: [
    { key: ['dogs', 7], order: 1, value: { id: 7, born: new Date('2020-02-03T00:00:00Z'), owner: { $record: [] } } },
    { key: ['dogs', 'rex'], order: 0, value: { id: 'rex', self: { $link: [] } } },
  ],
});

async function plantIn(storage, stores) {
  const opening = storage.connect(1);
  opening.onupgradeneeded = () => {
    for (const [name, rows] of Object.entries(stores)) {
      const store = opening.result.createObjectStore(name, { keyPath: 'key' });
      for (const row of rows) store.put(row);
    }
  };
  (await request(opening)).close();
}

describe('storage format 1', () => {
  const storage = useStorage();
  const options = { version: 3, keys: { dogs: 'id' } };

  const plant = (stores) => plantIn(storage, stores);

  function sampleModel() {
    const model = { $price: { $link: 'text' }, colours: [{ name: 'black' }, { name: 'tan' }] };
    const rex = { id: 'rex' };
    return Object.assign(model, {
      colour: model.colours[1],
      current: Object.assign(rex, { self: rex }),
      dogs: [rex, { id: 7, born: new Date('2020-02-03T00:00:00Z'), owner: model }],
      scores: new Map([
        ['a', 1],
        [2, new Set(['x', 'y'])],
      ]),
    });
  }

  it('is read', async () => {
    await plant(formatOne());
    const model = await storage.reload({ dogs: [] }, options);
    expect(snapshot(model)).to.deep.equal(sampleModel());
    expect(model.colour).to.equal(model.colours[1]);
    expect(model.current).to.equal(model.dogs[0]).and.equal(model.current.self);
    expect(model.dogs[1].owner).to.equal(model);
  });

  it('is read with Blobs, tied positions, and records whose key is missing or taken', async () => {
    // WebKit runs as a private window here, which takes no Blob.
    const bytes = new TextEncoder().encode('woof').buffer;
    document.addEventListener('bw-error', (event) => event.preventDefault(), { once: true });
    await plant({
      meta: formatOne().meta,
      fields: [
        { key: 'dogs', value: { $records: 'id' } },
        {
          key: 'photo',
          value: { $opaque: bytes, id: 'k3j', blob: { type: 'text/plain', name: 'a.txt', lastModified: 5 } },
        },
        { key: 'scan', value: { $opaque: engine === 'webkit' ? bytes : new Blob([bytes]), id: 'm4' } },
      ],
      records: [
        { key: ['dogs', 1], order: 0.5, value: { id: 1, name: 'B' } },
        { key: ['dogs', 2], order: 0.5, value: { id: 2, name: 'C' } },
        { key: ['dogs', 1, 'x9'], order: 4, value: { id: 1, name: 'D' } },
        { key: ['dogs', '', 'q2'], order: -1, value: { name: 'A' } },
      ],
    });
    const model = await storage.reload({ dogs: [] }, options);
    expect([model.dogs.map((dog) => dog.name).join(''), await model.photo.text()]).to.deep.equal(['ABCD', 'woof']);
    expect(model.photo).to.include({ type: 'text/plain', name: 'a.txt', lastModified: 5 });
    expect(await new Blob([model.scan]).text()).to.equal('woof');
  });

  it('is what is written', async () => {
    await storage.reload(sampleModel(), options);
    expect(await storage.dump()).to.deep.equal(formatOne());
  });
});

const formatTwo = () => ({
  meta: [{ key: 'meta', format: 2, version: Infinity, dataVersion: 3, keys: {} }],
  fields: [
    { key: 0, value: { p1: { end: true } } },
    { key: 'day', value: { $value: 'Temporal.PlainDate', plain: '2024-03-10' } },
    { key: 'deep', value: { a: { b: { c: { d: { $link: ['$parts', 'p1'] } } } } } },
    { key: 'order', value: { n: 1, price: { $value: 'money', plain: '1.50 EUR' } } },
    { key: 'todos', value: [{ text: 'Milk', $tag: '+k3j' }] },
  ],
  records: [],
});

describe('storage format 2', () => {
  const storage = useStorage();
  const diagnostics = collectDiagnostics();

  it('is read, and a value of a type that the page lacks outlives edits and migrations', async () => {
    await plantIn(storage, formatTwo());
    const model = observable({ day: Temporal.PlainDate.from('2000-01-01') });
    const saved = await storage.open(model, { version: 4 });
    expect([model.day.month, model.deep.a.b.c.d.end]).to.deep.equal([3, true]);
    expect(snapshot(model.todos)).to.deep.equal([{ text: 'Milk' }]);
    model.order.n = 2;
    await saved.flush();
    await settled();
    const expected = formatTwo();
    expected.meta[0].dataVersion = 4;
    expected.fields[3].value.n = 2;
    expect(await storage.dump()).to.deep.equal(expected);
    expect(diagnostics.map(({ message }) => message).join()).to.match(/"money".*defineValueType/);
  });

  it('follows from what the first release wrote, with nothing lost', async () => {
    await plantIn(storage, writtenByFirstRelease);
    const options = { keys: { notes: 'id' } };
    const today = DateTime.fromISO('2000-01-01', { zone: 'Europe/Paris' });
    for (const done of [false, true]) {
      const model = observable({ from: today, to: today, notes: [] });
      const saved = await storage.open(model, options);
      expect([model.from.toISO(), model.to.toISO()]).to.deep.equal([
        '2024-03-01T00:00:00.000+09:00',
        '2024-03-09T00:00:00.000+09:00',
      ]);
      expect(snapshot(model.todos)).to.deep.equal([{ text: 'Milk', done }]);
      expect(snapshot(model.notes)).to.deep.equal([writtenByFirstRelease.records[0].value]);
      model.todos[0].done = true;
      await saved.stop();
      expect((await storage.dump()).meta).to.deep.equal([{ ...formatTwo().meta[0], dataVersion: 1, ...options }]);
    }
  });

  it('does not touch a later format', async () => {
    const later = { ...formatTwo(), meta: [{ ...formatTwo().meta[0], format: 3 }] };
    await plantIn(storage, later);
    expect((await storage.open({ n: 1 }, { version: 3 })).error.code).to.equal('newer');
    expect(await storage.dump()).to.deep.equal(later);
  });
});
