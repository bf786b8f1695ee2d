import { expect } from '@open-wc/testing';
import { mount } from 'bindwell/testing';
import { Temporal } from 'temporal-polyfill';
import { click } from '../support/input.js';

const day = (n) => new Temporal.PlainDate(2024, 3, n);

describe('choices among values', () => {
  for (const [name, make] of Object.entries({ Dates: (n) => new Date(2024, 2, n), 'Temporal dates': day })) {
    it(`match ${name} by value`, async () => {
      const view = await mount(
        `<select bw-value="one"><option bw-value="a">a</option><option bw-value="b">b</option></select>
        <input type="checkbox" bw-value="b" bw-checked="many">`,
        { a: make(1), b: make(2), one: make(2), many: [make(2)] },
      );
      expect([view.find('select').selectedIndex, view.find('input').checked]).to.deep.equal([1, true]);
      await click(view.find('input'));
      expect(view.context.many).to.have.length(0);
    });
  }

  it('read a plain attribute as the type that the model holds', async () => {
    const view = await mount('<input type="radio" value="2024-03-02" bw-checked="due">', { due: day(1) });
    await click(view.find('input'));
    expect(view.context.due.day).to.equal(2);
  });
});
