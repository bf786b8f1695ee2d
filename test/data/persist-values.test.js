import { expect } from '@open-wc/testing';
import { defineValueType, observable, raw, settled, snapshot } from 'bindwell';
import { DateTime, Duration, Interval } from 'luxon';
import Decimal from 'decimal.js';
import { Temporal } from 'temporal-polyfill';
import 'dayjs/dayjs.min.js';
import 'dayjs/plugin/utc.js';
import { collectDiagnostics, eventually, putsOf, rejection, useStorage } from './support.js';

const { dayjs } = globalThis;
const { freeze, seal } = Object;

describe('persist, with data that cannot be written to', () => {
  const storage = useStorage();
  collectDiagnostics();

  for (const [kind, options] of Object.entries({ keyed: { keys: { r: 'id' } }, unkeyed: {} })) {
    for (const lock of [freeze, seal, Object.preventExtensions]) {
      it(`keeps the records of a ${kind} array after ${lock.name}`, async () => {
        for (const added of [[{ id: 1 }, { id: 2 }], [{ id: 3 }]]) {
          const model = observable({ r: lock([]) });
          const saved = await storage.open(model, options);
          model.r = lock([...model.r, ...added]);
          await saved.stop();
        }
        expect((await storage.reload({ r: lock([]) }, options)).r).to.deep.equal([{ id: 1 }, { id: 2 }, { id: 3 }]);
      });
    }

    it(`replaces a frozen record of a ${kind} array wherever it is held, and goes on watching it`, async () => {
      const make = () => {
        const record = freeze({ id: 1, a: 0, b: 0 });
        return observable({ r: freeze([record]), picked: freeze({ all: new Set([record]) }), current: record });
      };
      const [a, b] = [make(), make()];
      const saves = [await storage.open(a, options), await storage.open(b, options)];
      const edited = freeze({ id: 1, a: 1, b: 0 });
      Object.assign(a, { r: [edited], picked: { all: new Set([edited]) }, current: edited });
      await eventually(() => b.r[0].a === 1);
      expect(b.current).to.equal(b.r[0]);
      expect(b.picked.all.has(raw(b.current))).to.equal(true);
      b.current.b = 2;
      await saves[1].flush();
      expect((await storage.reload({ r: [] }, options)).r).to.deep.equal([{ id: 1, a: 1, b: 2 }]);
    });
  }

  it('restores into frozen, sealed and read-only objects at any depth', async () => {
    class Size {
      width = 1;
    }
    const data = {
      a: { b: { list: [1, 2] } },
      sealed: { x: 2, y: 3 },
      fixed: { x: 2 },
      size: { width: 2 },
      map: new Map([[1, { x: 2 }]]),
    };
    await storage.reload(structuredClone(data));
    const defaults = freeze({ b: freeze({ list: freeze([]) }) });
    const model = await storage.reload({
      a: defaults,
      sealed: seal({ x: 1, gone: 1 }),
      fixed: Object.defineProperty({}, 'x', { value: 1, enumerable: true }),
      size: freeze(new Size()),
      map: new Map([[1, freeze({ x: 1 })]]),
    });
    expect(snapshot(model)).to.deep.equal(data);
    expect(model.size).to.be.instanceOf(Size);
    expect(await storage.reload({})).to.deep.equal(data);
  });

  it('replaces an array that has a read-only slot', async () => {
    await storage.reload({ list: [2, 3] });
    const list = Object.defineProperty([1], 0, { writable: false });
    expect([(await storage.reload({ list })).list, list]).to.deep.equal([[2, 3], [1]]);
  });

  it('leaves what is stored alone when a setter refuses it', async () => {
    class Pet {
      id = 1;
      set age(value) {
        throw new RangeError(`No pet is ${value}`);
      }
    }
    const options = { keys: { r: 'id' } };
    await storage.reload({ r: [{ id: 1, age: 99 }, { id: 2 }] }, options);
    const before = await storage.dump();
    const saved = await storage.open({ r: [new Pet()] }, options);
    expect((await rejection(saved.flush())).message).to.match(/No pet is 99/);
    expect(await storage.dump()).to.deep.equal(before);
  });

  it('revives a frozen record that has private members', async () => {
    class Tag {
      #mark = '#';
      constructor(record) {
        freeze(Object.assign(this, record));
      }
      show() {
        return this.#mark + this.name;
      }
    }
    const options = { keys: { tags: 'id' }, revive: (record) => new Tag(record) };
    await storage.reload({ tags: [{ id: 1, name: 'new' }] }, options);
    expect((await storage.reload({ tags: [new Tag({ id: 1, name: 'old' })] }, options)).tags[0].show()).to.equal(
      '#new',
    );
  });

  it('restores below a frozen model, and refuses when the model itself would have to change', async () => {
    const options = { keys: { r: 'id' } };
    await storage.reload({ r: [{ id: 1 }] }, options);
    expect((await storage.reload(freeze({ r: [] }), options)).r).to.deep.equal([{ id: 1 }]);
    const before = await storage.dump();
    const saved = await storage.open(freeze({ r: freeze([]) }), options);
    expect(await rejection(saved.flush())).to.include({ code: 'readonly' });
    expect(saved.error.message).to.match(/"r" cannot be written/);
    expect(await storage.dump()).to.deep.equal(before);
  });
});

