import { expect } from '@open-wc/testing';
import { BwSlider } from 'bindwell/elements';
import { cleanup, mount } from 'bindwell/testing';

/** Other copies of the kit on the page read this from an element. */
const TWO_WAY = Symbol.for('bindwell.twoWay');

const selection = {
  selectedItem: 'selection-change',
  selectedItems: 'selection-change',
  selectedIndex: ['selection-change', 'selected-index-changed'],
  value: 'selection-change',
};

const RELEASED = {
  'bw-canvas': { ...selection, zoom: 'zoom-change' },
  'bw-checkbox': { checked: 'change', value: [] },
  'bw-column': { width: 'width-change' },
  'bw-combobox': { ...selection, open: 'open-changed' },
  'bw-gallery': selection,
  'bw-grid': { ...selection, sort: 'sort-change' },
  'bw-list': selection,
  'bw-slider': { value: ['input', 'change'] },
  'bw-switch': { checked: 'change', value: [] },
  'bw-tabs': selection,
  'bw-tree': { ...selection, expandedKeys: 'expanded-change', checkedKeys: 'checked-change' },
};

describe('two-way properties', () => {
  afterEach(cleanup);

  for (const [tag, events] of Object.entries(RELEASED)) {
    it(`of <${tag}> are shown to other copies of the kit in the shape that they know`, () => {
      expect(document.createElement(tag)[TWO_WAY]).to.deep.include(events);
    });
  }

  it('stay two-way in a subclass that declares one again', async () => {
    class Stepper extends BwSlider {
      static properties = { value: { type: Number } };
    }
    customElements.define('my-stepper', Stepper);
    expect(new Stepper()[TWO_WAY]).to.deep.equal(RELEASED['bw-slider']);

    const view = await mount('<my-stepper bw-value="size"></my-stepper>', { size: 1 });
    const stepper = view.find('my-stepper');
    stepper.value = 2;
    stepper.dispatchEvent(new Event('input'));
    expect(view.context.size).to.equal(2);
  });
});
