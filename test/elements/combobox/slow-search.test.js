import { expect } from '@open-wc/testing';
import { draft, paged } from 'bindwell';
import 'bindwell/elements/combobox';
import { cleanup, mount } from 'bindwell/testing';
import { frames, textsOf, until } from '../../contracts/item-helpers.js';
import { click, press, type } from '../../support/input.js';

const cities = () => ['Oslofjord', 'Oslo', 'Lima'].map((name) => ({ id: name.toLowerCase(), name }));

/** A server that answers only when it is told to. */
function slowServer() {
  const requests = [];
  async function take(text) {
    const isIt = (request) => request.text === text && !request.signal?.aborted;
    await until(() => requests.some(isIt), `no request for ${text}`);
    return requests.splice(requests.findIndex(isIt), 1)[0];
  }
  return {
    search: (text, signal) => new Promise((resolve, reject) => requests.push({ text, signal, resolve, reject })),
    async answer(text, justBefore) {
      const request = await take(text);
      justBefore?.();
      request.resolve(cities().filter(({ name }) => name.includes(text)));
    },
    fail: async (text) => (await take(text)).reject(new Error('The server is down.')),
  };
}

async function setUp(kind, attributes = '', more = '') {
  const server = slowServer();
  const source = paged(async ({ filter = '', signal }) => {
    const items = await server.search(filter, signal);
    return { items, total: items.length };
  });
  const page = await mount(
    `<form>
      <bw-combobox aria-label="City" name="city" item-key="id" bw-items="items" bw-value="order.city" ${attributes}></bw-combobox>
      ${more}<button>Save</button>
    </form>`,
    { items: kind === 'paged' ? source : [], order: { city: null, other: null } },
  );
  const [box, form, model] = [page.find('bw-combobox'), page.find('form'), page.context];
  if (kind !== 'paged') {
    box.addEventListener('filter-change', ({ detail }) => {
      const reply = server.search(detail.text).then((items) => (model.items = items));
      if (kind === 'promised') detail.waitUntil(reply);
    });
  }
  const saved = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    saved.push([new FormData(form).get('city'), model.order.city]);
  });
  box.focus();
  const save = () => click(page.find('form > button'));
  return { page, box, form, model, server, saved, save, input: box.querySelector('input') };
}

