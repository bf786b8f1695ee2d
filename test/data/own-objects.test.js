import { expect } from '@open-wc/testing';
import { draft, effect, notify, observable, settled, snapshot, undoable } from 'bindwell';
import { eventually, useStorage } from './support.js';

const { freeze } = Object;
const keyed = { keys: { rows: 'id' } };

describe("a page's own class that looks like a value", () => {
  const storage = useStorage();

  class Comparable {
    valueOf() {
      return this.amount;
    }
    equals(other) {
      return +other === +this;
    }
    toJSON() {
      return this.amount;
    }
  }
  class PublicField extends Comparable {
    amount = 1;
  }
  class Underscored extends Comparable {
    _amount = 1;
    get amount() {
      return this._amount;
    }
    add(more) {
      this._amount += more;
    }
  }
  class Private extends Comparable {
    #amount = 1;
    get amount() {
      return this.#amount;
    }
    add(more) {
      this.#amount += more;
      notify(this, 'amount');
    }
  }
  class Listing extends Comparable {
    _parts = [1];
    get amount() {
      return this._parts.length;
    }
    add(more) {
      this._parts.push(more);
    }
  }
  const raise = (price) => (price.add ? price.add(1) : price.amount++);

  for (const Price of [PublicField, Underscored, Private, Listing]) {
    it(`is observed: ${Price.name}`, async () => {
      const model = observable({ price: new Price() });
      const seen = [];
      const stop = effect(() => void seen.push(model.price.amount));
      raise(model.price);
      await settled();
      stop();
      expect(seen).to.deep.equal([1, 2]);
    });
  }

  for (const Price of [PublicField, Underscored, Listing]) {
    it(`is stored and undone: ${Price.name}`, async () => {
      const model = observable({ price: new Price() });
      const saved = await storage.open(model);
      const history = undoable(model);
      raise(model.price);
      await saved.flush();
      expect((await storage.reload({ price: new Price() })).price.amount).to.equal(2);
      history.undo();
      expect(model.price.amount).to.equal(1);
    });
  }

  it('is copied by a draft', () => {
    const model = observable({ price: new PublicField() });
    const edit = draft(model);
    edit.value.price.amount = 5;
    expect([model.price.amount, edit.dirty]).to.deep.equal([1, true]);
    edit.commit();
    expect(model.price.amount).to.equal(5);
  });
});

describe('an object that two records share', () => {
  const storage = useStorage();
  function sharing() {
    const style = { size: 0, marks: ['a'] };
    return observable({ rows: [1, 2].map((id) => ({ id, style })) });
  }

  it('is split when another tab changes one copy', async () => {
    const [here, there] = [sharing(), observable({ rows: [] })];
    await storage.open(here, keyed);
    await storage.open(there, keyed);
    there.rows[0].style.size = 5;
    await eventually(() => here.rows[0].style.size === 5);
    expect(snapshot(here)).to.deep.equal(snapshot(there));
    here.rows[0].style.size = 6;
    await eventually(() => there.rows[0].style.size === 6);
    expect(there.rows[1].style.size).to.equal(0);
  });

  it('stays one object, and takes a new item once, when all copies change alike', async () => {
    const [here, there] = [sharing(), sharing()];
    const { style } = here.rows[0];
    await storage.open(here, keyed);
    const saved = await storage.open(there, keyed);
    there.rows[0].style.marks.push('b');
    await saved.flush();
    await eventually(() => here.rows[1].style.marks.length > 1);
    for (const { rows } of [here, await storage.reload(sharing(), keyed)]) {
      expect(rows[0].style).to.equal(rows[1].style);
      expect(snapshot(rows[0].style.marks)).to.deep.equal(['a', 'b']);
    }
    expect(here.rows[0].style).to.equal(style);
  });

  it('takes a new item once as a record of two keyed arrays', async () => {
    const options = { keys: { rows: 'id', pinned: 'id' } };
    const [here, there] = [1, 2].map(() => {
      const record = { id: 1, marks: [] };
      return observable({ rows: [record], pinned: [record] });
    });
    await storage.open(here, options);
    await storage.open(there, options);
    there.rows[0].marks.push('a');
    await eventually(() => here.rows[0].marks.length);
    expect(snapshot(here.rows[0].marks)).to.deep.equal(['a']);
  });

  it('is updated in place once it has moved from one to the other', async () => {
    const here = observable({ rows: [{ id: 1, style: { size: 0 } }, { id: 2 }] });
    const there = observable({ rows: [] });
    await storage.open(here, keyed);
    await storage.open(there, keyed);
    const { style } = here.rows[0];
    here.rows[1].style = style;
    delete here.rows[0].style;
    await eventually(() => there.rows[1].style);
    there.rows[1].style.size = 5;
    await eventually(() => here.rows[1].style.size === 5);
    expect(here.rows[1].style).to.equal(style);
  });
});

describe('a field that an instance gains from storage', () => {
  const storage = useStorage();
  class Settings {
    theme = 'light';
  }

  it('is observed and saved, after a merge and after a restore', async () => {
    const make = () => observable({ settings: new Settings() });
    const [merged, restored, there] = [make(), make(), observable({ settings: { theme: 'light' } })];
    await storage.open(merged);
    await storage.open(there);
    there.settings.zoom = 1;
    await eventually(() => merged.settings.zoom === 1);
    await storage.open(restored);
    const seen = [];
    const stop = effect(() => void seen.push(merged.settings.zoom));
    merged.settings.zoom = 2;
    await eventually(() => there.settings.zoom === 2 && restored.settings.zoom === 2);
    restored.settings.zoom = 3;
    await eventually(() => merged.settings.zoom === 3);
    stop();
    expect(seen).to.deep.equal([1, 2, 3]);
    expect(merged.settings).to.be.instanceOf(Settings);
  });
});

describe('a commit to frozen data', () => {
  const storage = useStorage();

  for (const [kind, options] of Object.entries({ keyed, keyless: {} })) {
    it(`is stored beside another tab's edit, in a ${kind} array`, async () => {
      const row = (id, rank) => freeze({ ...(options.keys && { id }), name: id, rank, done: false });
      const make = () => observable({ rows: freeze([row('a', 1), row('b', 2)]) });
      const [here, there] = [make(), make()];
      await storage.open(here, options);
      await storage.open(there, options);
      const [mine, theirs] = [draft(here), draft(there)];
      mine.value.rows[0].name = 'Ann';
      theirs.value.rows[0].done = true;
      mine.commit();
      theirs.commit();
      await eventually(() => here.rows[0].done && there.rows[0].name === 'Ann');
      const { rows } = await storage.reload(make(), options);
      expect(rows.map(({ name, done }) => `${name} ${done}`)).to.deep.equal(['Ann true', 'b false']);
    });
  }

  it('replaces an array that has a read-only slot', () => {
    const model = observable({ list: Object.defineProperty([1, 2], 0, { writable: false }) });
    const edit = draft(model);
    edit.value.list[0] = 5;
    edit.commit();
    expect(snapshot(model.list)).to.deep.equal([5, 2]);
  });

  it('refuses to copy an instance whose arrow functions would go on reading the original', () => {
    class Person {
      name = 'Ann';
      greet = () => `Hello, ${this.name}`;
    }
    const model = observable({ count: 0, person: freeze(new Person()) });
    const edit = draft(model);
    edit.value.count = 1;
    edit.value.person.name = 'Bo';
    expect(edit.commit).to.throw(TypeError, /Person.*functions of its own/);
    expect([model.count, model.person.name]).to.deep.equal([0, 'Ann']);
  });
});
