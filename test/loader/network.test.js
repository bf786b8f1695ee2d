import { expect } from '@open-wc/testing';
import { frames } from '../contracts/item-helpers.js';
import { useDiagnostics } from '../template/support.js';
import { buildFirst, newKit, until } from './kit.js';

const ROWS = '[data-bw-row]';
/** Every file but those that the page starts with. */
const LATER = /^(?!auto|chunks-\w+\/core)/;
const scope = (data, body) => `<bw-scope data='${JSON.stringify(data)}'>${body}</bw-scope>`;

async function openWhileFailing(body, options) {
  const kit = await newKit();
  await kit.fail(LATER);
  const page = await kit.open(body, options);
  await frames(3);
  async function mend() {
    await kit.restore();
    await page.settled();
  }
  return { ...page, mend };
}

describe('a file that the loader cannot fetch', () => {
  useDiagnostics();
  buildFirst();

  it('is reported once, leaves the rest of the page working, and is tried again', async () => {
    const body = scope({ dogs: ['Rex'] }, '<p bw-text="dogs.length"></p><bw-list bw-items="dogs"></bw-list>');
    const { texts, faults, mend } = await openWhileFailing(body);
    expect(texts('p')).to.eql(['1']);
    expect(faults).to.have.length(1);
    expect(faults[0]).to.match(/could not be loaded/);
    await mend();
    await until(() => texts(ROWS).join() === 'Rex');
    expect(faults).to.have.length(1);
  });

  it('is tried at once when its tag appears again', async () => {
    const { window, find, mend, settled } = await openWhileFailing('<bw-switch></bw-switch>');
    await mend();
    window.document.body.append(window.document.createElement('bw-switch'));
    await settled();
    expect(find('bw-switch').matches(':defined')).to.equal(true);
  });

  it('holds up a src only until it comes', async () => {
    const body = '<bw-scope src="dogs.csv"><p bw-text="$item?.[0].name"></p></bw-scope>';
    const { texts, mend } = await openWhileFailing(body, { files: { 'dogs.csv': 'name,age\nRex,10' } });
    expect(texts('p')).to.eql(['']);
    await mend();
    await until(() => texts('p')[0] === 'Rex');
  });

  it('keeps a scope that persists from taking edits which it could not keep', async () => {
    const body = `<bw-scope data='{"count": 0}' persist="${crypto.randomUUID()}"><p bw-text="count"></p></bw-scope>`;
    const { texts, mend } = await openWhileFailing(body);
    expect(texts('p')).to.eql(['']);
    await mend();
    await until(() => texts('p')[0] === '0');
  });
});
