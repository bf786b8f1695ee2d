import { main, rows, until } from '../shared.js';

/** `create(items)` gives the element. Both contenders keep their input and their options in its light DOM. */
export function drive(create) {
  let items;
  let expected;
  let element;
  const firstOption = () => element.querySelector('[role=option][aria-posinset="1"]:not([hidden])');
  globalThis.bench = {
    prepare() {
      items = rows(100_000, ({ id, label }) => ({ id, label: `${label} ${id}` }));
      const matching = (text) => items.filter(({ label }) => label.includes(text));
      expected = Object.fromEntries(['m', 'me', 'mel', 'melo'].map((text) => [text, matching(text)]));
    },
    async show() {
      main.append((element = create(items)));
      await until(() => element.querySelector('input'), 'no input');
      element.querySelector('input').focus();
    },
    expectMatches(text) {
      const isRight = (option) =>
        option?.textContent.trim() === expected[text][0].label && +option.ariaSetSize === expected[text].length;
      return until(() => isRight(firstOption()), `wrong options for "${text}"`);
    },
  };
}
