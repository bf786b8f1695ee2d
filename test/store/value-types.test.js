import { expect } from '@open-wc/testing';
import { defineValueType, draft, observable, onChange, settled, snapshot, subscribable } from 'bindwell';
import { undoable, validate } from 'bindwell';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import { DateTime, IANAZone, Interval } from 'luxon';
import { Temporal } from 'temporal-polyfill';
import { z } from 'zod';
import { collectDiagnostics, follow } from './helpers.js';

class Sku {
  constructor(code) {
    this.code = code;
  }
}
const sku = { is: (value) => value instanceof Sku, toPlain: ({ code }) => code, fromPlain: (code) => new Sku(code) };
defineValueType('sku', sku);

class MomentLike {
  constructor(day) {
    this._d = new Date(2024, 2, day);
  }
  valueOf() {
    return +this._d;
  }
  toJSON() {
    return this._d.toJSON();
  }
}

const paris = (day) => DateTime.fromObject({ year: 2024, month: 3, day }, { zone: 'Europe/Paris' });
const makers = {
  'a registered value': (n) => new Sku(`A${n}`),
  'a Temporal date': (n) => new Temporal.PlainDate(2024, 3, n),
  'a Day.js date': (n) => dayjs(new Date(2024, 2, n)),
  'a Luxon date': paris,
  'a Luxon interval': (n) => Interval.fromDateTimes(paris(n), paris(20)),
  'a Luxon zone': (n) => IANAZone.create(['Europe/Paris', 'Asia/Tokyo'][n - 1]),
  'a Decimal': (n) => new Decimal(n),
  'a Moment-like date': (n) => new MomentLike(n),
};

for (const [name, make] of Object.entries(makers)) {
  describe(name, () => {
    it('is held as it is by the store, snapshots, drafts and schemas', () => {
      const value = make(1);
      const model = observable({ value, list: [value] });
      for (const holder of [model, snapshot(model), draft(model).value]) {
        expect(holder.value).to.equal(value);
        expect(holder.list[0]).to.equal(value);
      }
      expect(validate(model, z.object({ value: z.custom((given) => given === value) })).valid).to.equal(true);
      expect(Object.values(Object.getOwnPropertyDescriptors(value)).filter(({ get }) => get)).to.deep.equal([]);
    });

    it('is replaced by a commit and brought back by undo', async () => {
      const [first, second] = [make(1), make(2)];
      const before = JSON.stringify(first);
      const model = observable({ value: first });
      const history = undoable(model);
      const editing = draft(model);
      editing.value.value = second;
      expect(editing.dirty).to.equal(true);
      await settled(editing.commit());
      expect(model.value).to.equal(second);
      history.undo();
      expect(model.value).to.equal(first);
      expect(JSON.stringify(first)).to.equal(before);
    });

    it('reaches a subscriber as itself, and again only when it differs', async () => {
      const model = observable({ day: 1, other: 0 });
      const seen = [];
      subscribable(() => [make(model.day), model.other > 5]).subscribe(([value]) => seen.push(value));
      await settled(model.other++);
      await settled(model.day++);
      expect(seen.map((value) => value.constructor)).to.deep.equal([make(1).constructor, make(1).constructor]);
    });
  });
}

describe('other libraries’ values', () => {
  const diagnostics = collectDiagnostics();

  it('fill their caches with no change, no step and no loss of redo', async () => {
    const model = observable({ title: 'a', due: paris(1) });
    const history = undoable(model);
    await settled((model.title = 'b'));
    await settled(history.undo());
    const changes = [];
    onChange(model, (batch) => changes.push(...batch));
    expect([model.due.weekNumber, model.due.toFormat('d')]).to.deep.equal([9, '1']);
    await settled();
    expect([changes, history.undo.canExecute(), history.redo.canExecute()]).to.deep.equal([[], false, true]);
  });

  it('leave a draft clean when their plain forms are equal', () => {
    const data = () => ({ sku: new Sku('A'), days: [new Temporal.PlainDate(2024, 3, 1)] });
    const editing = draft(observable(data()));
    Object.assign(editing.value, data());
    expect(editing.dirty).to.equal(false);
  });

  it('do not include view models with a toJSON, toString, valueOf or equals', () => {
    for (const methods of [['toJSON', 'toString', 'valueOf'], ['equals']]) {
      class Price {
        amount = 1;
      }
      for (const method of methods) Price.prototype[method] = () => 1;
      const model = observable({ price: new Price() });
      const editing = draft(model);
      editing.value.price.amount = 2;
      const seen = follow(() => model.price.amount);
      editing.commit();
      expect([seen, model.price.amount]).to.deep.equal([[1], 2]);
    }
  });

  it('survive an `is` that throws, which is reported once', async () => {
    defineValueType('careless', { ...sku, is: (value) => value.unit.name === 'kg' });
    const model = observable({ inner: { n: 1 } });
    expect(snapshot(model)).to.deep.equal({ inner: { n: 1 } });
    defineValueType('careless', { ...sku, is: () => false });
    await settled();
    expect(diagnostics).to.have.length(1);
    expect(diagnostics[0].message).to.include('"careless"');
  });

  it('are values from the moment that their type is defined', async () => {
    const point = { isPoint: true, cache: {} };
    const model = observable({ point });
    const { cache } = model.point;
    const history = undoable(model);
    defineValueType('point', { ...sku, is: (value) => value.isPoint === true });
    await settled((cache.length = 5));
    expect(history.undo.canExecute()).to.equal(false);
    expect(follow(() => snapshot(model).point)[0]).to.equal(point);
  });
});
