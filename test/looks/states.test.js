import { expect } from '@open-wc/testing';
import { click, press } from '../support/input.js';
import { openPage, rendered, TAILWIND } from './support.js';

it('shows which headers sort before the pointer comes near', async () => {
  const { find, styleOf } = await openPage(
    '',
    `<bw-grid aria-label="People" items='[{"a": 1, "b": 2}]'>
      <bw-column path="a" sortable></bw-column><bw-column path="b"></bw-column></bw-grid>`,
  );
  const markOf = (path) => styleOf(`[data-bw-header] [data-path=${path}]`, '::after').content;
  expect([markOf('a').includes('↕'), markOf('b')]).to.eql([true, 'none']);
  await click(find('[data-bw-header] [data-path=a]'));
  expect(markOf('a')).to.contain('↑');
});

for (const [name, reset] of Object.entries({ 'a bare page': '', Tailwind: TAILWIND })) {
  it(`tells a combobox's chosen option from the highlighted one (${name})`, async () => {
    const { window, find, styleOf } = await openPage(
      `${reset} :root { --bw-selected: rgb(0, 0, 255) }`,
      `<input><bw-combobox aria-label="Fruit" items='["Fig", "Kiwi", "Lime"]'></bw-combobox>`,
    );
    await click(find('input'));
    await press('Tab', 'ArrowDown', 'Enter', 'ArrowDown');
    const looks = async () => {
      await rendered(window);
      const rows = [...window.document.querySelectorAll('[data-bw-row]')].slice(0, 2);
      return rows.map((row) => `${styleOf(row).backgroundColor} ${styleOf(row).outlineStyle}`);
    };
    expect(await looks()).to.eql(['rgb(0, 0, 255) solid', 'rgba(0, 0, 0, 0) none']);
    await press('ArrowDown');
    expect(await looks()).to.eql(['rgb(0, 0, 255) none', 'rgba(0, 0, 0, 0) solid']);
  });
}
