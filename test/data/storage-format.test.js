// This sample is what users have on their disks. Never change it: a new format gets a new sample beside it.
import { expect } from '@open-wc/testing';
import { snapshot } from 'bindwell';
import { engine } from '../support/input.js';
import { request, useStorage } from './support.js';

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

describe('storage format 1', () => {
  const storage = useStorage();
  const options = { version: 3, keys: { dogs: 'id' } };

  async function plant(stores) {
    const opening = storage.connect(1);
    opening.onupgradeneeded = () => {
      for (const [name, rows] of Object.entries(stores)) {
        const store = opening.result.createObjectStore(name, { keyPath: 'key' });
        for (const row of rows) store.put(row);
      }
    };
    (await request(opening)).close();
  }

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
