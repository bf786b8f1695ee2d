import { expect } from '@open-wc/testing';
import { draft, notify, observable, settled, snapshot, undoable } from 'bindwell';
import { follow } from '../store/helpers.js';

const { freeze, seal, isFrozen } = Object;

describe('a draft of frozen data', () => {
  it('replaces what is frozen up to the first open holder, as one undo step', async () => {
    const kept = freeze({ n: 2 });
    const order = freeze({ lines: freeze([freeze({ n: 1 }), kept]), tags: freeze(new Set(['a'])) });
    const model = observable({ order, current: order.lines[0] });
    const history = undoable(model);
    const seen = follow(() => model.order.lines[0].n);
    const editing = draft(model);
    const [line] = editing.value.order.lines;
    line.n = 5;
    editing.value.order.tags.add('b');
    await settled(editing.commit());
    expect(model.order).to.deep.equal({ lines: [{ n: 5 }, { n: 2 }], tags: new Set(['a', 'b']) });
    expect([model.order, model.order.lines, model.current].every(isFrozen)).to.equal(true);
    expect(model.current).to.equal(model.order.lines[0]);
    expect(model.order.lines[1]).to.equal(kept);
    expect(editing.value.current).to.equal(line);
    expect([seen, editing.dirty, order.tags.size]).to.deep.equal([[1, 5], false, 1]);
    history.undo();
    expect(model.order).to.equal(order);
  });

  it('writes a sealed object in place, and replaces it to add or delete a key', () => {
    const model = observable({ size: seal({ w: 1, h: 1 }) });
    const { size } = model;
    const { value, commit } = draft(model);
    value.size.w = 2;
    commit();
    expect(model.size).to.equal(size);
    delete value.size.h;
    value.size.d = 3;
    commit();
    expect(snapshot(model.size)).to.deep.equal({ w: 2, d: 3 });
  });

  it('shows a write to an open object inside a frozen one, and its undo', async () => {
    const model = observable({ rows: freeze([{ n: 1 }]) });
    const history = undoable(model);
    const seen = follow(() => model.rows[0].n);
    const { value, commit } = draft(model);
    value.rows[0].n = 2;
    await settled(commit());
    await settled(history.undo());
    expect(seen).to.deep.equal([1, 2, 1]);
  });

  it('keeps what the model replaced meanwhile', () => {
    const model = observable({ rows: freeze([freeze({ id: 1, a: 0, b: 0 })]) });
    const { value, commit } = draft(model);
    value.rows[0].a = 1;
    value.rows.push({ id: 3 });
    model.rows = freeze([freeze({ id: 1, a: 0, b: 2 }), { id: 2 }]);
    commit();
    expect(model.rows).to.deep.equal([{ id: 1, a: 1, b: 2 }, { id: 3 }, { id: 2 }]);
  });

  it('keeps classes and cycles', () => {
    class Stack extends Array {}
    class Owner {
      items = Stack.of({ owner: this });
    }
    const owner = freeze(new Owner());
    freeze(freeze(owner.items)[0]);
    const model = observable({ owner });
    const { value, commit } = draft(model);
    value.owner.items.push(7);
    commit();
    expect(model.owner).to.be.instanceOf(Owner);
    expect(model.owner.items).to.be.instanceOf(Stack).and.have.length(2);
    expect(model.owner.items[0].owner).to.equal(model.owner);
  });

  it('refuses what has no holder or cannot be copied, and changes nothing', () => {
    class Vault {
      #code = 1;
      n = 1;
      open = () => this.#code;
    }
    for (const [model, edit, message] of [
      [freeze({ n: 1, open: { n: 1 } }), (value) => value.n++, /model itself is frozen/],
      [{ vault: freeze(new Vault()), open: { n: 1 } }, (value) => value.vault.n++, /Vault.*private/],
    ]) {
      const editing = draft(model);
      edit(editing.value);
      editing.value.open.n++;
      expect(editing.commit).to.throw(TypeError, message);
      expect([model.open.n, editing.dirty]).to.deep.equal([1, true]);
    }
  });
});

describe('a draft of getters and setters', () => {
  class Person {
    #name = 'Ann';
    #tags = ['a'];
    get name() {
      return this.#name;
    }
    set name(name) {
      this.#name = name.trim();
    }
    get tags() {
      return [...this.#tags];
    }
    set tags(tags) {
      this.#tags = [...tags];
    }
  }
  class Announcing extends Person {
    get name() {
      return super.name;
    }
    set name(name) {
      super.name = name;
      notify(this, 'name');
    }
  }

  for (const Class of [class Inheriting extends Person {}, Announcing]) {
    it(`commits through the setter of ${Class.name}, which bindings and undo follow`, async () => {
      const person = observable(new Class());
      const history = undoable(person);
      const seen = follow(() => person.name);
      const { value, commit } = draft(person);
      expect(snapshot(value)).to.deep.equal({ name: 'Ann', tags: ['a'] });
      value.name = ' Bo ';
      await settled(commit());
      await settled(history.undo());
      expect(seen).to.deep.equal(['Ann', 'Bo', 'Ann']);
    });
  }

  it('gives the setter an array that the getter only copies', () => {
    const person = new Person();
    const { value, commit } = draft(person);
    value.tags.push('b');
    commit();
    expect(person.tags).to.deep.equal(['a', 'b']);
  });
});

describe('undo', () => {
  it('replaces what was frozen after its edit, over several steps', async () => {
    const list = [{ n: 1 }];
    const model = observable({ list });
    const history = undoable(model);
    await settled((model.list[0].n = 2));
    await settled(model.list.push({ n: 3 }));
    freeze(list).forEach(freeze);
    const states = [];
    for (const travel of [history.undo, history.undo, history.redo, history.redo]) {
      await settled(travel());
      states.push(model.list.map(({ n }) => n).join());
    }
    expect(states).to.deep.equal(['2', '1', '2', '2,3']);
  });
});
