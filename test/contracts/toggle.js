// What a checkbox and a switch both do.
import { expect } from '@open-wc/testing';
import { command, raw } from 'bindwell';
import { cleanup, mount } from 'bindwell/testing';
import { click, press, supports, tap } from '../support/input.js';
import { describeFormControl, nameOf } from './form.js';

export function describeToggle(tag, role) {
  const markup = (attributes = '', content = 'Label') => `<${tag} ${attributes}>${content}</${tag}>`;
  async function mountToggle(html, context) {
    const view = await mount(html, context);
    return { view, toggle: view.find(tag) };
  }

  describeFormControl({
    tag,
    markup: (attributes) => markup(`value="yes" ${attributes}`, ''),
    property: 'checked',
    initial: { attribute: 'checked', value: true, submits: ['yes'] },
    chosen: { value: false, submits: [] },
    choose: click,
  });

  describe(`<${tag}> as a toggle`, () => {
    afterEach(cleanup);

    it('is reached with Tab and toggled with Space, which does not scroll', async () => {
      const { view, toggle } = await mountToggle(`<input>${markup()}<div style="height: 300vh"></div>`);
      view.find('input').focus();
      await press('Tab', 'Space');
      expect([toggle.getAttribute('role'), toggle.getAttribute('aria-checked')]).to.eql([role, 'true']);
      await press('Space');
      expect([toggle.getAttribute('aria-checked'), scrollY]).to.eql(['false', 0]);
    });

    for (const state of ['', 'checked', 'disabled', 'checked disabled', 'required']) {
      it(`passes axe when ${state || 'off'}`, async () => {
        const { toggle } = await mountToggle(markup(state));
        await expect(toggle).to.be.accessible();
        expect(toggle.getAttribute('aria-disabled')).to.equal(state.includes('disabled') ? 'true' : null);
      });
    }

    it('toggles once for a click on itself or on the label around it', async () => {
      const { view, toggle } = await mountToggle(`<label>${markup('', '')} <span>Label</span></label>`);
      await click(toggle);
      expect(toggle.checked).to.equal(true);
      await click(view.find('span'));
      expect(toggle.checked).to.equal(false);
    });

    it('leaves a click on a link in its text to the link', async () => {
      const { view, toggle } = await mountToggle(markup('', 'I accept the <a href="#terms">terms</a>'));
      await click(view.find('a'));
      expect([toggle.checked, location.hash]).to.eql([false, '#terms']);
    });

    if (supports.touch) {
      it('toggles on a tap', async () => {
        const { toggle } = await mountToggle(markup());
        const changed = new Promise((resolve) => toggle.addEventListener('change', resolve));
        await tap(toggle);
        await changed;
        expect(toggle.checked).to.equal(true);
      });
    }

    it('is at least 24 px each way, with small text and no label', async () => {
      const { toggle } = await mountToggle(markup('style="font-size: 10px"', ''));
      expect(Math.min(toggle.offsetWidth, toggle.offsetHeight)).to.be.at.least(24);
    });

    it('shows the icon of its state', async () => {
      const icons = '<b slot="checked-icon">1</b><b slot="unchecked-icon">0</b>';
      const { view, toggle } = await mountToggle(markup('', icons + 'Label'));
      const shown = () => view.findAll('b').flatMap((icon) => (icon.checkVisibility() ? icon.textContent : []));
      expect(shown()).to.eql(['0']);
      await click(toggle);
      expect(shown()).to.eql(['1']);
    });

    it('stands for a value of any type in an array', async () => {
      const days = [{ name: 'Mon' }, { name: 'Tue' }];
      const row = markup('bw-value="$item" bw-checked="$parent.chosen"', '{{ name }}');
      const view = await mount(`<template bw-each="days">${row}</template>`, { days, chosen: [days[1]] });
      const states = () => view.findAll(tag).map((toggle) => toggle.checked);
      expect(states()).to.eql([false, true]);
      await click(view.find(tag));
      expect(view.context.chosen.map(raw)).to.have.ordered.members([days[1], days[0]]);
      view.context.chosen.shift();
      await view.settled();
      expect(states()).to.eql([true, false]);
    });

    it('goes back when the model refuses the change', async () => {
      const context = Object.defineProperty({}, 'on', { get: () => false, set() {}, configurable: true });
      const { view, toggle } = await mountToggle(markup('bw-checked="on"'), context);
      await click(toggle);
      await view.settled();
      expect(toggle.getAttribute('aria-checked')).to.equal('false');
    });

    it('runs its command after the change, and keeps the focus but ignores the user meanwhile', async () => {
      const seen = [];
      const saving = Promise.withResolvers();
      const save = command(() => seen.push(view.context.on) && saving.promise);
      const { view, toggle } = await mountToggle(markup('bw-command="save" bw-checked="on"'), { on: false, save });
      await click(toggle);
      await press('Space');
      expect([seen, toggle.checked, toggle.getAttribute('aria-disabled')]).to.eql([[true], true, 'true']);
      saving.resolve();
      await saving.promise;
      await press('Space');
      expect(seen).to.eql([true, false]);
    });

    it('gives the form a value that was set in the same task', async () => {
      const { view, toggle } = await mountToggle(`<form>${markup('name="a"')}</form>`);
      toggle.checked = true;
      expect(new FormData(view.find('form')).get('a')).to.equal('on');
    });

    it("keeps the page's tabindex and aria-labelledby", async () => {
      const own = markup('id="t" tabindex="-1" aria-labelledby="own"', '');
      const { toggle } = await mountToggle(`<label for="t">Label</label><b id="own">Own</b>${own}`);
      expect([toggle.tabIndex, nameOf(toggle)]).to.eql([-1, 'Own']);
    });

    it('takes the name of a label that replaces its first', async () => {
      const { view, toggle } = await mountToggle(`<label for="t">Old</label>${markup('id="t"', '')}`);
      view.find('label').outerHTML = '<label for="t">New</label>';
      toggle.focus();
      await view.settled();
      expect(nameOf(toggle)).to.equal('New');
    });

    it('restores the attributes that a morph takes away', async () => {
      const { view, toggle } = await mountToggle(markup());
      for (const name of toggle.getAttributeNames()) toggle.removeAttribute(name);
      await view.settled();
      expect([toggle.role, toggle.ariaChecked, toggle.tabIndex]).to.eql([role, 'false', 0]);
    });
  });
}
