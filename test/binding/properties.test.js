import { expect } from '@open-wc/testing';
import { defineBinding } from 'bindwell';
import { mount } from 'bindwell/testing';
import { click } from '../support/input.js';
import './support.js';

/** Mounts one element, and gives it with a function that sets `a` and waits. */
async function bound(html, a) {
  const view = await mount(html, { a });
  const set = (value) => {
    view.context.a = value;
    return view.settled();
  };
  return { view, element: view.root.firstElementChild, set };
}

describe('bw-<name>', () => {
  it('finds a property whatever its case', async () => {
    const { element } = await bound('<input bw-readonly="true" bw-tab-index="a" bw-maxlength="a">', 3);
    expect([element.readOnly, element.tabIndex, element.maxLength]).to.eql([true, 3, 3]);
  });

  it('sets the attribute where there is no writable property', async () => {
    const { view } = await bound(
      `<svg bw-view-box="'0 0 9 9'"><circle bw-cx="a" bw-stroke-width="a"></circle>
        <feGaussianBlur bw-std-deviation="a"></feGaussianBlur></svg><input bw-list="'l'"><label bw-for="'f'"></label>`,
      4,
    );
    expect(view.find('svg').viewBox.baseVal.width).to.equal(9);
    expect(view.find('circle').cx.baseVal.value).to.equal(4);
    expect(view.find('circle').getAttribute('stroke-width')).to.equal('4');
    expect(view.find('circle + *').getAttribute('stdDeviation')).to.equal('4');
    expect([view.find('input').getAttribute('list'), view.find('label').htmlFor]).to.eql(['l', 'f']);
  });

  for (const absent of [null, undefined, false]) {
    it(`removes the attribute for ${absent}`, async () => {
      const names = ['title', 'href', 'role', 'tabindex', 'data-id', 'other', 'hidden'];
      const { element, set } = await bound(`<a ${names.map((name) => `bw-${name}="a"`).join(' ')}></a>`, 1);
      expect(names.filter((name) => element.hasAttribute(name))).to.eql(names);
      await set(absent);
      expect(names.filter((name) => element.hasAttribute(name))).to.eql([]);
      await set(absent === false ? null : false);
      expect(names.filter((name) => element.hasAttribute(name))).to.eql([]);
    });
  }

  it('spells out false for ARIA and enumerated attributes', async () => {
    const names = ['aria-expanded', 'draggable', 'spellcheck', 'contenteditable'];
    const { element, set } = await bound(`<p ${names.map((name) => `bw-${name}="a"`).join(' ')}></p>`, false);
    for (const [value, text] of [
      [false, 'false'],
      [true, 'true'],
      [null, null],
    ]) {
      await set(value);
      expect(names.map((name) => element.getAttribute(name))).to.eql(names.map(() => text));
    }
  });

  it('can be forced to the property or the attribute', async () => {
    const { element, view } = await bound('<input bw-attr-value="a.b" bw-prop-my-data="a" bw-prop-show="false">', {
      b: 'x',
    });
    expect([element.defaultValue, element.myData === view.context.a, element.show]).to.eql(['x', true, false]);
  });

  it("is not misled by the names of a form's controls", async () => {
    const { element } = await bound('<form bw-action="a"><input name="action"></form>', '/save');
    expect(element.getAttribute('action')).to.equal('/save');
  });

  it('is one-way on a progress bar', async () => {
    const { element, set } = await bound('<progress bw-value="a" bw-max="200"></progress>', 150);
    expect(element.position).to.equal(0.75);
    await set(null);
    expect(element.position).to.equal(-1);
  });
});