describe("persist, with other libraries' values", () => {
  const storage = useStorage();
  const diagnostics = collectDiagnostics();
  const at = (day, zone) => DateTime.fromISO(day, { zone });

  async function change(model, changes) {
    const saved = await storage.open(observable(model));
    Object.assign(observable(model), changes);
    await saved.stop();
  }

  it("leaves Luxon's shared zones alone", async () => {
    const paris = at('2024-01-01', 'Europe/Paris');
    await change({ due: paris }, { due: at('2024-03-10', 'Asia/Tokyo') });
    const { due } = await storage.reload({ due: paris });
    expect(due.plus({ days: 1 }).toISO()).to.equal('2024-03-11T00:00:00.000+09:00');
    expect([paris.toISO(), at('2024-01-01', 'Europe/Paris').zoneName]).to.deep.equal([
      '2024-01-01T00:00:00.000+01:00',
      'Europe/Paris',
    ]);
    expect(diagnostics).to.deep.equal([]);
  });

  const zones = ['system', 'utc', 'UTC+2', 'Europe/Paris', 'Asia/Tokyo'];
  for (const first of zones) {
    it(`restores Luxon dates of any zone from one in the zone ${first}`, async () => {
      const start = at('2024-01-01', first);
      const show = (date) => [date.toISO(), date.zone.type, date.plus({ months: 4 }).toISO(), date.toFormat('DDD')];
      const shown = show(start);
      for (const zone of zones) {
        await storage.renew();
        const due = at('2024-03-01T08:00', zone).setLocale('fr');
        const make = () => ({ due: start, list: [start], empty: null, rows: [] });
        await change(make(), { due, list: [start, due], empty: due, rows: [{ due }] });
        const model = await storage.reload(make());
        for (const date of [model.due, model.list[1], model.empty, model.rows[0].due])
          expect(show(date)).to.deep.equal(show(due));
      }
      expect(show(start)).to.deep.equal(shown);
      expect(diagnostics).to.deep.equal([]);
    });
  }

  it('restores durations, intervals, Day.js in UTC mode, and dates in keyed records', async () => {
    dayjs.extend(globalThis.dayjs_plugin_utc);
    const [now, options] = [DateTime.now(), { keys: { r: 'id' } }];
    const span = Interval.after(now, 1);
    const make = () => ({ now, span, took: Duration.fromMillis(0), a: dayjs(), b: dayjs.utc(), r: [] });
    const changes = {
      span: Interval.after(at('2024-03-01', 'Asia/Tokyo'), { days: 1 }),
      took: Duration.fromISO('PT1H30M'),
      a: dayjs.utc('2024-03-01T08:00'),
      b: dayjs('2024-03-01T08:00'),
      r: [{ id: 1, due: DateTime.utc(2024) }],
    };
    await storage.reload({ ...make(), ...changes }, options);
    const show = ({ span, took, a, b, r }) => [
      ...[span, took.plus({ hours: 1 }), r[0].due].map((value) => value.toISO()),
      ...[a, b].flatMap((day) => [day.add(1, 'day').format(), day.isUTC()]),
    ];
    expect(show(await storage.reload(make(), options))).to.deep.equal(show(changes));
  });

  it('saves nothing when a value fills a cache, and still takes the change of another tab', async () => {
    const [a, b] = [1, 2].map(() => observable({ n: 0, due: at('2024-01-01', 'Europe/Paris') }));
    const saved = await storage.open(a);
    await storage.open(b);
    const { rows } = await putsOf(() => {
      a.n = a.due.weekNumber;
      return saved.flush();
    });
    expect(rows).to.deep.equal([{ key: 'n', value: 1 }]);
    b.due = b.due.plus({ days: 1 });
    await eventually(() => a.due.toISODate() === '2024-01-02');
  });

  it('makes two values of one default, and does not change the default', async () => {
    class Point {
      x = 0;
    }
    const [today, zero, origin] = [dayjs('2024-01-01'), new Decimal(0), new Point()];
    const make = () => ({ from: today, to: today, sum: zero, days: [today], start: origin, end: origin });
    const [from, to] = [dayjs('2024-02-02'), dayjs('2024-03-03')];
    await change(make(), { from, to, sum: new Decimal('0.1'), days: [from, to], start: { x: 1 }, end: { x: 2 } });
    const model = await storage.reload(make());
    const days = [today, model.from, model.to, ...model.days].map((day) => day.format('M'));
    expect(days.join('')).to.equal('12323');
    expect([String(zero), String(model.sum.plus('0.2'))]).to.deep.equal(['0', '0.3']);
    expect([model.start.x, model.end.x, model.end instanceof Point]).to.deep.equal([1, 2, true]);
  });

  it('keeps apart what two records stored in place of one default', async () => {
    const options = { keys: { r: 'id' } };
    const r = [1, 2].map((id) => ({ id, style: { size: id } }));
    await storage.reload({ r }, options);
    const style = { size: 0 };
    expect((await storage.reload({ r: [1, 2].map((id) => ({ id, style })) }, options)).r).to.deep.equal(r);
    expect(style).to.deep.equal({ size: 0 });
  });

  it('names defineValueType for a value that cannot come back working, and keeps its data', async () => {
    const make = () => ({ due: null, sum: null });
    await change(make(), { due: at('2024-03-10', 'Asia/Tokyo'), sum: new Decimal(1) });
    const before = await storage.dump();
    expect((await storage.reload(make())).due).not.to.be.instanceOf(DateTime);
    await settled();
    expect(diagnostics.map(({ message }) => /"(\w+)".*defineValueType/.exec(message)[1])).to.deep.equal([
      'DateTime',
      'Decimal',
    ]);
    expect(await storage.dump()).to.deep.equal(before);
  });

  it('names a value whose plain form fails, and saves when it is gone', async () => {
    class Broken {}
    defineValueType('broken', { is: (value) => value instanceof Broken, toPlain: () => ({}), fromPlain: () => null });
    const model = observable({ value: new Broken() });
    const saved = await storage.open(model);
    expect(saved.error.message).to.match(/"value" holds a value.*"toPlain" of the value type "broken"/);
    model.value = 1;
    await saved.flush();
    expect(await storage.reload({})).to.deep.equal({ value: 1 });
  });

  it('stores Temporal and registered values by name', async () => {
    class Code {
      #text;
      constructor(text) {
        this.#text = text;
      }
      read() {
        return this.#text;
      }
    }
    defineValueType('code', {
      is: (value) => value instanceof Code,
      toPlain: (code) => code.read(),
      fromPlain: (text) => new Code(text),
    });
    const options = { keys: { r: 'id' } };
    await storage.reload(
      { day: Temporal.PlainDate.from('2024-03-10'), r: [{ id: 1, codes: new Set([new Code('x')]) }] },
      options,
    );
    expect((await storage.dump()).fields[0].value).to.deep.equal({ $value: 'Temporal.PlainDate', plain: '2024-03-10' });
    const model = await storage.reload({ day: null, r: [] }, { ...options, version: 2 });
    expect([model.day.add({ days: 1 }).toString(), [...model.r[0].codes][0].read()]).to.deep.equal(['2024-03-11', 'x']);
  });
});
