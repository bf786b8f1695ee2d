import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import { command, configure, observable } from 'bindwell';
import 'bindwell/elements/toolbar';
import { cleanup, mount } from 'bindwell/testing';
import { click, press } from '../support/input.js';

const eventually = (test) => waitUntil(test, String(test), { timeout: 20_000 });

// Each is 100 px wide, so that the width of the toolbar says how many fit.
const button = (text, attributes = '') => `<button style="width: 100px" ${attributes}>${text}</button>`;
const FIVE = ['Cut', 'Copy', 'Paste', 'Print', 'Share'].map((text) => button(text)).join('');
const widthFor = (buttons) => `${buttons * 104 + 80}px`;

function focusedName() {
  const element = document.activeElement.shadowRoot?.activeElement ?? document.activeElement;
  return element.ariaLabel ?? element.textContent;
}

/** What has the focus after each key. */
async function after(...keys) {
  const names = [];
  for (const key of keys) {
    await press(key);
    names.push(focusedName());
  }
  return names;
}

async function mountToolbar(content, fitting, { context, attributes = '', around = (html) => html } = {}) {
  const width = widthFor(fitting);
  const html = `<bw-toolbar aria-label="Edit" style="width: ${width}" ${attributes}>${content}</bw-toolbar>`;
  const view = await mount(around(`<input aria-label="Before">${html}<input aria-label="After">`), context);
  const toolbar = view.find('bw-toolbar');
  const [more, menu] = ['more', 'menu'].map((part) => toolbar.shadowRoot.querySelector(`[part=${part}]`));
  view.find('input').focus();
  return {
    view,
    toolbar,
    more,
    menu,
    isOpen: () => menu.matches(':popover-open'),
    shown: () =>
      view.findAll('button, hr').flatMap((child) => (child.checkVisibility() ? child.textContent || '|' : [])),
    inMenu: () => [...menu.children].map((item) => item.textContent),
  };
}

