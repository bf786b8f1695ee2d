import 'bindwell/elements/list';
import { describeFormControl } from '../../contracts/form.js';
import { rowsOf } from '../../contracts/item-helpers.js';
import { click } from '../../support/input.js';

describeFormControl({
  tag: 'bw-list',
  markup: (attributes) => `<bw-list items='["a", "b", "c"]' ${attributes}></bw-list>`,
  initial: { attribute: 'value="a"', value: 'a', submits: ['a'] },
  chosen: { value: 'b', submits: ['b'] },
  choose: (list) => click(rowsOf(list)[1]),
  roleElement: (list) => list.querySelector('[role=listbox]'),
});
