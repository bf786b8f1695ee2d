import { expect } from '@open-wc/testing';
import { configure, confirmDialog, effect, observable, settled, showDialog, validate } from 'bindwell';
import 'bindwell/elements/slider';
import { cleanup, mount } from 'bindwell/testing';
import { nameOf } from '../contracts/form.js';
import { click, press, type } from '../support/input.js';

const find = (selector = '') => [...document.querySelectorAll(`dialog ${selector}`)].at(-1);

/** Opens a template from a focused button. The result is boxed, so that awaiting this does not wait for it. */
async function open(content, context, attributes = '') {
  const html = `<button>Open</button><template id="sample" ${attributes}>${content}</template>`;
  const view = await mount(html, { site: 'Kennel' });
  view.find('button').focus();
  const result = showDialog('sample', context);
  await view.settled();
  return { view, result };
}

afterEach(() => {
  for (const dialog of document.querySelectorAll('dialog')) dialog.remove();
  cleanup();
  configure({ strings: undefined, showDialog: undefined, confirmDialog: undefined });
});

describe('showDialog', () => {
  const RENAME = `<h2>Rename {{ name }}</h2><input aria-label="Name" bw-value="name">
    <footer><button bw-on-click="$close($item)">Done</button></footer>`;

  it('shows a modal dialog that is named by its heading, with the focus inside', async () => {
    await open(RENAME, { name: 'Rex' });
    expect([find().matches(':modal'), nameOf(find())]).to.eql([true, 'Rename Rex']);
    expect(document.activeElement === find('input')).to.equal(true);
    await expect(find()).to.be.accessible();
  });

  it("takes the template's class and aria-label", async () => {
    await open(RENAME, { name: 'Rex' }, 'class="wide" aria-label="Dog"');
    expect([find().matches('.wide'), nameOf(find())]).to.eql([true, 'Dog']);
  });

  it('gives what $close passed, leaves the page and returns the focus', async () => {
    const dog = observable({ name: '' });
    const { view, result } = await open(RENAME, dog);
    await type('Rex');
    await press('Tab', 'Enter');
    expect(await result).to.equal(dog);
    expect([dog.name, find(), document.activeElement === view.find('button')]).to.eql(['Rex', undefined, true]);
  });

  it('gives undefined on Escape, returns the focus and ends its bindings', async () => {
    const dog = observable({ name: 'Rex' });
    const { view, result } = await open(RENAME, dog);
    const heading = find('h2');
    await press('Escape');
    expect([await result, document.activeElement === view.find('button')]).to.eql([undefined, true]);
    dog.name = 'Max';
    await settled();
    expect(heading.textContent).to.equal('Rename Rex');
  });

  it('keeps Tab away from the page behind', async () => {
    const { view } = await open(RENAME, { name: 'Rex' });
    let reached = false;
    view.find('button').addEventListener('focus', () => (reached = true));
    await press('Tab', 'Shift+Tab');
    expect(document.activeElement === find('input')).to.equal(true);
    await press('Shift+Tab');
    expect(reached).to.equal(false);
  });

  it('gives $close to rows, and the scope around the template as $parent', async () => {
    const rows = '<template bw-each="sizes"><button bw-command="$close">{{ $item }}</button></template>';
    const { result } = await open(`<h2>{{ $parent.site }}</h2>${rows}`, { sizes: [1, 0] });
    expect(nameOf(find())).to.equal('Kennel');
    await click(find('button:last-of-type'));
    expect(await result).to.equal(0);
  });

  it('stays open until its form is valid', async () => {
    const dog = observable({ name: '' });
    validate(dog, ({ name }) => (name.length < 3 ? { name: 'Too short' } : {}));
    const { result } = await open('<form bw-command="$close(name)"><input bw-value="name"></form>', dog);
    await type('Re\n');
    expect([find().open, find('input').validationMessage]).to.eql([true, 'Too short']);
    await type('x\n');
    expect(await result).to.equal('Rex');
  });

  it('gives the value of the button that submits a form with method="dialog"', async () => {
    const { result } = await open('<form method="dialog"><button value="keep">Keep</button></form>');
    await press('Enter');
    expect(await result).to.equal('keep');
  });

  it('writes a debounced edit before it gives its result', async () => {
    const dog = observable({ name: '' });
    const { result } = await open('<input bw-value="name & debounce:60000">', dog);
    await type('Rex');
    await press('Escape');
    await result;
    expect(dog.name).to.equal('Rex');
  });

  it('honours autofocus on a custom element', async () => {
    await open('<input><bw-slider autofocus></bw-slider>');
    expect(document.activeElement.localName).to.equal('bw-slider');
  });

  it('gives undefined when the dialog is taken out of the page', async () => {
    const { result } = await open(RENAME, { name: 'Rex' });
    find().remove();
    expect(await result).to.equal(undefined);
  });

  it('stays open under a dialog that it opens', async () => {
    await open(RENAME, { name: 'Rex' });
    await type('!');
    const sure = confirmDialog('Sure?');
    await press('Escape');
    expect([await sure, find().open, document.activeElement === find('input')]).to.eql([false, true, true]);
  });

  it('does not make the effect that opens it depend on its content', async () => {
    await mount(`<template id="sample">${RENAME}</template>`);
    const dog = observable({ name: 'Rex' });
    const stop = effect(() => void showDialog('sample', dog));
    dog.name = 'Max';
    configure({ strings: {} });
    await settled();
    stop();
    expect(document.querySelectorAll('dialog').length).to.equal(1);
  });

  it('rejects what is no template, by name', async () => {
    const messages = await Promise.all(['nope', null].map((id) => showDialog(id).catch((error) => error.message)));
    expect(messages).to.eql(['There is no <template id="nope">.', 'showDialog needs a <template>, or the id of one.']);
  });
});

describe('confirmDialog', () => {
  const answers = [
    [['Enter'], false],
    [['Escape'], false],
    [['Tab', 'Enter'], true],
    [['Tab', 'Space'], true],
  ];
  for (const [keys, answer] of answers) {
    it(`gives ${answer} for ${keys.join(', ')}, and returns the focus`, async () => {
      const opener = (await mount('<button>Delete</button>')).find('button');
      await click(opener);
      opener.focus();
      const result = confirmDialog('Delete Rex?');
      await press(...keys);
      expect([await result, document.activeElement === opener]).to.eql([answer, true]);
    });
  }

  it('is an alert dialog named by its message, which stays text', async () => {
    const message = '<img src="x"> {{ 1 + 1 }}';
    confirmDialog(message);
    await settled();
    expect([find().role, nameOf(find()), find('img')]).to.eql(['alertdialog', message, undefined]);
    await expect(find()).to.be.accessible();
  });

  it('takes a title and labels, and translates the others', async () => {
    configure({ strings: { cancel: 'Abbrechen' } });
    confirmDialog('Für immer.', { title: 'Rex löschen?', confirmLabel: 'Löschen' });
    expect([nameOf(find()), find('footer').textContent]).to.eql(['Rex löschen?', 'AbbrechenLöschen']);
    expect(find().getAttribute('aria-describedby')).to.equal(find('p').id);
    await expect(find()).to.be.accessible();
  });
});
