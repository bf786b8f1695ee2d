import { expect } from '@open-wc/testing';
import { move, observable, settled, snapshot, undoable } from 'bindwell';
import fc from 'fast-check';
import { collectDiagnostics, eventually, replacing, useStorage } from './support.js';

const dogs = (...ids) => ids.map((id) => ({ id, name: `Dog ${id}`, age: 1 }));
const initial = () =>
  observable({ current: null, dogs: dogs(1, 2, 3), view: { a: 0, b: 0 }, tags: new Set(), map: new Map() });
const ids = (model) => model.dogs.map((dog) => dog.id);
const text = (model) => JSON.stringify(model, (_, value) => (value?.has ? [...value] : value));

for (const [kind, options] of [
  ['keyed', { keys: { dogs: 'id' } }],
  ['unkeyed', {}],
]) {
  describe(`two models on one database, with a ${kind} array`, () => {
    const storage = useStorage();
    const diagnostics = collectDiagnostics();
    let a, b, saves;

    async function openBoth() {
      [a, b] = [initial(), initial()];
      saves = await Promise.all([a, b].map((model) => storage.open(model, options)));
    }
    /** Waits until both models are what is stored. */
    async function agree() {
      await eventually(async () => {
        for (const saved of saves) await saved.flush();
        return text(a) === text(b);
      }).catch(() => expect(text(a)).to.equal(text(b)));
      expect(snapshot(await storage.reload(initial(), options))).to.deep.equal(snapshot(a));
    }
    beforeEach(openBoth);

    it('start with one copy of the initial records', async () => {
      await agree();
      expect(ids(a)).to.deep.equal([1, 2, 3]);
    });

    it('follow each other in place', async () => {
      const [first, second] = b.dogs;
      a.current = a.dogs[0];
      await agree();
      expect(b.current).to.equal(first);
      a.current = a.dogs[1];
      a.current.name = 'Rex';
      move(a.dogs, 0, 2);
      await agree();
      expect(ids(b)).to.deep.equal([2, 3, 1]);
      expect(b.current).to.equal(second).and.equal(b.dogs[0]).and.include({ name: 'Rex' });
      expect(b.dogs[2]).to.equal(first).and.include({ name: 'Dog 1' });
    });

    it('lose nothing that they add, edit and remove at once', async () => {
      a.dogs.push(...dogs(4));
      b.dogs.push(...dogs(5));
      a.dogs[0].name = 'Rex';
      b.dogs[0].age = 9;
      b.dogs.splice(1, 1);
      [a.view.a, b.view.b] = [1, 2];
      a.tags.add('a');
      b.tags.add('b');
      a.map.set('a', 1);
      b.map.set('b', 2);
      await agree();
      expect(ids(a)).to.deep.equal([1, 3, 4, 5]);
      expect(snapshot([a.dogs[0], a.view])).to.deep.equal([
        { id: 1, name: 'Rex', age: 9 },
        { a: 1, b: 2 },
      ]);
      expect([...a.tags, ...a.map]).to.deep.equal(['a', 'b', ['a', 1], ['b', 2]]);
    });

    it('let the later write to a field win', async () => {
      [a.dogs[0].name, a.view.a] = ['Early', 1];
      a.map.set('k', 1);
      await settled();
      [b.dogs[0].name, b.view.a] = ['Late', 2];
      b.map.set('k', 2);
      await agree();
      expect([a.dogs[0].name, a.view.a, ...a.map]).to.deep.equal(['Late', 2, ['k', 2]]);
    });

    it('lose no item that is added where a removed one was', async () => {
      a.list = [{ n: 1 }];
      a.tags.add('old');
      await agree();
      for (const [model, tag] of [
        [a, 'a'],
        [b, 'b'],
      ]) {
        model.list.pop();
        model.tags.clear();
        model.tags.add(tag);
      }
      a.list.push({ n: 2 });
      await agree();
      expect(snapshot([a.list, [...a.tags]])).to.deep.equal([[{ n: 2 }], ['a', 'b']]);
    });

    it('keep a record that is edited after its removal elsewhere', async () => {
      a.dogs.shift();
      await settled();
      b.dogs[0].name = 'Rex';
      await agree();
      expect(a.dogs.map((dog) => dog.name)).to.deep.equal(['Rex', 'Dog 2', 'Dog 3']);
    });

    it('agree on a selection that is made before the news of its removal arrives', async () => {
      const held = [];
      await replacing(
        BroadcastChannel.prototype,
        'postMessage',
        (send) => held.push(send),
        async () => {
          a.dogs.shift();
          await saves[0].flush();
        },
      );
      b.current = b.dogs[0];
      b.view.b = 1;
      await eventually(() => a.view.b);
      for (const send of held) send();
      await agree();
      expect(ids(b)).to.deep.equal([2, 3]);
      expect(snapshot(a.current)).to.deep.equal(dogs(1)[0]);
    });

    it('keep both records when they give out the same key', async () => {
      a.dogs.push({ id: 4, name: 'From A' });
      b.dogs.push({ id: 4, name: 'From B' });
      await agree();
      expect(a.dogs.slice(3).map((dog) => dog.name)).to.deep.equal(['From A', 'From B']);
      expect(diagnostics.some(({ code }) => code === 'duplicate-key')).to.equal(kind === 'keyed');
    });

    it("never undo each other's work", async () => {
      const history = undoable(a);
      b.view.b = 1;
      await agree();
      expect(history.undo.canExecute()).to.equal(false);
      a.dogs.push(...dogs(4));
      a.dogs[0].name = 'Mine';
      await agree();
      a.dogs = a.dogs.filter((dog) => dog.id !== 2);
      await agree();
      b.dogs.unshift(...dogs(5));
      b.dogs[1].name = 'Theirs';
      await agree();
      history.undo();
      history.undo();
      await agree();
      expect(ids(b)).to.have.members([1, 2, 3, 5]);
      expect(b.dogs.find((dog) => dog.id === 1).name).to.equal('Theirs');
    });

    it('leave a restore out of the history', async () => {
      a.view.a = 5;
      await agree();
      const model = initial();
      const history = undoable(model);
      await storage.open(model, options);
      expect([model.view.a, history.undo.canExecute()]).to.deep.equal([5, false]);
    });

    it('agree after random edits, with every added record that was not removed', async function () {
      this.timeout(120_000);
      const actions = ['add', 'remove', 'move', 'edit', 'select', 'replace', 'pause', 'flush'];
      const edits = fc.array(fc.tuple(fc.nat(1), fc.constantFrom(...actions), fc.nat(20), fc.nat(20)), {
        minLength: 10,
        maxLength: 25,
      });
      await fc.assert(
        fc.asyncProperty(edits, async (list) => {
          await storage.renew();
          await openBoth();
          const expected = new Set([1, 2, 3]);
          let nextId = 4;
          for (const [side, action, x, y] of list) {
            const model = [a, b][side];
            const { length } = model.dogs;
            if (action === 'pause') await settled();
            else if (action === 'flush') await saves[side].flush();
            else if (action === 'add') {
              expected.add(nextId);
              model.dogs.splice(x % (length + 1), 0, ...dogs(nextId++));
            } else if (!length) continue;
            else if (action === 'remove') expected.delete(model.dogs.splice(x % length, 1)[0].id);
            else if (action === 'move') move(model.dogs, x % length, y % length);
            else if (action === 'edit') model.dogs[x % length].age = y;
            else if (action === 'select') model.current = model.dogs[x % length];
            else model.dogs = [...model.dogs].reverse();
          }
          await agree();
          expect(ids(a))
            .to.include.members([...expected])
            .and.have.length(new Set(ids(a)).size);
        }),
        { seed: 3, numRuns: 15, endOnFailure: true },
      );
    });
  });
}

