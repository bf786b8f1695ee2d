// What every form control does in a form. Each control's tests call describeFormControl with a description of it.
import { expect, waitUntil } from '@open-wc/testing';
import { configure, raw } from 'bindwell';
import { cleanup, mount } from 'bindwell/testing';
import { click, press } from '../support/input.js';

const eventually = (test, message) => waitUntil(test, message, { timeout: 20_000 });

/** The name that an element's own attributes give it. */
export function nameOf(element) {
  const ids = element.getAttribute('aria-labelledby')?.split(' ');
  const texts = ids?.map((id) => element.getRootNode().getElementById(id).textContent.trim());
  return texts?.join(' ') ?? element.getAttribute('aria-label');
}

/**
 * @param {object} description
 * @param {string} description.tag
 * @param {(attributes: string) => string} description.markup The control, with no value, no label and these attributes.
 * @param {string} [description.property] Its two-way property. Default: `value`.
 * @param {{ attribute: string, value: unknown, submits: string[] }} description.initial A value given by an attribute.
 * @param {{ value: unknown, submits: string[] }} description.chosen What `choose` leads to, from `initial`.
 * @param {(control: HTMLElement) => Promise<unknown>} description.choose Makes one change, with real input.
 * @param {(control: HTMLElement) => Element} [description.roleElement] What has the role and takes the focus.
 */
