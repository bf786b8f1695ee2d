import { expect, fixture } from '@open-wc/testing';
import { bind, draft, effect, move, observable, onChange, settled, snapshot, undoable, watch } from 'bindwell';
import fc from 'fast-check';
import { click, press, type } from '../support/input.js';

/** Undoes everything, and gives the number of steps. */
function undoAll({ undo }) {
  let steps = 0;
  for (; undo.canExecute(); steps++) undo();
  return steps;
}

describe('undoable', () => {
  it('takes one batch as one step, and says what it can do', async () => {
    const model = observable({ a: 0, list: [1, 2, 3] });
    const { undo, redo } = undoable(model);
    const seen = [];
    effect(() => seen.push(`${undo.canExecute()} ${redo.canExecute()}`));
    model.a = 1;
    move(model.list, 0, 2);
    await settled();
    undo();
    expect(snapshot(model)).to.deep.equal({ a: 0, list: [1, 2, 3] });
    await settled();
    redo();
    expect(snapshot(model)).to.deep.equal({ a: 1, list: [2, 3, 1] });
    await settled();
    expect([...new Set(seen)]).to.deep.equal(['false false', 'true false', 'false true']);
  });

  it('undoes a write of the same tick, and a new write ends what could be redone', async () => {
    const model = observable({ a: 0 });
    const history = undoable(model);
    model.a = 1;
    history.undo();
    expect(model.a).to.equal(0);
    model.a = 2;
    await settled();
    expect([history.redo.canExecute(), undoAll(history), model.a]).to.deep.equal([false, 1, 0]);
  });

  it('keeps only the last steps', async () => {
    const model = observable({ a: 0 });
    const history = undoable(model, { limit: 3 });
    while (model.a++ < 9) await settled();
    expect([undoAll(history), model.a]).to.deep.equal([3, 7]);
  });

  it('counts what effects and listeners write with its cause, and not their answer to an undo', async () => {
    const model = observable({ a: 0, stamp: 0, heard: 0 });
    const history = undoable(model);
    let clock = 0;
    watch(
      () => model.a,
      () => (model.stamp = ++clock),
    );
    onChange(model, ([{ key }]) => key === 'a' && (model.heard = ++clock));
    model.a = 1;
    await settled();
    history.undo();
    await settled();
    expect([model.a, history.undo.canExecute(), history.redo.canExecute()]).to.deep.equal([0, false, true]);
  });

  it('undoes an edit made through the selection once, and can leave the selection out', async () => {
    const model = observable({ current: null, dogs: [{ name: 'Rex' }] });
    const history = undoable(model, { omit: ['current'] });
    model.current = model.dogs[0];
    await settled();
    model.current.name = 'Max';
    await settled();
    expect([undoAll(history), model.current.name]).to.deep.equal([1, 'Rex']);
  });

  it('takes a committed draft as one step, and brings back the very record that was removed', async () => {
    class Dog {
      name = 'Rex';
      age = 1;
    }
    const dog = new Dog();
    const model = observable({ dogs: [dog] });
    const history = undoable(model);
    const { value, commit } = draft(dog);
    Object.assign(value, { name: 'Max', age: 2 });
    commit();
    await settled();
    model.dogs.pop();
    await settled();
    expect(undoAll(history)).to.equal(2);
    expect(model.dogs[0]).to.equal(dog).and.include({ name: 'Rex', age: 1 });
  });

  it('forgets on clear, and records nothing after stop', async () => {
    const model = observable({ a: 0 });
    const history = undoable(model);
    model.a = 1;
    history.clear();
    model.a = 2;
    expect([undoAll(history), model.a]).to.deep.equal([1, 1]);
    history.stop();
    model.a = 3;
    await settled();
    expect([history.undo.canExecute(), history.redo.canExecute()]).to.deep.equal([false, false]);
  });

  it('undoes random edits back to the start, and redoes them to the end', async () => {
    const edits = {
      set: (model, x, y) => (model[`f${x % 3}`] = y),
      remove: (model, x) => delete model[`f${x % 3}`],
      push: (model, x) => model.list.push({ n: x, tags: [] }),
      splice: (model, x, y) => model.list.splice(x % 4, y % 3, { n: y, tags: [x] }),
      move: ({ list }, x, y) => list.length && move(list, x % list.length, y % list.length),
      sort: (model) => model.list.sort((a, b) => a.n - b.n),
      replace: (model, x) => (model.list = model.list.filter((item) => item.n !== x)),
      select: (model, x) => (model.current = model.list[x % 4]),
      editSelected: ({ current }, x, y) => current && (current.tags[x % (current.tags.length + 1)] = y % 2),
      shorten: (model, x) => (model.list.length = Math.min(model.list.length, x)),
      map: (model, x, y) => (y % 3 ? model.map.set(x % 3, y) : model.map.delete(x % 3)),
      members: (model, x, y) => (y % 5 ? model.set.add(x % 3) : model.set.clear()),
    };
    const edit = fc.tuple(fc.constantFrom(...Object.keys(edits)), fc.nat(9), fc.nat(9));
    const batches = fc.array(fc.array(edit, { minLength: 1, maxLength: 4 }), { minLength: 5, maxLength: 25 });
    await fc.assert(
      fc.asyncProperty(batches, async (all) => {
        const model = observable({ f0: 0, current: null, list: [{ n: 5, tags: [] }], map: new Map(), set: new Set() });
        const history = undoable(model);
        const states = [snapshot(model)];
        for (const batch of all) {
          // Marks the batch, so that none is without effect.
          model.batch = states.length;
          for (const [name, x, y] of batch) edits[name](model, x, y);
          await settled();
          states.push(snapshot(model));
        }
        for (const state of states.slice(0, -1).reverse()) {
          history.undo();
          expect(snapshot(model)).to.deep.equal(state);
        }
        for (const state of states.slice(1)) {
          history.redo();
          await settled();
          expect(snapshot(model)).to.deep.equal(state);
        }
        history.stop();
      }),
      { seed: 11, numRuns: 100 },
    );
  });
});

describe('undoable with bound inputs', () => {
  let model, history, inputs, button, binding;
  beforeEach(async () => {
    const root = await fixture(`<div>
      <input bw-value="a"><input bw-value="b"><button bw-command="history.undo">Undo</button>
    </div>`);
    model = observable({ a: '', b: '' });
    model.history = history = undoable(model);
    binding = bind(root, model);
    [...inputs] = root.querySelectorAll('input');
    button = root.querySelector('button');
    await settled();
  });
  afterEach(() => binding.dispose());

  it('takes each run of typing as one step', async () => {
    expect(button.disabled).to.equal(true);
    await click(inputs[0]);
    await type('one');
    await press('Tab');
    await type('two');
    await click(button);
    expect(inputs.map((input) => input.value)).to.deep.equal(['one', '']);
    await click(button);
    expect([model.a, button.disabled]).to.deep.equal(['', true]);
  });

  it('leaves no step for a run that ends where it began, and keeps what could be redone', async () => {
    model.b = 'x';
    history.undo();
    await click(inputs[0]);
    await type('ab');
    await press('Backspace', 'Backspace');
    expect(history.undo.canExecute()).to.equal(false);
    history.redo();
    expect(model.b).to.equal('x');
  });
});