describe('<bw-toolbar>', () => {
  afterEach(cleanup);

  describe('keys', () => {
    it('hands the focus to a neighbour when a button disables itself', async () => {
      const model = observable({ done: false });
      model.once = command(() => (model.done = true), { canExecute: () => !model.done });
      const content = button('Cut') + button('Once', 'bw-command="once"') + button('Paste');
      const { view } = await mountToolbar(content, 3, { context: model });
      await press('Tab', 'ArrowRight', 'Enter');
      await view.settled();
      await eventually(() => focusedName() === 'Paste');
    });

    it('is one tab stop, which remembers its button', async () => {
      const { toolbar } = await mountToolbar(FIVE, 5);
      expect(toolbar.getAttribute('role')).to.equal('toolbar');
      expect(await after('Tab', 'ArrowRight', 'Tab', 'Shift+Tab')).to.eql(['Cut', 'Copy', 'After', 'Copy']);
    });

    it('moves with the arrows, going round, and with Home and End', async () => {
      await mountToolbar(FIVE, 2);
      const names = await after('Tab', 'ArrowLeft', 'ArrowLeft', 'Home', 'End', 'ArrowRight');
      expect(names).to.eql(['Cut', 'More', 'Copy', 'Cut', 'More', 'Cut']);
    });

    it('swaps left and right in right-to-left text', async () => {
      await mountToolbar(FIVE, 2, { attributes: 'dir="rtl"' });
      expect(await after('Tab', 'ArrowLeft', 'ArrowLeft', 'ArrowRight')).to.eql(['Cut', 'Copy', 'More', 'Copy']);
    });

    it('skips disabled and hidden buttons, and hands the tab stop on', async () => {
      const content = button('Cut') + button('Copy', 'hidden') + button('Paste') + button('Print');
      const { view } = await mountToolbar(content, 5);
      view.find('button').disabled = true;
      await view.settled();
      expect(await after('Tab', 'ArrowLeft')).to.eql(['Paste', 'Print']);
    });

    it('leaves a field its keys and a tab stop of its own', async () => {
      await mountToolbar(`${button('Cut')}<input aria-label="Find">${button('Copy')}`, 6);
      expect(await after('Tab', 'Tab', 'ArrowRight', 'Home')).to.eql(['Cut', 'Find', 'Find', 'Find']);
    });
  });

  describe('overflow', () => {
    it('follows its width, moves no child, and then rests', async () => {
      const { toolbar, more, shown, inMenu } = await mountToolbar(FIVE, 3);
      expect([shown(), inMenu(), toolbar.children.length]).to.eql([['Cut', 'Copy', 'Paste'], ['Print', 'Share'], 5]);
      toolbar.style.width = widthFor(5);
      await eventually(() => shown().length === 5);
      expect(more.checkVisibility()).to.equal(false);
      let updates = 0;
      toolbar.addController({ hostUpdated: () => updates++ });
      for (let frame = 0; frame < 10; frame++) await nextFrame();
      expect(updates).to.be.below(3);
    });

    it('keeps the highest priorities, and lists the rest in their order', async () => {
      const content = [-1, 0, 0, 5].map((priority, index) => button('ABCD'[index], `data-priority="${priority}"`));
      const { shown, inMenu } = await mountToolbar(content.join(''), 2);
      expect([shown(), inMenu()]).to.eql([
        ['B', 'D'],
        ['A', 'C'],
      ]);
    });

    it('moves a group as a whole, and drops a separator that is left with nothing to separate', async () => {
      const content = `<div role="group" data-priority="-1">${button('A')}${button('B')}</div><hr>${button('C')}`;
      const { shown, inMenu } = await mountToolbar(content, 2);
      expect([shown(), inMenu()]).to.eql([['C'], ['A', 'B']]);
    });

    it('wraps fields, which cannot move into the menu', async () => {
      const { toolbar, inMenu } = await mountToolbar('<input aria-label="Find" style="width: 150px">'.repeat(2), 1);
      expect([inMenu(), toolbar.scrollWidth]).to.eql([[], toolbar.clientWidth]);
    });

    it('follows buttons that a template makes', async () => {
      const content = `<template bw-each="names">${button('{{ $item }}')}</template>`;
      const { view, inMenu } = await mountToolbar(content, 2, { context: { names: ['A', 'B'] } });
      view.context.names.unshift('New');
      await view.settled();
      expect(inMenu()).to.eql(['B']);
    });

    it('keeps the focus when the focused button leaves the row, and when the menu goes', async () => {
      const { toolbar } = await mountToolbar(FIVE, 5);
      await press('Tab', 'End');
      toolbar.style.width = widthFor(2);
      await eventually(() => focusedName() === 'More');
      toolbar.style.width = widthFor(5);
      await eventually(() => focusedName() === 'Share');
    });
  });

  describe('menu', () => {
    const openers = { Enter: 'Paste', Space: 'Paste', ArrowDown: 'Paste', ArrowUp: 'Share' };
    for (const [key, name] of Object.entries(openers)) {
      it(`opens at ${name} with ${key}, and closes with Escape`, async () => {
        const { more, isOpen } = await mountToolbar(FIVE, 2);
        await press('Tab', 'End');
        expect([await after(key), isOpen(), more.ariaExpanded]).to.eql([[name], true, 'true']);
        expect([await after('Escape'), isOpen(), more.ariaExpanded]).to.eql([['More'], false, 'false']);
      });
    }

    it('moves with the arrows, Home, End and first letters', async () => {
      await mountToolbar(FIVE, 2);
      await press('Tab', 'End', 'Enter');
      const names = await after('ArrowDown', 'End', 'ArrowDown', 'ArrowUp', 'Home', 'p', 's', 'p');
      expect(names).to.eql(['Print', 'Share', 'Paste', 'Share', 'Paste', 'Print', 'Share', 'Paste']);
    });

    for (const [key, name] of Object.entries({ Tab: 'After', 'Shift+Tab': 'Before' })) {
      it(`closes and leaves the toolbar on ${key}`, async () => {
        const { isOpen } = await mountToolbar(FIVE, 2);
        await press('Tab', 'End', 'Enter');
        expect([await after(key), isOpen()]).to.eql([[name], false]);
      });
    }

    for (const key of ['Enter', 'Space']) {
      it(`runs a button's command with ${key}, but not while it cannot run`, async () => {
        const model = observable({ runs: 0, ready: false });
        const context = { share: command(() => model.runs++, { canExecute: () => model.ready }) };
        const { view, menu, isOpen } = await mountToolbar(FIVE + button('Send', 'bw-command="share"'), 2, { context });
        await press('Tab', 'End', 'ArrowUp', key);
        expect([model.runs, menu.lastElementChild.ariaDisabled, isOpen()]).to.eql([0, 'true', true]);
        model.ready = true;
        await view.settled();
        expect([await after(key), model.runs, isOpen()]).to.eql([['More'], 1, false]);
      });
    }

    it('opens and closes on clicks, on its button or outside', async () => {
      const { view, more, isOpen } = await mountToolbar(FIVE, 2);
      const states = [];
      for (const target of [more, more, more, view.find('input')]) {
        await click(target);
        states.push(isOpen());
      }
      expect(states).to.eql([true, false, true, false]);
      await eventually(() => more.ariaExpanded === 'false');
    });

    it('names icon buttons, shows what is pressed, and passes axe closed and open', async () => {
      const content = FIVE + button('<b>B</b>', 'aria-label="Bold" aria-pressed="true"') + button('Undo', 'disabled');
      const { toolbar, more, menu } = await mountToolbar(`${button('New')}<hr>${content}`, 2);
      await expect(toolbar).to.be.accessible();
      await click(more);
      await expect(toolbar).to.be.accessible();
      const bold = menu.querySelector('[role=menuitemcheckbox][aria-checked=true]');
      expect(bold.textContent).to.equal('Bold');
    });

    it('can be seen and clicked in a clipped modal dialog, which its Escape leaves open', async () => {
      const around = (html) => `<dialog style="overflow: hidden; height: 60px; scale: 1">${html}</dialog>`;
      const content = FIVE + button('Send', 'bw-on-click="sent = true"');
      const { view, more, menu } = await mountToolbar(content, 2, { around, context: { sent: false } });
      view.find('dialog').showModal();
      await eventually(() => more.checkVisibility());
      await click(more);
      await press('Escape', 'Enter');
      await click(menu.lastElementChild);
      expect([view.context.sent, view.find('dialog').open]).to.eql([true, true]);
    });

    it('has a button whose name can be translated', async () => {
      const { view, more } = await mountToolbar(FIVE, 2);
      configure({ strings: { more: 'Mehr' } });
      await view.settled();
      expect(more.ariaLabel).to.equal('Mehr');
      configure({ strings: undefined });
    });
  });

  it('defines no other element', () => {
    expect(['bw-switch', 'bw-list', 'bw-scope'].filter((tag) => customElements.get(tag))).to.eql([]);
  });
});
