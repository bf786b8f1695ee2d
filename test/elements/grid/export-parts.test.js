// A grid's file under the loader, while the code for its rows is still on its way.
import { expect } from '@open-wc/testing';
import { frames } from '../../contracts/item-helpers.js';
import { buildFirst, newKit, until } from '../../loader/kit.js';
import { useDiagnostics } from '../../template/support.js';

const children = [
  { name: 'Rex', born: '29.09.2023' },
  { name: 'Ada', born: '01.02.2024' },
];
const DATA = JSON.stringify({ dogs: [{ name: 'Luna', children }], isShown: false });

describe('toFile() of <bw-grid> under the loader', () => {
  useDiagnostics();
  buildFirst();

  it('waits for the code of tree rows, order and dates', async () => {
    const kit = await newKit();
    await kit.hold(/outline|rules-view|dates/);
    const page = await kit.open(`<bw-scope data='${DATA}'><template bw-if="isShown">
      <bw-grid aria-label="Dogs" lang="en" bw-items="dogs" item-children="children" sort="name">
        <bw-column path="name"></bw-column><bw-column path="born" type="date"></bw-column>
      </bw-grid></template></bw-scope>`);
    // The grid comes late, since Firefox holds the `load` event until an earlier `import()` ends.
    page.find('bw-scope').context.isShown = true;
    await until(() => page.find('bw-grid')?.toFile);
    const file = page.find('bw-grid').toFile();
    await frames(3);
    await kit.restore();
    expect(await (await file).text()).to.equal('Name,Born\r\nLuna,\r\nAda,2024-02-01\r\nRex,2023-09-29\r\n');
  });
});