describe('bw-text and bw-show', () => {
  it('shows zero and false, and nothing for null', async () => {
    const { element, set } = await bound('<p bw-text="a"><b>Loading</b></p>', 0);
    for (const [value, text] of [
      [0, '0'],
      [false, 'false'],
      [null, ''],
      ['<b>', '&lt;b&gt;'],
    ]) {
      await set(value);
      expect(element.innerHTML).to.equal(text);
    }
  });

  it("hides against a stylesheet's display, and gives back the element's own", async () => {
    const { view, set } = await bound(
      `<style>.flex { display: flex !important }</style><p class="flex" bw-show="a"></p>
      <b style="display: grid" bw-show="a"></b><i style="display: none" bw-show="a"></i>`,
      false,
    );
    const displays = () => view.findAll('p, b, i').map((element) => getComputedStyle(element).display);
    expect(displays()).to.eql(['none', 'none', 'none']);
    await set(1);
    expect(displays()).to.eql(['flex', 'grid', 'inline']);
  });

  it('removes bw-cloak, and leaves bw-ignore alone', async () => {
    const { element, view } = await bound('<p bw-cloak></p><div bw-ignore><b bw-text="a">as is</b></div>', 1);
    expect([element.hasAttribute('bw-cloak'), view.find('b').textContent]).to.eql([false, 'as is']);
  });
});

describe('classes and styles', () => {
  it('toggles a class, and keeps static ones', async () => {
    const { element, set } = await bound('<p class="s" bw-class-on="a" bw-class-s="a"></p>', 'yes');
    expect(element.className).to.equal('s on');
    await set(null);
    expect(element.className).to.equal('s');
  });

  it('takes a string, an array or an object, and removes only its own classes', async () => {
    const { element, set, view } = await bound('<p class="s" bw-class="a"></p>', 's x y');
    element.classList.add('other');
    await set(['y', { z: true, x: false }, null]);
    expect(element.className).to.equal('s y other z');
    view.context.a[1].z = false;
    await view.settled();
    expect(element.className).to.equal('s y other');
    await set(false);
    expect(element.className).to.equal('s other');
  });

  it('restores a style for null and false', async () => {
    const { element, set } = await bound('<p style="color: red" bw-style-color="a" bw-style---tint="a"></p>', 'blue');
    for (const [value, css] of [
      ['blue', 'color: blue; --tint: blue;'],
      [null, 'color: red;'],
      [false, 'color: red;'],
    ]) {
      await set(value);
      expect(element.style.cssText).to.equal(css);
    }
  });

  it('takes an object or a string of declarations, and keeps static ones', async () => {
    const { element, set } = await bound('<p style="color: red; top: 1px" bw-style="a"></p>', {
      zIndex: 0,
      '--myGap': 2,
    });
    expect([element.style.zIndex, element.style.getPropertyValue('--myGap')]).to.eql(['0', '2']);
    await set('color: blue !important');
    expect([element.style.color, element.style.getPropertyPriority('color'), element.style.zIndex]).to.eql([
      'blue',
      'important',
      '',
    ]);
    await set(null);
    expect([element.style.color, element.style.top, element.style.length]).to.eql(['red', '1px', 2]);
  });

  it('mixes braces with toggles in a template', async () => {
    const { view, set } = await bound(
      '<template bw-if="true"><p class="s {{ a }}" bw-class-on="a"></p></template>',
      'x',
    );
    await set('y');
    expect([...view.find('p').classList]).to.have.members(['s', 'y', 'on']);
  });
});

describe('defineBinding', () => {
  it('runs for each value, cleans up, and can write back', async () => {
    const log = [];
    defineBinding('step-up', (element, value, { write }) => {
      element.onclick = () => write(value + 1);
      log.push(value);
      return () => log.push(-value);
    });
    const { view, element } = await bound('<button bw-step-up="a">Up</button>', 1);
    await click(element);
    await view.settled();
    view.dispose();
    expect([view.context.a, log]).to.eql([2, [1, -1, 2, -2]]);
  });

  it('refuses reserved and malformed names', () => {
    for (const name of ['text', 'on-x', 'each', 'myName', ''])
      expect(() => defineBinding(name, Boolean)).to.throw(TypeError);
  });
});
