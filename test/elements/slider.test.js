import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import 'bindwell/elements/slider';
import { cleanup, mount } from 'bindwell/testing';
import { describeFormControl } from '../contracts/form.js';
import { click, drag, mouseMove, mouseUp, press, supports, tap, touchDrag } from '../support/input.js';

const eventually = (test) => waitUntil(test, String(test), { timeout: 20_000 });
const SIZES = ['XS', 'S', 'M', 'L', 'XL'];
const MONTHS = Array.from({ length: 12 }, (_, month) => new Date(2000, month).toLocaleString('en', { month: 'long' }));

async function mountSlider(context, attributes = 'bw-values="values"') {
  const html = `<bw-slider aria-label="Size" style="width: 400px" bw-value="value" ${attributes}></bw-slider>`;
  const view = await mount(html, context);
  const slider = view.find('bw-slider');
  const parts = (name) => [...slider.shadowRoot.querySelectorAll(`[part~=${name}]`)];
  const events = [];
  for (const type of ['input', 'change']) slider.addEventListener(type, () => events.push(type));
  return {
    view,
    slider,
    events,
    model: view.context,
    thumb: parts('thumb')[0],
    track: parts('track')[0],
    labels: () => parts('label').filter((label) => label.checkVisibility({ visibilityProperty: true })),
    label: (text) => parts('label').findLast((label) => label.textContent === text),
    aria: () => ['min', 'max', 'now', 'text'].map((name) => slider.getAttribute('aria-value' + name)),
    /** The model's value after each key. */
    async after(...keys) {
      slider.focus();
      const values = [];
      for (const key of keys) {
        await press(key);
        values.push(view.context.value);
      }
      return values;
    },
  };
}

function centreOf(element) {
  const { left, right } = element.getBoundingClientRect();
  return (left + right) / 2;
}

describeFormControl({
  tag: 'bw-slider',
  markup: (attributes) => `<bw-slider values="[10, 20, 50]" ${attributes}></bw-slider>`,
  initial: { attribute: 'value="10"', value: 10, submits: ['10'] },
  chosen: { value: 20, submits: ['20'] },
  choose: click,
});

