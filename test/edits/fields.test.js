import { expect } from '@open-wc/testing';
import { command, draft, observable, settled, undoable, validate } from 'bindwell';
import { mount } from 'bindwell/testing';
import { expectDiagnostics, until } from '../binding/support.js';
import { click, press, type } from '../support/input.js';
import { retype, setUp } from './support.js';

let validation;
afterEach(() => validation?.stop());

async function check(model, rules) {
  validation = validate(model, rules);
  await settled();
}

const needsName = ({ name }) => ({ name: !name && 'Enter a name.' });
const messageOf = (form) => form.querySelector('[role=alert]')?.textContent;

describe('a field that holds its edit back', () => {
  const ways = {
    Enter: () => press('Enter'),
    'a click': ({ save }) => save(),
    'a scripted click': ({ form }) => form.querySelector('button').click(),
    requestSubmit: ({ form }) => form.requestSubmit(),
  };
  for (const option of ["on:'blur'", "on:'submit'", 'debounce:60000']) {
    const field = `<input name="name" bw-value="name & ${option}">`;
    for (const [way, submit] of Object.entries(ways)) {
      it(`is sent and then checked, with ${option} and ${way}`, async () => {
        const page = await setUp(field, { name: 'Ann' });
        const input = page.form.elements.name;
        await check(page.model, needsName);
        await retype(input, '');
        await submit(page);
        expect(page.submits).to.eql([]);
        expect(input.validationMessage).to.equal('Enter a name.');
        await retype(input, 'Bo');
        // The browser checks before any event, so this one only finds the old error and sends the edit.
        if (way === 'requestSubmit') page.form.checkValidity();
        await submit(page);
        expect(page.submits).to.eql([{ name: 'Bo' }]);
      });
    }

    it(`mends an error with Enter in a form with no button, with ${option}`, async () => {
      const { form, model, submits } = await setUp(field, { name: '' }, { buttons: '' });
      await check(model, needsName);
      await retype(form.elements.name, 'Bo\n');
      expect(submits).to.eql([{ name: 'Bo' }]);
    });
  }

  const waiting = '<input name="name" bw-value="name & debounce:60000">';
  const readers = {
    FormData: ({ form }) => new FormData(form),
    'check()': () => validation.check(),
    pagehide: () => window.dispatchEvent(new Event('pagehide')),
    popstate: () => window.dispatchEvent(new Event('popstate')),
    'a command': ({ form }) => form.querySelector('[bw-command]').click(),
  };
  for (const [name, read] of Object.entries(readers)) {
    it(`is sent for ${name}`, async () => {
      const page = await setUp(`${waiting}<button bw-command="go">Go</button>`, { name: 'Ann', go() {} });
      await check(page.model, needsName);
      await retype(page.form.elements.name, 'Bo');
      expect(page.model.name).to.equal('Ann');
      read(page);
      expect(page.model.name).to.equal('Bo');
    });
  }

  it('reaches a hidden input before the form data is used', async () => {
    const { form } = await setUp(`${waiting}<input type="hidden" name="copy" bw-value="name + '!'">`, { name: 'Ann' });
    await retype(form.elements.name, 'Bo');
    expect(Object.fromEntries(new FormData(form))).to.eql({ name: 'Bo', copy: 'Bo!' });
  });

  it('enables the button that Enter presses', async () => {
    const saved = [];
    const model = observable({ name: '' });
    const save = command(() => saved.push(model.name), { canExecute: () => model.name });
    const markup = `<form bw-command="save"><input bw-value="model.name & on:'blur'"><button>Save</button></form>`;
    const page = await mount(markup, { model, save });
    await retype(page.find('input'), 'Bo\n');
    expect(saved).to.eql(['Bo']);
  });

  it('is sent by draft.commit()', async () => {
    const model = { name: 'Ann' };
    const editing = draft(model);
    const page = await mount(waiting, editing.value);
    await retype(page.find('input'), 'Bo');
    editing.commit();
    expect(model.name).to.equal('Bo');
  });
});

