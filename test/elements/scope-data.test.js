import { expect } from '@open-wc/testing';
import { useDiagnostics } from '../template/support.js';
import { CORE, FULL, open, page } from '../host/pages.js';

describe('bw-scope and stored data', () => {
  useDiagnostics();
  const counter = `<bw-scope persist="${crypto.randomUUID()}" data='{"n": 0}'><i bw-text="n"></i></bw-scope>`;

  it('restores what persist saved', async () => {
    const { document } = await open({ 'index.html': page(FULL, counter) });
    document.querySelector('bw-scope').context.n = 5;
    let shown;
    // The save has no event of its own here, so a second page looks until it is there.
    for (let attempt = 0; attempt < 20 && shown !== '5'; attempt++) {
      shown = (await open({})).document.body.textContent;
    }
    expect(shown).to.equal('5');
  });

  it('reads CSV from src', async () => {
    const body = '<bw-scope src="dogs.csv"><template bw-each="$item">{{ name }}</template></bw-scope>';
    const { document } = await open({ 'index.html': page(FULL, body), 'dogs.csv': 'name,age\nRex,3\nBo,4' });
    expect(document.body.textContent).to.equal('RexBo');
  });

  it('says that the core script has no persist, and binds all the same', async () => {
    const { document, faults } = await open({ 'index.html': page(CORE, counter) });
    expect([document.body.textContent, ...faults]).to.eql(['0', 'persist needs the full kit.']);
  });
});
