import 'bindwell/elements/canvas';
import { itemsContract } from '../../contracts/items.js';

const below = (item) => item.id * 40;

itemsContract('bw-canvas', {
  attributes: 'item-x="id" item-y="id"',
  // The suite's items have no coordinates that would keep them apart.
  reveal: (canvas) => Object.assign(canvas, { itemX: () => 0, itemY: below }),
});
