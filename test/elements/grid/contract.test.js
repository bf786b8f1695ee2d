import 'bindwell/elements/grid';
import { describeFormControl } from '../../contracts/form.js';
import { rowsOf } from '../../contracts/item-helpers.js';
import { itemsContract } from '../../contracts/items.js';
import { click } from '../../support/input.js';

itemsContract('bw-grid');

describeFormControl({
  tag: 'bw-grid',
  markup: (attributes) => `<bw-grid items='["a", "b", "c"]' ${attributes}></bw-grid>`,
  initial: { attribute: 'value="a"', value: 'a', submits: ['a'] },
  chosen: { value: 'b', submits: ['b'] },
  choose: (grid) => click(rowsOf(grid)[1]),
  roleElement: (grid) => grid.querySelector('[role=grid]'),
});