describe('<bw-slider>', () => {
  afterEach(cleanup);

  describe('keys', () => {
    it('steps with the arrows, and stops at the ends without an event', async () => {
      const { after, events } = await mountSlider({ values: SIZES, value: 'M' });
      expect(await after('ArrowRight', 'ArrowUp', 'ArrowUp')).to.eql(['L', 'XL', 'XL']);
      expect(events).to.eql(['input', 'change', 'input', 'change']);
      expect(await after('ArrowLeft', 'ArrowDown')).to.eql(['L', 'M']);
    });

    it('jumps with Home, End, Page Up and Page Down', async () => {
      const { after } = await mountSlider({ value: 50 }, '');
      expect(await after('PageUp', 'PageDown', 'End', 'PageUp', 'Home')).to.eql([60, 50, 100, 100, 0]);
    });

    it('swaps left and right in right-to-left text', async () => {
      const { after } = await mountSlider({ values: SIZES, value: 'M' }, 'bw-values="values" dir="rtl"');
      expect(await after('ArrowLeft', 'ArrowUp', 'ArrowRight')).to.eql(['L', 'XL', 'L']);
    });

    it('leaves shortcuts to the page', async () => {
      const { after } = await mountSlider({ values: SIZES, value: 'M' });
      expect(await after('Control+ArrowRight')).to.eql(['M']);
    });

    it('gets past a value that is listed twice', async () => {
      const { after } = await mountSlider({ values: [1, 2, 2, 3], value: 1 });
      expect(await after('ArrowUp', 'ArrowUp', 'ArrowUp')).to.eql([2, 2, 3]);
    });
  });

  describe('pointer', () => {
    for (const dir of ['ltr', 'rtl']) {
      it(`snaps while dragged and fires change on release, in ${dir}`, async () => {
        const context = { values: SIZES, value: 'XS' };
        const { thumb, label, model, events } = await mountSlider(context, `bw-values="values" dir="${dir}"`);
        await drag(thumb, { dx: centreOf(label('M')) - centreOf(thumb) + 9, dy: 90 }, { release: false });
        await eventually(() => model.value === 'M');
        expect(events).not.to.include('change');
        await mouseUp();
        await mouseMove(label('XL'));
        expect([model.value, events.filter((type) => type === 'change').length]).to.eql(['M', 1]);
      });

      it(`goes to the step nearest to a press on the track, and takes the focus, in ${dir}`, async () => {
        const context = { values: SIZES, value: 'M' };
        const { slider, track, model } = await mountSlider(context, `bw-values="values" dir="${dir}"`);
        await click(track, { offset: { x: 80, y: 2 } });
        expect([model.value, document.activeElement === slider]).to.eql([dir === 'ltr' ? 'S' : 'L', true]);
      });
    }

    it("goes to a label's own step, wherever the label is clicked", async () => {
      const values = Array.from({ length: 61 }, (_, index) => `Step ${index}`);
      const { labels, model } = await mountSlider({ values, value: 'Step 0' });
      const label = labels()[2];
      await click(label, { offset: { x: 2, y: 10 } });
      expect(model.value).to.equal(label.textContent);
    });

    if (supports.touch) {
      it('follows a tap and a finger', async () => {
        const { thumb, label, model } = await mountSlider({ values: SIZES, value: 'XS' });
        await tap(label('S'));
        await eventually(() => model.value === 'S');
        await touchDrag(thumb, { dx: centreOf(label('L')) - centreOf(thumb) });
        await eventually(() => model.value === 'L');
      });
    }
  });

  describe('labels', () => {
    for (const dir of ['ltr', 'rtl']) {
      it(`are centred under the thumb, apart and inside the element at every width, in ${dir}`, async () => {
        const context = { values: MONTHS, value: 'January' };
        const { view, slider, thumb, label, labels } = await mountSlider(context, `bw-values="values" dir="${dir}"`);
        for (const width of [171, 320, 555, 961]) {
          slider.style.width = width + 'px';
          for (const month of MONTHS.toReversed()) {
            view.context.value = month;
            await view.settled();
            const [current] = labels();
            expect(current.textContent).to.equal(month);
            for (const each of [current, label(month)]) expect(centreOf(each)).to.be.closeTo(centreOf(thumb), 1);
            const boxes = labels().map((each) => each.getBoundingClientRect());
            boxes.sort((a, b) => a.left - b.left);
            const { left, right } = slider.getBoundingClientRect();
            const edges = [left - 1, ...boxes.flatMap((box) => [box.left, box.right]), right + 1];
            expect(edges, `${month} at ${width}`).to.eql(edges.toSorted((a, b) => a - b));
          }
        }
      });
    }

    it('are thinned as it narrows, come back as it widens, and then rest', async () => {
      const { slider, labels } = await mountSlider({ values: MONTHS, value: 'January' });
      slider.style.width = '980px';
      await eventually(() => labels().length === 12);
      slider.style.width = '300px';
      await eventually(() => labels().length < 6);
      slider.style.width = '980px';
      await eventually(() => labels().length === 12);
      let updates = 0;
      slider.addController({ hostUpdated: () => updates++ });
      for (let frame = 0; frame < 10; frame++) await nextFrame();
      expect(updates).to.be.below(3);
    });

    it('are few for a very long list', async () => {
      const values = Array.from({ length: 50_000 }, (_, index) => index);
      const { slider, after } = await mountSlider({ values, value: 777 });
      expect(slider.shadowRoot.querySelectorAll('[part~=label]').length).to.be.below(110);
      expect(await after('ArrowUp')).to.eql([778]);
    });

    it('come from a path or a function, as text, and are the aria-valuetext', async () => {
      const values = [{ plan: { name: 'Free' } }, { plan: { name: '<b>Pro</b>' } }];
      const attributes = 'bw-values="values" item-label="plan.name"';
      const { view, slider, aria, after, labels } = await mountSlider({ values, value: values[0] }, attributes);
      expect(await after('End')).to.have.members([view.context.values[1]]);
      expect(aria()).to.eql(['0', '1', '1', '<b>Pro</b>']);
      expect(labels()[0].textContent).to.equal('<b>Pro</b>');
      slider.itemLabel = ({ plan }) => plan.name.length;
      await view.settled();
      expect(aria()[3]).to.equal('10');
    });
  });

  describe('values', () => {
    it('follows a list that changes', async () => {
      const { view, model, aria } = await mountSlider({ values: ['M', 'L'], value: 'M' });
      model.values.unshift('S');
      await view.settled();
      expect(aria()).to.eql(['0', '2', '1', 'M']);
    });

    it('steps through a range without the errors of binary fractions', async () => {
      const { after, aria } = await mountSlider({ value: 0.1 }, 'min="-0.3" max="0.35" step="0.1"');
      expect(await after('ArrowUp', 'ArrowUp', 'ArrowUp', 'PageDown', 'ArrowDown')).to.eql([0.2, 0.3, 0.3, 0.1, 0]);
      expect(aria()).to.eql(['-0.3', '0.3', '0', '0']);
    });

    for (const [key, value] of Object.entries({ ArrowUp: 50, ArrowDown: 20 })) {
      it(`shows a number that is not listed between its neighbours, and ${key} goes to ${value}`, async () => {
        const { thumb, label, aria, after } = await mountSlider({ values: [10, 20, 50, 100], value: 33 });
        expect([aria()[3], thumb.part.contains('unlisted')]).to.eql(['33', true]);
        expect(centreOf(thumb)).to.be.within(centreOf(label('20')) + 1, centreOf(label('50')) - 1);
        expect(await after(key)).to.eql([value]);
      });
    }

    // Each with the text that is announced, and the value after a step up.
    const oddCases = {
      'a value that is not listed': [SIZES, 'XXL', 'XXL', 'XS'],
      'no value': [SIZES, null, 'No value', 'XS'],
      'a number beyond the list': [[1, 2], 9, '9', 2],
      'an empty list': [[], 'M', 'M', 'M'],
      'a list that has not arrived': [undefined, 7, '7', 7],
      'a list of one': [['M'], 'M', 'M', 'M'],
      'a list of one that is not the value': [['M'], 'S', 'S', 'M'],
    };
    for (const [name, [values, value, text, next]] of Object.entries(oddCases)) {
      it(`leaves the model alone, passes axe and can be used with ${name}`, async () => {
        const { slider, model, events, aria, after } = await mountSlider({ values, value });
        expect([model.value, slider.value, events, aria()[3]]).to.eql([value, value, [], text]);
        await expect(slider).to.be.accessible();
        expect(await after('ArrowUp')).to.eql([next]);
      });
    }

    it('takes a click on a list of one', async () => {
      const { label, model } = await mountSlider({ values: ['M'], value: null });
      await click(label('M'));
      expect(model.value).to.equal('M');
    });

    for (const [values, code] of Object.entries({ '[1, 2': 'syntax', 5: 'not-iterable' })) {
      it(`reports values="${values}"`, async () => {
        const error = await mount(`<bw-slider values="${values}"></bw-slider>`).catch((thrown) => thrown);
        expect(error.diagnostics.map((diagnostic) => diagnostic.code)).to.eql([code]);
      });
    }
  });

  it('defines no other element', () => {
    expect(['bw-switch', 'bw-list', 'bw-scope'].filter((tag) => customElements.get(tag))).to.eql([]);
  });
});
