import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { cleanup } from 'bindwell/testing';
import { frames, rowsOf, textsOf } from '../../contracts/item-helpers.js';
import { expectCovered, list, scrollTo, visibleTexts } from './long-list.js';

const fraction = fc.nat(20).map((number) => number / 20);
const steps = fc.array(
  fc.tuple(
    fc.constantFrom('insert', 'remove', 'grow', 'reverse', 'jump', 'nudge', 'reveal', 'resize'),
    fraction,
    fc.constantFrom(1, 7, 150, 900),
  ),
  { minLength: 8, maxLength: 8 },
);

describe('the virtual window, after any edits, scrolls and resizes', () => {
  afterEach(cleanup);

  for (const [attributes, mostRows] of [
    ['', 70],
    ['layout="wrap"', 200],
    ['layout="wrap" group-by="group"', 200],
  ]) {
    it(`covers the view with few rows, in order ${attributes}`, async () => {
      const property = fc.asyncProperty(fc.constantFrom(30, 190, 2000), steps, async (count, steps) => {
        let made = 0;
        const make = (length) =>
          Array.from({ length }, () => {
            const id = made++;
            return { id, name: `Item ${id}`, height: 30.5 + ((id * 37) % 90), group: Math.floor(id / 23) };
          });
        cleanup();
        const size = 'style="height: 400px; width: 550px"';
        const { page, element, items, viewport } = await list(make(count), `${attributes} ${size}`);
        const order = () => (element.groupBy ? [...Map.groupBy(items, (item) => item.group).values()].flat() : items);
        for (const [action, where, amount] of steps) {
          const index = Math.floor(where * (items.length - 1));
          if (action === 'insert') items.splice(index, 0, ...make(amount));
          if (action === 'remove') items.splice(index, Math.min(amount, items.length - 1));
          if (action === 'grow') items[index].height += amount;
          if (action === 'reverse') items.reverse();
          if (action === 'jump') await scrollTo(viewport, where * viewport.scrollHeight);
          if (action === 'nudge') await scrollTo(viewport, viewport.scrollTop + (where - 0.5) * 2 * amount);
          if (action === 'reveal') element.scrollToIndex(index);
          if (action === 'resize') element.style = `height: ${100 + where * 500}px; width: ${300 + amount / 3}px`;
          await page.settled();
          await frames(action === 'resize' ? 3 : 1);
          const names = order().map((item) => item.name);
          const start = rowsOf(element)[0].getAttribute('aria-posinset') - 1;
          const texts = textsOf(element);
          expect(texts).to.eql(names.slice(start, start + texts.length));
          if (items.length > 200) expect(texts.length).to.be.at.most(mostRows);
          if (action === 'reveal') expect(visibleTexts(element)).to.include(names[index]);
          expectCovered(element);
        }
      });
      await fc.assert(property, { seed: 4, numRuns: 8, endOnFailure: true });
    });
  }
});