export function describeFormControl({ tag, markup, property = 'value', initial, chosen, choose, roleElement }) {
  const roleOf = roleElement ?? ((control) => control);

  async function inForm(attributes, { around = (html) => html, context } = {}) {
    const view = await mount(`<form>${around(markup(attributes))}</form>`, context);
    const [form, control] = [view.find('form'), view.find(tag)];
    const events = [];
    for (const type of ['input', 'change']) {
      form.addEventListener(type, ({ target }) => target === control && events.push(type));
    }
    const act = async (action) => {
      await action(control);
      await view.settled();
    };
    return { view, form, control, events, act, submitted: () => new FormData(form).getAll('field') };
  }

  const named = `name="field" aria-label="Field" ${initial.attribute}`;
  const hasFocus = (control) => control.matches(':focus-within');

  describe(`<${tag}> in a form`, () => {
    afterEach(() => {
      cleanup();
      configure({ strings: undefined });
    });

    it('belongs to the form, and submits its value under its name', async () => {
      const { form, control, act, submitted } = await inForm(named);
      expect(control.form === form && form.elements.field === control).to.equal(true);
      expect(submitted()).to.eql(initial.submits);
      await act(choose);
      expect(submitted()).to.eql(chosen.submits);
    });

    it('follows a change of name, and submits nothing without one', async () => {
      const { form, act } = await inForm(named);
      await act((control) => (control.name = 'other'));
      expect([...new FormData(form)]).to.eql(initial.submits.map((value) => ['other', value]));
      await act((control) => control.removeAttribute('name'));
      expect([...new FormData(form)]).to.eql([]);
    });

    it('fires input and then change, once, with the property and the form up to date', async () => {
      const { control, events, act, submitted } = await inForm(named);
      let seen;
      control.addEventListener('input', () => (seen = [raw(control[property]), submitted()]));
      await act(choose);
      expect(events).to.eql(['input', 'change']);
      expect(seen).to.eql([chosen.value, chosen.submits]);
    });

    it('fires nothing for a value that is set from code', async () => {
      const { events, act, submitted } = await inForm(named);
      await act((control) => (control[property] = chosen.value));
      expect(submitted()).to.eql(chosen.submits);
      expect(events).to.eql([]);
    });

    it('goes back to its attributes on a reset, without an event', async () => {
      const { form, control, events, act, submitted } = await inForm(named);
      await act(choose);
      await act(() => form.reset());
      expect(raw(control[property])).to.eql(initial.value);
      expect(submitted()).to.eql(initial.submits);
      expect(events).to.eql(['input', 'change']);
    });

    it('holds the form back while it is required and has no value', async () => {
      const { form, control, act } = await inForm('name="field" aria-label="Field" required');
      expect([form.checkValidity(), control.validity.valueMissing]).to.eql([false, true]);
      expect(control.matches(':invalid')).to.equal(true);
      expect(control.reportValidity()).to.equal(false);
      await eventually(() => hasFocus(control), 'reportValidity did not focus it');
      await act(() => (control[property] = initial.value));
      expect([form.checkValidity(), control.validationMessage]).to.eql([true, '']);
    });

    it('translates the message for a missing value', async () => {
      const { control, act } = await inForm('aria-label="Field" required');
      await act(() => configure({ strings: { required: 'Pflichtfeld' } }));
      expect(control.validationMessage).to.equal('Pflichtfeld');
    });

    it('takes a custom validity, and gives it up', async () => {
      const { form, control } = await inForm(named);
      control.setCustomValidity('Taken');
      expect([form.checkValidity(), control.validity.customError]).to.eql([false, true]);
      expect(control.validationMessage).to.equal('Taken');
      control.setCustomValidity('');
      expect(form.checkValidity()).to.equal(true);
    });

    it('shows aria-invalid and its description on the element with the role', async () => {
      const around = (html) => `${html}<p id="form-hint">A hint</p>`;
      const { control, act } = await inForm(`${named} aria-describedby="form-hint"`, { around });
      expect(roleOf(control).getAttribute('aria-describedby')).to.contain('form-hint');
      await act(() => control.setAttribute('aria-invalid', 'true'));
      expect(roleOf(control).getAttribute('aria-invalid')).to.equal('true');
      await expect(control).to.be.accessible();
      await act(() => control.removeAttribute('aria-invalid'));
      expect(roleOf(control).getAttribute('aria-invalid')).not.to.equal('true');
    });

    const labels = {
      'points at it': (html) => `<label for="form-field"><span>Size</span></label>${html}`,
      'wraps it': (html) => `<label><span>Size</span>${html}</label>`,
    };
    for (const [relation, around] of Object.entries(labels)) {
      it(`is named and focused by a label that ${relation}`, async () => {
        const { view, form, control, act } = await inForm('id="form-field"', { around });
        expect(control.labels.length).to.equal(1);
        expect(nameOf(roleOf(control))).to.equal('Size');
        await expect(form).to.be.accessible();
        await act(() => click(view.find('label > span')));
        expect(hasFocus(control)).to.equal(true);
      });
    }

    it('takes the focus from focus()', async () => {
      const { control, act } = await inForm(named);
      await act(() => control.focus());
      expect(hasFocus(control)).to.equal(true);
    });

    for (const disabler of ['fieldset', tag]) {
      it(`is out of the form, the tab order and the user's reach while <${disabler}> is disabled`, async () => {
        const around = (html) => `<input id="before"><fieldset>${html}</fieldset><input id="after">`;
        const { view, form, control, events, act, submitted } = await inForm(named, { around });
        await act(() => (view.find(disabler).disabled = true));
        control.setCustomValidity('Ignored');
        expect([submitted(), form.checkValidity(), control.matches(':disabled')]).to.eql([[], true, true]);
        await act(() => click(control));
        view.find('#before').focus();
        await press('Tab');
        expect(document.activeElement.id).to.equal('after');
        expect(events).to.eql([]);

        await act(() => (view.find(disabler).disabled = false));
        await act(choose);
        expect(submitted()).to.eql(chosen.submits);
      });
    }

    it('binds both ways, and writes nothing by itself', async () => {
      const writes = [];
      const context = {
        held: initial.value,
        get field() {
          return this.held;
        },
        set field(value) {
          writes.push(raw(value));
          this.held = value;
        },
      };
      const binding = `bw-${property.replace(/[A-Z]/g, '-$&').toLowerCase()}="field"`;
      const { view, act, submitted } = await inForm(`name="field" aria-label="Field" ${binding}`, { context });
      expect(submitted()).to.eql(initial.submits);
      await act(choose);
      expect(writes).to.eql([chosen.value]);
      await act(() => (view.context.held = initial.value));
      expect(submitted()).to.eql(initial.submits);
      expect(writes).to.have.length(1);
    });

    it('writes a reset to the model', async () => {
      const binding = `bw-${property.replace(/[A-Z]/g, '-$&').toLowerCase()}="field"`;
      const { view, form, act } = await inForm(`${named} ${binding}`, { context: { field: chosen.value } });
      await act(() => form.reset());
      expect(raw(view.context.field)).to.eql(initial.value);
    });
  });
}
