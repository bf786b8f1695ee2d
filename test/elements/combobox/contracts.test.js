import { settled } from 'bindwell';
import 'bindwell/elements/combobox';
import { describeFormControl } from '../../contracts/form.js';
import { rowsOf } from '../../contracts/item-helpers.js';
import { itemsContract } from '../../contracts/items.js';
import { click } from '../../support/input.js';

async function choose(box, index) {
  if (!box.open) await click(box);
  await settled();
  await click(rowsOf(box)[index]);
}

itemsContract('bw-combobox', { reveal: (box) => (box.open = true), choose, activate: choose });

describeFormControl({
  tag: 'bw-combobox',
  markup: (attributes) => `<bw-combobox items='["a", "b", "c"]' ${attributes}></bw-combobox>`,
  initial: { attribute: 'value="a"', value: 'a', submits: ['a'] },
  chosen: { value: 'b', submits: ['b'] },
  choose: (box) => choose(box, 1),
  roleElement: (box) => box.querySelector('[role=combobox]'),
});
