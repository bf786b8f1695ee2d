import { rowsOf } from '../../contracts/item-helpers.js';
import { setUp } from './helpers.js';

export const files = () => [
  {
    id: 'src',
    name: 'src',
    size: 3,
    children: [
      { id: 'main', name: 'main', size: 20 },
      {
        id: 'lib',
        name: 'lib',
        size: 1,
        children: [
          { id: 'zip', name: 'zip', size: 7 },
          { id: 'date', name: 'date', size: 9 },
        ],
      },
    ],
  },
  { id: 'docs', name: 'docs', size: 2, children: [{ id: 'guide', name: 'guide', size: 5 }] },
  { id: 'license', name: 'license', size: 4 },
];

export const FILE_COLUMNS = `
  <bw-column path="name" sortable></bw-column>
  <bw-column path="size" type="number" sortable editable></bw-column>`;

export const ALL_OPEN = `expanded-keys='["src", "lib", "docs"]'`;

export const setUpTree = (attributes = '', context = {}, content = FILE_COLUMNS) =>
  setUp(`item-children="children" ${attributes}`, { items: files(), ...context }, content);

export const twistyOf = (grid, index) => rowsOf(grid)[index].querySelector('[data-bw-twisty]');

export const detailsOf = (grid) => [...grid.querySelectorAll(':scope > [data-bw-rows] > [data-bw-detail]')];

/** Each row as `name level:position/size`, and then `+` if it is closed or `-` if it is open. */
export const outlineOf = (grid) =>
  rowsOf(grid).map((row) => {
    const [level, position, size, expanded] = ['level', 'posinset', 'setsize', 'expanded'].map((name) =>
      row.getAttribute(`aria-${name}`),
    );
    const name = row.querySelector('[data-path=name]').textContent;
    return `${name} ${level}:${position}/${size}${{ true: '-', false: '+' }[expanded] ?? ''}`;
  });
