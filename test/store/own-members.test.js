import { expect } from '@open-wc/testing';
import { command, effect, observable, onChange, settled, subscribable, undoable, untracked, view } from 'bindwell';

function follow(read) {
  const seen = [];
  effect(() => void seen.push(read()));
  return seen;
}

function changesOf(target) {
  const changes = [];
  onChange(target, (batch) => changes.push(...batch));
  return changes;
}

describe('a setter', () => {
  class Person {
    #name;
    celsius = 0;
    constructor(name) {
      this.#name = name;
    }
    get name() {
      return this.#name;
    }
    set name(name) {
      this.#name = name.trim();
    }
    get fahrenheit() {
      return this.celsius * 1.8 + 32;
    }
    set fahrenheit(degrees) {
      this.celsius = (degrees - 32) / 1.8;
    }
  }

  it('over a private field announces its key, if the value changed', async () => {
    const person = observable(new Person('Ann'));
    const seen = follow(() => person.name);
    for (const name of [' Bo', 'Bo ']) await settled((person.name = name));
    expect(seen).to.eql(['Ann', 'Bo']);
  });

  it('over a closure does too', async () => {
    let hidden = 1;
    const box = observable({
      get count() {
        return hidden;
      },
      set count(count) {
        hidden = count;
      },
    });
    const seen = follow(() => box.count);
    await settled((box.count = 2));
    expect(seen).to.eql([1, 2]);
  });

  it('reaches views and undo', async () => {
    const people = observable([new Person('Ann'), new Person('Bo')]);
    const [sorted, history] = [view(people, { sort: 'name' }), undoable(people)];
    const seen = follow(() => sorted.map(({ name }) => name).join());
    await settled((people[0].name = 'Cy'));
    await settled(history.undo());
    expect(seen).to.eql(['Ann,Bo', 'Bo,Cy', 'Ann,Bo']);
  });

  it('over an observed field adds no second record', async () => {
    const person = observable(new Person('Ann'));
    const changes = changesOf(person);
    await settled((person.fahrenheit = 212));
    expect(changes.map(({ key }) => key)).to.eql(['celsius']);
  });
});

describe("a subclass's own members", () => {
  class Totals extends Map {
    factor = 1;
    get total() {
      return this.factor * [...this.values()].reduce((sum, value) => sum + value, 0);
    }
    get(key) {
      return super.get(key.toLowerCase()) ?? 0;
    }
    set(key, value) {
      return super.set(key.toLowerCase(), value);
    }
  }
  class CountedTotals extends Totals {
    #writes = 0;
    get writes() {
      return this.#writes;
    }
    set(key, value) {
      this.#writes++;
      return super.set(key, value);
    }
  }

  for (const Kind of [Totals, CountedTotals]) {
    it(`of ${Kind.name} run, and are seen`, async () => {
      const totals = observable(new Kind());
      const [sums, singles] = [follow(() => totals.total), follow(() => totals.get('A'))];
      await settled(expect(totals.set('A', 2)).to.equal(totals));
      await settled((totals.factor = 10));
      await settled(totals.clear());
      expect([sums, singles]).to.eql([
        [0, 2, 20, 0],
        [0, 2, 0],
      ]);
      expect(totals.writes).to.equal(Kind === Totals ? undefined : 1);
      expect(new Kind().set('B', 1).get('b')).to.equal(1);
    });
  }

  it('of a Set run', async () => {
    class Tags extends Set {
      add(tag) {
        return super.size < 1 ? super.add(tag.trim()) : this;
      }
    }
    const tags = observable(new Tags());
    const seen = follow(() => [...tags].join());
    await settled(tags.add(' a').add('b'));
    expect(seen).to.eql(['', 'a']);
  });

  class Recent extends Array {
    constructor({ limit }) {
      super();
      this.limit = limit;
    }
    push(item) {
      if (this.length === this.limit) this.shift();
      return super.push(item);
    }
    get last() {
      return this.at(-1);
    }
  }
  class CountedRecent extends Recent {
    #pushes = 0;
    get pushes() {
      return this.#pushes;
    }
    push(item) {
      this.#pushes++;
      return super.push(item);
    }
  }

  for (const Kind of [Recent, CountedRecent]) {
    it(`of ${Kind.name} run, and are seen`, async () => {
      const recent = observable(new Kind({ limit: 2 }));
      const seen = follow(() => `${recent.join('')} ${recent.last}`);
      for (const item of 'abc') await settled(recent.push(item));
      await settled(recent.reverse());
      expect(seen).to.eql([' undefined', 'a a', 'ab b', 'bc c', 'cb b']);
      expect(recent.pushes).to.equal(Kind === Recent ? undefined : 3);
    });
  }
});

describe('an array with holes', () => {
  it('keeps them, as an unobserved one does', async () => {
    const steps = [
      (a) => (a[5] = 'x'),
      (a) => (a.length = 8),
      (a) => a.reverse(),
      (a) => (a[0] = undefined),
      (a) => delete a[0],
    ];
    const [plain, observed] = [[], observable([])];
    const seen = follow(() => Object.keys(observed).join());
    for (const step of steps) {
      step(plain);
      await settled(step(observed));
      expect([seen.at(-1), observed.length]).to.eql([Object.keys(plain).join(), plain.length]);
    }
  });
});

describe('what is not tracked', () => {
  it('is what a command reads', async () => {
    const state = observable({ count: 0 });
    const raise = command(() => state.count++);
    await settled(effect(() => void raise()));
    expect(state.count).to.equal(1);
  });

  it('is what untracked() reads', async () => {
    const state = observable({ a: 1, b: 1 });
    const seen = follow(() => state.a + untracked(() => state.b));
    await settled((state.b = 10));
    await settled((state.a = 2));
    expect(seen).to.eql([2, 12]);
  });
});

describe('subscribable', () => {
  it('gives the old value again after an error', async () => {
    const state = observable({ user: { name: 'Ann' } });
    const told = [];
    subscribable(() => state.user.name).subscribe({ next: (name) => told.push(name), error: () => told.push('error') });
    await settled((state.user = null));
    await settled((state.user = { name: 'Ann' }));
    expect(told).to.eql(['Ann', 'error', 'Ann']);
  });
});
