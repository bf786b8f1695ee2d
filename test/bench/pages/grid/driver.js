import { label, main, random, rows, scrollFrames, until } from '../shared.js';

export const PATHS = ['id', 'name', 'kind', 'price', 'stock', 'shelf'];
const LEAST = { price: '0', name: 'broad amber basket' };

/** `sort(element, path)` sorts by that column alone. The checks read whatever is drawn in the topmost row. */
export function drive({ markup, scrollerOf, sort }) {
  let items;
  let element;
  const textAt = (x, y) => document.elementFromPoint(x, y)?.textContent.trim();
  const topCell = (path) => textAt(8 + 150 * PATHS.indexOf(path) + 40, 62);
  const firstIndex = () => topCell('id') - 1;
  main.innerHTML = '<style>main > :not(style) { height: 600px; width: 930px }</style>';
  globalThis.bench = {
    prepare() {
      items = rows(100_000, ({ id, label: name }) => {
        return {
          id,
          name: `${name} ${random(100_000)}`,
          kind: label(),
          price: random(999),
          stock: random(500),
          shelf: `A${random(90)}`,
        };
      });
    },
    show() {
      main.insertAdjacentHTML('beforeend', markup);
      element = main.lastElementChild;
      element.items = items;
      return until(() => firstIndex() === 0 && +textAt(48, 580) > 5, 'no rows');
    },
    scroll: (count, distance) => scrollFrames(scrollerOf(element), count, distance, firstIndex),
    sort(path) {
      sort(element, path);
      return until(() => topCell(path)?.startsWith(LEAST[path]), `not sorted by ${path}`);
    },
  };
}
