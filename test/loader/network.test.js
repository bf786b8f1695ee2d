import { expect } from '@open-wc/testing';
import { frames } from '../contracts/item-helpers.js';
import { click, press, type } from '../support/input.js';
import { useDiagnostics } from '../template/support.js';
import { buildFirst, newKit, until } from './kit.js';

const ROWS = '[data-bw-row]';
/** Every file but those that the page starts with. */
const LATER = /^(?!auto|chunks-\w+\/core)/;
const scope = (data, body) => `<bw-scope data='${JSON.stringify(data)}'>${body}</bw-scope>`;

async function openWhile(trouble, body, options) {
  const kit = await newKit();
  await kit[trouble](LATER);
  const page = await kit.open(body, { settles: trouble === 'fail', ...options });
  await frames(3);
  async function mend() {
    await kit.restore();
    await page.settled();
  }
  return { ...page, mend, model: page.find('bw-scope')?.context };
}

describe('a file that the loader cannot fetch', () => {
  useDiagnostics();
  buildFirst();

  it('is reported once, leaves the rest of the page working, and is tried again', async () => {
    const body = scope({ dogs: ['Rex'] }, '<p bw-text="dogs.length"></p><bw-list bw-items="dogs"></bw-list>');
    const { texts, faults, mend } = await openWhile('fail', body);
    expect(texts('p')).to.eql(['1']);
    expect(faults).to.have.length(1);
    expect(faults[0]).to.match(/could not be loaded/);
    await mend();
    await until(() => texts(ROWS).join() === 'Rex');
    expect(faults).to.have.length(1);
  });

  it('is tried at once when its tag appears again', async () => {
    const { window, find, mend, settled } = await openWhile('fail', '<bw-switch></bw-switch>');
    await mend();
    window.document.body.append(window.document.createElement('bw-switch'));
    await settled();
    expect(find('bw-switch').matches(':defined')).to.equal(true);
  });

  it('holds up a src only until it comes', async () => {
    const body = '<bw-scope src="dogs.csv"><p bw-text="$item?.[0].name"></p></bw-scope>';
    const { texts, mend } = await openWhile('fail', body, { files: { 'dogs.csv': 'name,age\nRex,10' } });
    expect(texts('p')).to.eql(['']);
    await mend();
    await until(() => texts('p')[0] === 'Rex');
  });

  it('keeps a scope that persists from taking edits which it could not keep', async () => {
    const body = `<bw-scope data='{"count": 0}' persist="${crypto.randomUUID()}"><p bw-text="count"></p></bw-scope>`;
    const { texts, mend } = await openWhile('fail', body);
    expect(texts('p')).to.eql(['']);
    await mend();
    await until(() => texts('p')[0] === '0');
  });
});

describe('a file that is slow to come', () => {
  useDiagnostics();
  buildFirst();

  it('leaves a date empty, with no diagnostic, and then shows it', async () => {
    const body = scope(
      { day: '2024-03-01', name: 'Rex' },
      `<p bw-text="name"></p><p bw-text="day | date"></p><p bw-text="\`On \${day | date}\` & oneTime"></p>
      <template bw-if="name"><p>On {{ day | date }}</p></template><input type="date" bw-value="day">`,
    );
    const { find, texts, faults, mend } = await openWhile('hold', body);
    expect(texts('p')).to.eql(['Rex', '', '', 'On']);
    await mend();
    expect(texts('p')).to.eql(['Rex', '3/1/2024', 'On 3/1/2024', 'On 3/1/2024']);
    expect(find('input').value).to.equal('2024-03-01');
    expect(faults).to.eql([]);
  });

  it('is sent for before the event whose handler needs it', async () => {
    const body = scope({ day: '2024-03-01', text: '' }, '<button bw-on-click="text = (day | date)">Show</button>');
    const { find, faults } = await (await newKit()).open(body);
    await click(find('button'));
    expect(find('bw-scope').context.text).to.equal('3/1/2024');
    expect(faults).to.eql([]);
  });

  for (const [binding, start, typed, expected] of [
    ['value | number', 5, '1,200.5', 1200.5],
    ['value | date', '2024-03-01', '12/31/2025', '2025-12-31'],
    ['value & debounce:60000', 'Rex', 'Luna', 'Luna'],
  ]) {
    it(`loses nothing that is typed into "${binding}" meanwhile, and lets no submit pass without it`, async () => {
      const body = scope(
        { value: start, saved: [] },
        `<form bw-command="saved.push(value)"><input bw-value="${binding}"><button>Save</button></form>`,
      );
      const { find, model, faults, mend } = await openWhile('hold', body);
      await click(find('input'));
      find('input').select();
      await type(typed);
      await press('Enter');
      await frames(3);
      expect([...model.saved].filter((value) => value !== expected)).to.eql([]);
      await mend();
      await until(() => model.value === expected);
      expect(find('input').value).to.equal(typed);
      await press('Enter');
      await until(() => model.saved.length > 0);
      expect([...new Set(model.saved)]).to.eql([expected]);
      expect(faults).to.eql([]);
    });
  }
});
