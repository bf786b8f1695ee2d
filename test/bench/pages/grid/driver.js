import { check, frame, main, random, until } from '../shared.js';
import { PATHS, products, sales, WIDE_PATHS, wideRows } from './data.js';

export const COLUMN_WIDTH = 150;
export const ROW_HEIGHT = 36;

const LEAST = { price: '0', name: 'broad amber basket' };

/** What each contender is asked to show. `sorted` is the path that it starts in the order of. */
const CASES = {
  long: () => ({ items: products(100_000), paths: PATHS }),
  wide: () => ({ items: wideRows(10_000), paths: WIDE_PATHS }),
  feed: () => ({ items: products(100_000), paths: PATHS, isLive: true }),
  sales: () => ({
    items: sales(100_000),
    paths: ['id', 'region', 'country', 'amount', 'units', 'name'],
    totals: ['amount', 'units'],
  }),
};

/** The checks read whatever is drawn, so that work which a contender puts off is counted too. */
const textAt = (x, y) => document.elementFromPoint(x, y)?.textContent.trim();
const topCell = (path) => textAt(8 + COLUMN_WIDTH * PATHS.indexOf(path) + 60, 72);
const firstIndex = () => topCell('id') - 1;

/** Scrolls once a frame. Each place is counted from the start, since some grids put the scrollbar back for a moment. */
async function glide(scroller, property, count, distance) {
  const start = scroller[property];
  for (let step = 1; step <= count; step++) {
    scroller[property] = start + step * distance;
    await frame();
  }
}

/**
 * `create(box, { items, paths, isLive, totals })` shows a grid, and gives what it can do of `scroller(axis)`, `sort(path)`,
 * `filter(path, text)`, `update([[index, price]])` and `group(paths)`.
 */
export function drive(create) {
  let setting;
  let grid;
  let lowestPrice = 0;
  main.innerHTML = '<style>main > div, main > div > * { height: 600px; width: 930px }</style><div></div>';
  globalThis.bench = {
    prepare(name = 'long') {
      setting = CASES[name]();
    },
    async show() {
      grid = await create(main.lastElementChild, setting);
      await until(() => firstIndex() === 0 && +textAt(68, 550) > 5, 'no rows');
    },
    async scroll(count, distance) {
      const least = firstIndex() + (0.9 * count * distance) / ROW_HEIGHT;
      await glide(grid.scroller('y'), 'scrollTop', count, distance);
      await until(() => (distance < 0 ? firstIndex() === 0 : firstIndex() > least), 'the rows did not follow');
    },
    async scrollAcross(count, distance) {
      await glide(grid.scroller('x'), 'scrollLeft', count, distance);
      const least = (count * distance) / COLUMN_WIDTH - 2;
      await until(() => parseInt(topCell('price')) > least, 'the columns did not follow');
    },
    sort(path) {
      grid.sort(path);
      return until(() => topCell(path)?.startsWith(LEAST[path]), `not sorted by ${path}`);
    },
    filter(path, text) {
      check(!topCell(path).includes(text), 'filtered already');
      grid.filter(path, text);
      return until(() => topCell(path)?.includes(text), `not filtered by ${path}`);
    },
    /** Each tick gives 1,000 rows another price. One of them is the lowest yet, and has to show at the top. */
    async feed(ticks) {
      const { length } = setting.items;
      for (let tick = 0; tick < ticks; tick++) {
        const first = random(length);
        const prices = Array.from({ length: 1000 }, (_, step) => [(first + step * 97) % length, random(999)]);
        prices[0][1] = --lowestPrice;
        grid.update(prices);
        await until(() => +topCell('price') === lowestPrice, 'the feed did not show');
      }
    },
    async group() {
      grid.group(['region', 'country']);
      await until(
        () =>
          /Region \d/.test(document.elementFromPoint(68, 72)?.parentElement.textContent) && Number.isNaN(firstIndex()),
        'no groups',
      );
    },
  };
}