describe('a combobox over a slow search', () => {
  afterEach(cleanup);

  it('saves nothing once the draft is cancelled under a submit that waits', async () => {
    const server = slowServer();
    const items = paged(async ({ filter = '', signal }) => {
      const found = await server.search(filter, signal);
      return { items: found, total: found.length };
    });
    const order = { city: null, note: '' };
    const [editing, saves] = [draft(order), []];
    const page = await mount(
      `<form bw-command="save"><input aria-label="Note" bw-value="editing.value.note">
        <bw-combobox aria-label="City" item-key="id" bw-items="items" bw-value="editing.value.city"></bw-combobox>
        <button type="submit">Save</button><button type="button" bw-command="editing.cancel">Cancel</button></form>`,
      { items, editing, save: () => saves.push(editing.commit()) },
    );
    page.find('input').focus();
    await type('Soon');
    await press('Tab');
    await type('Oslo');
    await press('Tab');
    for (const button of page.findAll('form > button')) await click(button);
    await until(() => page.find('input').value === '');
    await frames(5);
    expect([saves, order, page.find('bw-combobox input').value]).to.eql([[], { city: null, note: '' }, '']);
  });

  for (const kind of ['paged', 'promised', 'replaced']) {
    describe(`with ${kind} items`, () => {
      it('lets the reply settle a whole label after Tab, and makes a submit wait', async () => {
        const { box, input, server, saved, save } = await setUp(kind, 'required');
        await type('Oslo');
        await press('Tab');
        await save();
        expect([saved, input.value, box.open]).to.eql([[], 'Oslo', false]);
        await server.answer('Oslo');
        await until(() => saved.length);
        await frames();
        expect([saved, input.value]).to.eql([[['oslo', 'oslo']], 'Oslo']);
      });

      it('settles text that is still being typed when a script submits', async () => {
        const { form, server, saved } = await setUp(kind);
        await type('Lima');
        form.requestSubmit();
        await server.answer('Lima');
        await until(() => saved.length);
        expect(saved).to.eql([['lima', 'lima']]);
      });

      it('does not take the highlight among the options for an earlier key', async () => {
        const { page, box, model, server } = await setUp(kind);
        await type('O');
        if (kind === 'paged') await server.answer('O');
        else model.items = cities().slice(0, 1);
        await until(() => textsOf(box)[0] === 'Oslofjord');
        await type('slo');
        await press('Tab');
        await page.settled();
        expect(model.order.city).to.equal(null);
        await server.answer('Oslo');
        await until(() => model.order.city);
        expect(model.order.city).to.equal('oslo');
      });

      it('drops text that the reply does not hold', async () => {
        const { input, server, saved, save } = await setUp(kind);
        await type('Os');
        await save();
        await server.answer('Os');
        await until(() => saved.length);
        expect([saved, input.value]).to.eql([[[null, null]], '']);
      });

      it('never gives the text to the next record', async () => {
        const { input, model, server } = await setUp(kind);
        await type('Oslo');
        await press('Tab');
        await server.answer('Oslo', () => (model.order = { city: null }));
        await frames();
        expect(input.value).to.equal('');
        expect(model.order.city).to.equal(null);
      });
    });
  }

  for (const kind of ['paged', 'promised']) {
    it(`stops the submit and says why when ${kind} items fail, and asks again on Enter`, async () => {
      const { box, input, model, server, saved, save } = await setUp(kind);
      await type('Oslo');
      await save();
      await server.fail('Oslo');
      await until(() => box.open);
      await frames();
      const alerts = [...box.shadowRoot.querySelectorAll('[role=alert]')].map((alert) => alert.textContent);
      expect([saved, input.value, alerts]).to.eql([[], 'Oslo', ['The server is down.']]);
      expect(document.activeElement === input).to.equal(true);
      await press('Enter');
      await server.answer('Oslo');
      await until(() => model.order.city === 'oslo');
      await press('Enter');
      expect(saved).to.eql([['oslo', 'oslo']]);
    });

    it(`submits once Escape has dropped text for which ${kind} items failed`, async () => {
      const { box, server, saved, save } = await setUp(kind);
      await type('Oslo');
      await save();
      await server.fail('Oslo');
      await until(() => box.open);
      await press('Escape', 'Enter');
      expect(saved).to.eql([[null, null]]);
    });

    it(`takes a label for its option and not for a custom value, with ${kind} items`, async () => {
      const { model, server } = await setUp(kind, 'allow-custom');
      await type('Lima\n');
      await server.answer('Lima');
      await until(() => model.order.city);
      expect(model.order.city).to.equal('lima');
    });
  }

  it('stays open after an early Enter, where the reply has only longer labels', async () => {
    const { box, input, model, server } = await setUp('paged');
    await type('Os\n');
    await server.answer('Os');
    await until(() => textsOf(box).length === 2);
    await frames();
    expect([box.open, input.value, model.order.city]).to.eql([true, 'Os', null]);
  });

  it('asks again on Enter where nothing is typed', async () => {
    const { box, server } = await setUp('paged');
    await press('ArrowDown');
    await server.fail('');
    await until(() => box.shadowRoot.querySelector('[role=alert]'));
    await press('Enter');
    await server.answer('');
    await until(() => textsOf(box).length === 3);
    expect(box.open).to.equal(true);
  });

  it('keeps tags apart that are entered faster than the replies come', async () => {
    const { model, server } = await setUp('paged', 'allow-custom selection="multiple"');
    await type('red\nblue\n');
    await server.answer('blue');
    await until(() => model.order.city?.length === 2);
    expect([...model.order.city]).to.eql(['red', 'blue']);
  });

  it('settles two comboboxes that share a source', async () => {
    const other =
      '<bw-combobox aria-label="Other" item-key="id" bw-items="items" bw-value="order.other"></bw-combobox>';
    const { input, model, server, saved, save } = await setUp('paged', '', other);
    await type('Oslo');
    await press('Tab');
    await type('Lima');
    await save();
    await server.answer('Lima');
    await server.answer('Oslo');
    await until(() => saved.length);
    expect([saved, model.order.other, input.value]).to.eql([[['oslo', 'oslo']], 'lima', 'Oslo']);
  });
});
