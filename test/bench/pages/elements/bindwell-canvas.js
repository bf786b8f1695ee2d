import { check, main, until } from '../shared.js';

let items;
let canvas;

globalThis.bench = {
  prepare(count) {
    const place = (id) => ({ id, x: 20 + (id % 70) * 70, y: 20 + Math.floor(id / 70) * 50, width: 60, height: 40 });
    items = globalThis.Bindwell.observable(Array.from({ length: count }, (_, id) => place(id)));
  },
  show() {
    main.innerHTML = '<bw-canvas item-key="id" movable style="height: 600px"><template>{{ id }}</template></bw-canvas>';
    canvas = Object.assign(main.firstChild, { items });
    return until(() => canvas.elementFor(items[0]), 'no items');
  },
  grip() {
    const { x, y, width, height } = canvas.elementFor(items[0]).getBoundingClientRect();
    return { x: x + width / 2, y: y + height / 2 };
  },
  expectMoved: (x, y) => check(Math.hypot(items[0].x - 20 - x, items[0].y - 20 - y) < 2, 'the item did not move'),
};
