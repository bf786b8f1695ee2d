import { label, random, rows } from '../shared.js';

export const PATHS = ['id', 'name', 'kind', 'price', 'stock', 'shelf'];
export const WIDE_PATHS = ['id', ...Array.from({ length: 199 }, (_, index) => `c${index + 1}`)];

export const products = (count) =>
  rows(count, ({ id, label: name }) => ({
    id,
    name: `${name} ${random(100_000)}`,
    kind: label(),
    price: random(999),
    stock: random(500),
    shelf: `A${random(90)}`,
  }));

/** Each value starts with its column's number, so that a check can tell how far the grid has scrolled across. */
export const wideRows = (count) =>
  rows(count, ({ id }) =>
    Object.fromEntries(WIDE_PATHS.map((path, index) => [path, index ? `${index} ${label().slice(0, 9)}` : id])),
  );

const names = (count, prefix) => Array.from({ length: count }, (_, index) => `${prefix}${index}`);
const REGIONS = names(10, 'Region ');
const COUNTRIES = REGIONS.map((_, index) => names(20, `Country ${index}-`));

export const sales = (count) =>
  rows(count, ({ id, label: name }) => {
    const region = random(10);
    const country = COUNTRIES[region][random(20)];
    return { id, name, region: REGIONS[region], country, amount: random(100_000) / 100, units: random(50) };
  });
