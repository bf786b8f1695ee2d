import assert from 'node:assert/strict';
import { test } from 'node:test';
import { command, effect, observable, paged, settled, snapshot, view, watch } from 'bindwell';

class Shop {
  lines = [];
  log = [];
  dear = view(() => this.lines, { filter: (line) => line.price > 5, sort: 'price' });
  buy = command(async () => this.lines.splice(0).length, { canExecute: () => this.total > 0 });

  constructor() {
    observable(this);
    watch(
      () => this.total,
      (total) => this.log.push(total),
    );
  }

  get total() {
    return this.lines.reduce((sum, line) => sum + line.price, 0);
  }
}

test('a view model runs with no DOM', async () => {
  assert.equal(typeof document, 'undefined');
  const shop = new Shop();
  assert.equal(shop.buy.canExecute(), false);
  shop.lines.push({ price: 9 }, { price: 2 });
  shop.lines[1].price = 7;
  assert.deepEqual(
    shop.dear.map((line) => line.price),
    [7, 9],
  );
  await settled();
  assert.equal(await shop.buy(), 2);
  await settled();
  assert.deepEqual(snapshot(shop), { lines: [], log: [16, 0] });
});

test('a paged source loads with no DOM', async () => {
  const numbers = paged(({ start }) => ({ items: [start], total: 3 }));
  assert.deepEqual(await numbers.load(0, 9), [0, 1, 2]);
});

test('a fault goes to the console when there is no page to tell', async (context) => {
  const warn = context.mock.method(console, 'warn', () => {});
  effect(() => JSON.parse('{'));
  await settled();
  assert.deepEqual(
    warn.mock.calls.map((call) => call.arguments[1]),
    ['exception'],
  );
});
