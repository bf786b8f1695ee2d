import { expect, fixture } from '@open-wc/testing';
import { bind, draft, effect, observable, settled, validate } from 'bindwell';
import * as v from 'valibot';
import { z } from 'zod';
import { click, press, type } from '../support/input.js';
import { collectDiagnostics } from './support.js';

const libraries = {
  Zod: {
    order: z.object({
      name: z.string().min(1, 'Name?'),
      address: z.object({ zip: z.string().regex(/^\d{5}$/, 'Zip?') }),
      lines: z.array(z.object({ count: z.number().min(1, 'Count?') })),
    }),
    user: (isFree) => z.object({ name: z.string().refine(isFree, 'Taken') }),
  },
  Valibot: {
    order: v.object({
      name: v.pipe(v.string(), v.nonEmpty('Name?')),
      address: v.object({ zip: v.pipe(v.string(), v.regex(/^\d{5}$/, 'Zip?')) }),
      lines: v.array(v.object({ count: v.pipe(v.number(), v.minValue(1, 'Count?')) })),
    }),
    user: (isFree) => v.objectAsync({ name: v.pipeAsync(v.string(), v.checkAsync(isFree, 'Taken')) }),
  },
};

const badOrder = () => observable({ name: '', address: { zip: '1' }, lines: [{ count: 1 }, { count: 0 }] });

describe('validate', () => {
  const diagnostics = collectDiagnostics();
  const cleanUps = [];
  afterEach(() => cleanUps.splice(0).forEach((cleanUp) => cleanUp()));

  function start(model, schema) {
    const validation = validate(model, schema);
    cleanUps.push(validation.stop);
    return validation;
  }

  async function form(fields, context) {
    const root = await fixture(`<form bw-on-submit="sent = true & prevent">${fields}<button>Save</button></form>`);
    cleanUps.push(bind(root, context).dispose);
    await settled();
    return [...root.elements];
  }
  const shown = (input) => [input.validationMessage, input.getAttribute('aria-invalid')];

  for (const [library, { order, user }] of Object.entries(libraries)) {
    it(`reports every failure of a ${library} schema by path, and follows each write at once`, () => {
      const model = badOrder();
      const validation = start(model, order);
      expect(validation.errors).to.deep.equal({ name: 'Name?', 'address.zip': 'Zip?', 'lines.1.count': 'Count?' });
      Object.assign(model, { name: 'Ann', address: { zip: '12345' } });
      model.lines.reverse();
      expect([validation.valid, validation.errors]).to.deep.equal([false, { 'lines.0.count': 'Count?' }]);
      model.lines.shift();
      expect([validation.valid, validation.errors]).to.deep.equal([true, {}]);
    });

    it(`waits for an async ${library} rule, and ignores an answer that comes late`, async () => {
      const answers = { slow: Promise.withResolvers(), taken: Promise.withResolvers() };
      const model = observable({ name: 'slow' });
      const validation = start(
        model,
        user((name) => answers[name]?.promise ?? Promise.resolve(true)),
      );
      const seen = [];
      effect(() => seen.push(validation.errors.name));
      expect([validation.pending, validation.valid]).to.deep.equal([true, false]);
      model.name = 'taken';
      answers.taken.resolve(false);
      expect(await validation.check()).to.equal(false);
      answers.slow.resolve(true);
      await new Promise((resolve) => setTimeout(resolve));
      expect([validation.pending, seen.at(-1)]).to.deep.equal([false, 'Taken']);
      model.name = 'free';
      expect([validation.pending, validation.errors.name]).to.deep.equal([true, 'Taken']);
      expect(await validation.check()).to.equal(true);
    });
  }

  it('takes a function, which may read other state', () => {
    const limits = observable({ most: 1 });
    const validation = start({ n: 2 }, ({ n }) => ({ n: n > limits.most && 'Too many' }));
    expect(validation.errors).to.deep.equal({ n: 'Too many' });
    limits.most = 2;
    expect(validation.valid).to.equal(true);
  });

  it('takes a rule that throws or rejects as a failure, and reports it', async () => {
    for (const rule of [() => JSON.parse('{'), () => Promise.reject(new Error('Offline'))]) {
      const validation = start({}, rule);
      expect([await validation.check(), Object.keys(validation.errors)]).to.deep.equal([false, ['']]);
    }
    await settled();
    expect(diagnostics.map(({ code }) => code)).to.deep.equal(['exception', 'exception']);
  });

  it('works from a field of the model itself', async () => {
    class Login {
      validation = start(this, ({ name }) => ({ name: !name && 'Name?' }));
      name = '';
    }
    const login = new Login();
    await settled();
    expect(login.validation.valid).to.equal(false);
    login.name = 'Ann';
    expect(login.validation.valid).to.equal(true);
  });

  it('refuses what is no schema', () => expect(() => validate({}, { name: 'required' })).to.throw(/Standard Schema/));

  it('marks a bound input once it is touched, and clears it as it is corrected', async () => {
    const model = badOrder();
    start(model, libraries.Zod.order);
    const [zip, name] = await form('<input bw-value="address.zip"><input bw-value="name">', model);
    expect(shown(zip)).to.deep.equal(['Zip?', null]);
    await click(zip);
    await press('End');
    await type('2');
    expect(shown(zip)).to.deep.equal(['Zip?', null]);
    await press('Tab');
    expect([shown(zip), shown(name)]).to.deep.equal([
      ['Zip?', 'true'],
      ['Name?', null],
    ]);
    await click(zip);
    await press('End');
    await type('345');
    expect(shown(zip)).to.deep.equal(['', null]);
  });

  it('stops a submit and marks every input at fault, in the rows of a draft too', async () => {
    const editing = draft(badOrder());
    const validation = start(editing.value, libraries.Valibot.order);
    const context = observable({ editing, sent: false });
    const controls = await form(
      `<div bw-context="editing.value"><input bw-value="name">
      <template bw-each="lines"><input type="number" bw-value="count"></template></div>`,
      context,
    );
    await click(controls.pop());
    expect(context.sent).to.equal(false);
    expect(controls.map(shown)).to.deep.equal([
      ['Name?', 'true'],
      ['', null],
      ['Count?', 'true'],
    ]);
    validation.stop();
    await settled();
    expect(controls.map(shown)).to.deep.equal([
      ['', null],
      ['', null],
      ['', null],
    ]);
  });

  it('follows a getter from no model to one model and on to another', async () => {
    const context = observable({ current: null });
    const validation = start(
      () => context.current,
      ({ name }) => ({ name: !name && 'Name?' }),
    );
    const [input] = await form('<input bw-value="current.name">', context);
    expect([validation.valid, validation.errors]).to.deep.equal([false, {}]);
    for (const [name, message] of [
      ['', 'Name?'],
      ['Ann', ''],
    ]) {
      context.current = { name };
      await settled();
      expect(input.validationMessage).to.equal(message);
    }
  });

  it("shows an item's failure on the control that is bound to the whole list", async () => {
    const model = observable({ tags: ['x'] });
    start(model, z.object({ tags: z.array(z.enum(['a'], 'Unknown tag')) }));
    const [select] = await form(
      '<select multiple bw-value="tags"><option>a</option><option>x</option></select>',
      model,
    );
    expect(select.validationMessage).to.equal('Unknown tag');
  });
});