describe('two models on one database, with objects held in many places', () => {
  const storage = useStorage();

  /** Lists what is reachable, with a number for each object, so that equal lists mean equal sharing. */
  function outline(root) {
    const numbers = new Map([[root, 0]]);
    const name = (value) =>
      typeof value !== 'object' ? value : `#${numbers.get(value) ?? numbers.set(value, numbers.size).size - 1}`;
    const lines = [];
    for (const node of numbers.keys()) {
      const entries = node.entries ? [...node.entries()] : Object.entries(node).sort(([x], [y]) => x.localeCompare(y));
      lines.push(`${node.constructor.name} ${entries.map((entry) => entry.map(name).join('='))}`);
    }
    return { nodes: [...numbers.keys()], lines };
  }

  it('keep the very shape of any graph', async function () {
    this.timeout(120_000);
    const edit = fc.tuple(fc.nat(50), fc.nat(8), fc.nat(50), fc.nat(3));
    const batches = fc.array(fc.array(edit, { minLength: 2, maxLength: 6 }), { minLength: 4, maxLength: 8 });
    await fc.assert(
      fc.asyncProperty(batches, async (all) => {
        await storage.renew();
        const models = [observable({}), observable({})];
        const saves = await Promise.all(models.map((model) => storage.open(model)));
        for (const [turn, batch] of all.entries()) {
          const [writer, reader] = turn % 2 ? models : [...models].reverse();
          for (const [where, what, which, key] of batch) {
            const { nodes } = outline(writer);
            const node = nodes[where % nodes.length];
            const known = nodes[which % nodes.length];
            const value = [{}, { id: which % 3 }, [], new Map(), new Set(), which % 3, known, known][what];
            if (Array.isArray(node)) node.splice(key, what === 8 ? 1 : 0, ...(what === 8 ? [] : [value]));
            else if (node.has && what === 8) node.delete([...node.keys()][0]);
            else if (node.has) (node.add ?? node.set).apply(node, node.add ? [value] : [key, value]);
            else if (what === 8) delete node[`k${key}`];
            else node[`k${key}`] = value;
          }
          writer.turn = turn;
          const expected = outline(writer).lines;
          await eventually(() => reader.turn === turn);
          for (const saved of saves) await saved.flush();
          expect(outline(reader).lines).to.deep.equal(expected);
        }
        expect(outline(await storage.reload(observable({}))).lines).to.deep.equal(outline(models[0]).lines);
      }),
      { seed: 5, numRuns: 25 },
    );
  });
});
