import { expect } from '@open-wc/testing';
import 'bindwell/elements/gallery';
import { cleanup, mount } from 'bindwell/testing';
import { numbered, record, rowsOf, until, viewportOf } from '../../contracts/item-helpers.js';
import { itemsContract } from '../../contracts/items.js';
import { click, dblclick, drag, press, supports, touchDrag } from '../../support/input.js';

itemsContract('bw-gallery');

const address = (name) => `/demo/pictures/${name}.svg`;
const photos = () => ['dunes', 'harbour', 'peaks'].map((name) => ({ name, url: address(name) }));

async function mountGallery(attributes = '', context = {}) {
  const page = await mount(
    `<bw-gallery aria-label="Photos" style="width: 400px" bw-items="items" item-key="name" item-src="url" bw-value="value" ${attributes}></bw-gallery>`,
    { items: photos(), value: null, ...context },
  );
  const gallery = page.find('bw-gallery');
  const part = (name) => gallery.shadowRoot.querySelector(`[part~=${name}]`);
  return { page, gallery, part, previewed: () => part('preview').firstChild.alt, model: page.context };
}

describe('bw-gallery', () => {
  afterEach(cleanup);

  it('previews the first picture until one is selected, and follows its collection', async () => {
    const { page, gallery, part, previewed, model } = await mountGallery();
    const image = part('preview').firstChild;
    await until(() => image.naturalWidth);
    expect([previewed(), model.value]).to.eql(['dunes', null]);
    await expect(gallery).to.be.accessible();
    model.items.push({ name: 'more', url: address('dunes') });
    await page.settled();
    expect([part('preview').firstChild === image, part('caption').lastElementChild.textContent]).to.eql([
      true,
      '1 / 4',
    ]);
    await click(rowsOf(gallery)[1]);
    model.items[1].url = address('peaks');
    await page.settled();
    expect([previewed(), part('preview').firstChild.getAttribute('src')]).to.eql(['harbour', address('peaks')]);
    model.items = [];
    await page.settled();
    expect(part('stage').getClientRects()).to.have.length(0);
    await expect(gallery).to.be.accessible();
  });

  it('takes plain addresses, and smaller pictures for the strip', async () => {
    const page = await mount(`<bw-gallery aria-label="Photos" items='["${address('dunes')}"]'></bw-gallery>`);
    const gallery = page.find('bw-gallery');
    gallery.itemThumbnail = () => address('peaks');
    await page.settled();
    const sources = [gallery, gallery.shadowRoot].map((root) => root.querySelector('img').getAttribute('src'));
    expect(sources).to.eql([address('peaks'), address('dunes')]);
  });

  for (const [dir, on, back, dx] of [
    ['ltr', 'ArrowRight', 'ArrowLeft', -90],
    ['rtl', 'ArrowLeft', 'ArrowRight', 90],
  ]) {
    it(`moves with the keys, ${dir}`, async () => {
      const { gallery, previewed } = await mountGallery(`dir="${dir}"`);
      const seen = [];
      gallery.focus();
      for (const key of [on, 'End', back, 'Home', 'p']) seen.push((await press(key), previewed()));
      expect(seen).to.eql(['harbour', 'peaks', 'harbour', 'dunes', 'peaks']);
    });

    it(`moves with a sideways swipe, and stops at the ends, ${dir}`, async () => {
      const { part, model } = await mountGallery(`dir="${dir}"`, { value: 'harbour' });
      const seen = [];
      for (const by of [
        { dx: dx / 9, dy: 0 },
        { dx, dy: 100 },
        { dx, dy: 0 },
        { dx, dy: 0 },
        { dx: -dx, dy: 0 },
      ]) {
        seen.push((await drag(part('stage'), by), model.value));
      }
      expect(seen).to.eql(['harbour', 'harbour', 'peaks', 'peaks', 'harbour']);
    });
  }

  if (supports.touch) {
    it('moves with a finger', async () => {
      const { part, model } = await mountGallery();
      await touchDrag(part('stage'), { dx: -120, dy: 0 });
      await until(() => model.value);
      expect(model.value).to.equal('harbour');
    });
  }

  it('has a button for each way there is to go, and activates on a double click of the preview', async () => {
    const { gallery, part, model } = await mountGallery();
    const activations = record(gallery, 'item-activate');
    expect(part('previous').hidden).to.equal(true);
    await click(part('next'));
    await press('ArrowRight');
    expect([model.value, part('next').hidden]).to.eql(['peaks', true]);
    await click(part('previous'));
    await dblclick(part('stage'));
    expect(activations.map(({ item }) => item.name)).to.eql(['harbour']);
  });

  it('loads pictures only near the view, and scrolls to the selected one', async () => {
    const items = numbered(190).map(({ id }) => ({ name: `${id}`, url: `${address('dunes')}?${id}` }));
    const { gallery, model } = await mountGallery('', { items });
    const isLoaded = (index) => rowsOf(gallery)[index].querySelector('img').naturalWidth > 0;
    await until(() => isLoaded(0));
    expect(isLoaded(189)).to.equal(false);
    model.value = '189';
    await until(() => isLoaded(189));
    expect(viewportOf(gallery).scrollLeft).to.be.above(10_000);
  });

  it('says which picture is broken, and recovers with a new address', async () => {
    const items = [
      { name: 'gone', url: address('missing') },
      { name: 'none' },
      { name: 'text', url: new Blob(['text']) },
    ];
    const { gallery, part, model } = await mountGallery('', { items });
    await until(() => gallery.querySelectorAll('[data-bw-broken]').length === 3 && part('preview').textContent);
    expect([rowsOf(gallery)[0].textContent, part('preview').textContent]).to.eql([
      'Cannot show gone',
      'Cannot show gone',
    ]);
    await expect(gallery).to.be.accessible();
    model.items[0].url = address('dunes');
    await until(() => part('preview').firstChild.naturalWidth);
  });

  it('draws a file, small in the strip', async () => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 800, height: 400 });
    canvas.getContext('2d').fillRect(0, 0, 800, 400);
    const url = await new Promise((resolve) => canvas.toBlob(resolve));
    const { gallery, part } = await mountGallery('', { items: [{ name: 'photo', url }] });
    const [thumbnail, preview] = [gallery.querySelector('canvas'), part('preview').firstChild];
    expect([thumbnail.width, thumbnail.height, preview.width]).to.eql([320, 160, 800]);
    expect([...preview.getContext('2d').getImageData(9, 9, 1, 1).data]).to.eql([0, 0, 0, 255]);
    await expect(gallery).to.be.accessible();
  });
});