describe('text that cannot be sent', () => {
  it('stops the submit from an editable element, and says why', async () => {
    const { form, save, submits } = await setUp('<div contenteditable bw-value="size | number"></div>', { size: 1 });
    await click(form.firstElementChild);
    await type('x');
    await save();
    expect([submits, messageOf(form)]).to.eql([[], 'Enter a valid value.']);
    await press('End', 'Backspace');
    await save();
    expect([submits, messageOf(form)]).to.eql([[{ size: 1 }], undefined]);
  });

  it("stops a submit button's command, and no other button's", async () => {
    const ran = [];
    const buttons = `<button type="submit" bw-command="run('save')">Save</button>
      <button bw-command="run('cancel')">Cancel</button>`;
    const context = { size: 1, run: (name) => ran.push(name) };
    const { form, save } = await setUp('<input bw-value="size | number">', context, { buttons });
    await retype(form[0], 'abc');
    await save();
    form[2].click();
    expect(ran).to.eql(['cancel']);
  });

  it('stops nothing once its field is disabled', async () => {
    const { form, save, submits } = await setUp('<input bw-value="size | number">', { size: 1 });
    await retype(form[0], 'abc');
    form[0].disabled = true;
    await save();
    expect(submits).to.have.length(1);
  });

  for (const way of ['cancel', 'undo', 'reset']) {
    it(`gives way to the model on ${way}`, async () => {
      const editing = draft({ price: 12, note: '' });
      const history = undoable(editing.value);
      editing.value.note = 'one step';
      const { form } = await setUp(`<input value="12" bw-value="price | currency:'USD'">`, editing.value);
      const [input] = form;
      const shown = input.value;
      await retype(input, 'abc');
      expect(input.validity.valid).to.equal(false);
      ({ cancel: editing.cancel, undo: history.undo, reset: () => form.reset() })[way]();
      await settled();
      history.stop();
      expect([input.value, input.validity.valid, input.ariaInvalid]).to.eql([shown, true, null]);
    });
  }

  it('stays when another draft is cancelled', async () => {
    const { form } = await setUp('<input bw-value="size | number">', draft({ size: 1 }).value);
    await retype(form[0], 'abc');
    draft({ size: 1 }).cancel();
    await settled();
    expect(form[0].value).to.equal('abc');
  });
});

describe('a setter that rejects text', () => {
  for (const throws of [true, false]) {
    it(`hears the return to the good text, if it ${throws ? 'throws' : 'ignores the bad one'}`, async () => {
      expectDiagnostics();
      const heard = [];
      const { form } = await setUp('<input bw-value="code">', {
        held: '',
        get code() {
          return this.held;
        },
        set code(text) {
          heard.push(text);
          if (/^\d*$/.test(text)) this.held = text;
          else if (throws) throw new Error('Digits only.');
        },
      });
      await retype(form[0], '123x');
      await press('Backspace', 'Tab');
      expect(heard).to.eql(['1', '12', '123', '123x', '123']);
      expect(form[0].validity.valid).to.equal(true);
    });
  }
});

describe('an error that belongs to no field', () => {
  const trip = () => ({ from: 'b', to: 'a', address: { zip: '' }, other: { zip: '' } });
  const fields = '<input bw-value="from"><input bw-value="address.zip">';

  for (const path of ['', 'address']) {
    it(`stops the submit and shows until it is mended, at "${path}"`, async () => {
      const { form, model, save, submits } = await setUp(fields, trip());
      await check(model, ({ from, to }) => ({ [path]: to < from && 'It ends too early.' }));
      await save();
      expect([submits, messageOf(form)]).to.eql([[], 'It ends too early.']);
      await retype(form[0], 'a');
      expect(messageOf(form)).to.equal(undefined);
      await save();
      expect(submits).to.have.length(1);
    });
  }

  it('is not shown twice', async () => {
    const { form, model, save, submits } = await setUp(`${fields}<p>No way.</p>`, trip());
    await check(model, () => ({ '': 'No way.' }));
    await save();
    expect([submits, messageOf(form)]).to.eql([[], undefined]);
  });

  it('stops no form that does not show that part, that model, or any checks', async () => {
    const step = await setUp(fields, trip());
    await check(step.model, () => ({ to: 'Later step.', other: 'Later step.', 'other.zip': 'Later step.' }));
    await step.save();
    validation.stop();
    const unchecked = await setUp(fields, trip(), { buttons: '<button formnovalidate>Keep</button>' });
    await check(unchecked.model, () => ({ '': 'No way.' }));
    await unchecked.save();
    await step.save();
    expect([step.submits.length, unchecked.submits.length]).to.eql([2, 1]);
  });

  it('is none where a schema gives issues: null', async () => {
    await check({}, { '~standard': { version: 1, vendor: 'test', validate: (value) => ({ value, issues: null }) } });
    expect([validation.valid, validation.errors]).to.eql([true, {}]);
  });
});

describe('a submit during an async rule', () => {
  async function submitTwice(name) {
    const buttons = '<button>Save</button><button>Send</button>';
    const page = await setUp(`<input bw-value="name & on:'blur'">`, { name: 'Ann' }, { buttons });
    const { promise, resolve } = Promise.withResolvers();
    await check(page.model, ({ name }) => promise.then(() => ({ name: name === 'Taken' && 'That is taken.' })));
    await retype(page.form[0], `${name}\n`);
    await click(page.form[2]);
    expect(page.submits).to.eql([]);
    return { ...page, resolve };
  }

  it('goes on once, with the last submitter', async () => {
    const { form, submits, submitters, resolve } = await submitTwice('Bo');
    resolve();
    await until(() => submits.length);
    await press('Shift');
    expect(submits).to.eql([{ name: 'Bo' }]);
    expect(submitters[0] === form[2]).to.equal(true);
  });

  it('stops at the answer', async () => {
    const { form, submits, resolve } = await submitTwice('Taken');
    resolve();
    await until(() => document.activeElement === form[0]);
    expect([submits, form[0].validationMessage]).to.eql([[], 'That is taken.']);
  });
});
