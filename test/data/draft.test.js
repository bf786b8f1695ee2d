import { expect } from '@open-wc/testing';
import { command, draft, effect, observable, onChange, settled, snapshot } from 'bindwell';

const customer = () =>
  observable({
    name: 'Ann',
    since: new Date(0),
    address: { city: 'Leeds', zip: '1' },
    lines: [{ n: 1 }, { n: 2 }],
    tags: new Set(['a']),
    notes: new Map([['k', { text: 'x' }]]),
  });

describe('draft', () => {
  it('leaves the model alone until the commit, which assigns only what changed', async () => {
    const model = customer();
    const batches = [];
    onChange(model, (changes) => batches.push(changes.map(({ path }) => path.join('.'))));
    const { value, commit } = draft(model);
    value.address.city = 'York';
    value.notes.get('k').text = 'y';
    value.tags.add('b');
    delete value.name;
    await settled();
    expect(snapshot(model)).to.deep.equal(snapshot(customer()));
    commit();
    await settled();
    expect(batches).to.have.length(1);
    expect(batches[0]).to.have.members(['address.city', 'notes.k.text', 'tags.b', 'name']);
    expect(snapshot(model)).to.deep.equal(snapshot(value));
  });

  it('is dirty exactly while it differs', async () => {
    const editing = draft(customer());
    const seen = [];
    effect(() => seen.push(editing.dirty));
    const { value } = editing;
    for (const edit of [
      () => (value.name = 'Bo'),
      () => Object.assign(value, { name: 'Ann', since: new Date(0), lines: [{ n: 1 }, { n: 2 }] }),
      () => value.tags.clear(),
      editing.commit,
      () => value.lines.reverse(),
      editing.cancel,
    ]) {
      edit();
      await settled();
    }
    expect(seen).to.deep.equal([false, true, false, true, false, true, false]);
  });

  it('cancels back to the model as it is now, in the same objects', () => {
    const model = customer();
    const { value, cancel } = draft(model);
    const { address } = value;
    Object.assign(value, { name: 'Bo', extra: 1, address: null });
    value.lines.pop();
    model.address.zip = '2';
    cancel();
    expect(snapshot(value)).to.deep.equal(snapshot(model));
    expect(value.address).to.equal(address);
  });

  it('keeps the identity of items that were reordered and edited', () => {
    const model = customer();
    const [first, second] = model.lines;
    const { value, commit } = draft(model);
    value.lines = [...value.lines].reverse();
    value.lines[0].n = 20;
    commit();
    expect(model.lines[0]).to.equal(second).and.include({ n: 20 });
    expect(model.lines[1]).to.equal(first);
  });

  it('keeps what changed in the model meanwhile', () => {
    const model = customer();
    const { value, commit } = draft(model);
    value.address.city = 'York';
    value.lines.shift();
    model.address.zip = '2';
    model.since = new Date(5);
    model.lines.push({ n: 3 });
    commit();
    expect(snapshot(model)).to.deep.include({
      address: { city: 'York', zip: '2' },
      since: new Date(5),
      lines: [{ n: 2 }, { n: 3 }],
    });
  });

  it('commits a chosen object as itself, and is a copy again afterwards', () => {
    const model = customer();
    const manager = observable({ name: 'Cy' });
    const { value, commit } = draft(model);
    value.manager = manager;
    commit();
    value.manager.name = 'Di';
    expect(model.manager).to.equal(manager).and.include({ name: 'Cy' });
  });

  it('copies the data of instances and cycles, and commits into them', () => {
    class Team {
      size = 1;
      lead = { team: this };
      grow = command(() => this.size++);
    }
    const team = observable(new Team());
    const editing = draft(team);
    expect(Object.keys(editing.value)).to.deep.equal(['size', 'lead']);
    editing.value.lead.team.size = 5;
    expect(editing.dirty).to.equal(true);
    editing.commit();
    team.grow();
    expect([team.size, team.lead.team === team]).to.deep.equal([6, true]);
  });

  it('refuses what it cannot copy', () => expect(() => draft(null)).to.throw(/needs an object/));
});
