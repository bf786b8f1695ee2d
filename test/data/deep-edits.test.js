import { expect } from '@open-wc/testing';
import { draft, observable, onChange, settled, snapshot, subscribable, undoable, validate, watch } from 'bindwell';

const LENGTH = 50_000;

function chain(isDouble) {
  const head = { n: 0 };
  for (let n = 1, node = head; n < LENGTH; n++) node = node.next = isDouble ? { n, previous: node } : { n };
  return observable({ head });
}

function lastOf({ head }) {
  let node = head;
  while (node.next) node = node.next;
  return node;
}

for (const isDouble of [false, true]) {
  describe(`a ${isDouble ? 'doubly' : 'singly'} linked list of ${LENGTH}`, function () {
    this.timeout(30_000);

    it('is copied, watched and validated', async () => {
      const model = chain(isDouble);
      const heard = [];
      const stops = [
        onChange(model, ([{ path }]) => heard.push(path.length)),
        watch(
          () => lastOf(snapshot(model)).n,
          (n) => heard.push(n),
        ),
      ];
      const validation = validate(model, (given) => ({ head: lastOf(given).n < 0 && 'Negative.' }));
      await settled((lastOf(model).n = -1));
      expect(heard).to.have.members([LENGTH + 1, -1]);
      expect(validation.errors).to.deep.equal({ head: 'Negative.' });
      for (const stop of [...stops, validation.stop]) stop();
    });

    it('reaches a subscriber', async () => {
      const model = chain(isDouble);
      const heard = [];
      const stop = subscribable(() => model).subscribe((copy) => heard.push(copy.head.n));
      await settled(model.head.n--);
      stop();
      expect(heard).to.deep.equal([0, -1]);
    });

    it('has every link edited in a draft, committed and undone', async function () {
      // It makes 150,000 observed writes, which WebKit is slow at on a busy machine.
      this.timeout(120_000);
      const model = chain(isDouble);
      const history = undoable(model);
      const editing = draft(model);
      for (let node = editing.value.head; node; node = node.next) node.n++;
      expect(editing.dirty).to.equal(true);
      await settled(editing.commit());
      expect(lastOf(model).n).to.equal(LENGTH);
      history.undo();
      expect([model.head.n, lastOf(model).n]).to.deep.equal([0, LENGTH - 1]);
      history.stop();
    });
  });
}

describe('undoable', () => {
  it('makes no step for an edit to a ring that has left the model', async () => {
    const model = observable({ ring: { n: 1 } });
    const { ring } = model;
    ring.self = ring;
    const history = undoable(model);
    ring.n = 2;
    model.ring = null;
    ring.n = 3;
    await settled();
    history.undo();
    expect(model.ring.n).to.equal(3);
  });
});
