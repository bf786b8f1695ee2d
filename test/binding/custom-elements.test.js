import { expect } from '@open-wc/testing';
import { LitElement } from 'lit';
import { mount } from 'bindwell/testing';
import { recording } from './support.js';

let count = 0;

class Widget extends LitElement {
  static properties = { value: {}, checked: {}, rowData: {}, pageIndex: {}, online: {}, disabled: {} };

  /** What a user's act looks like from outside. */
  change(property, value, event) {
    this[property] = value;
    this.dispatchEvent(new Event(event));
  }
}

for (const when of ['before', 'after']) {
  /** Mounts `<x-w>` under a fresh tag. */
  const mountWidget = async (html, context, Base = Widget) => {
    const tag = `x-widget-${count++}`;
    const define = () => customElements.define(tag, class extends Base {});
    if (when === 'before') define();
    const view = await mount(html.replaceAll('x-w', tag), context);
    if (when === 'after') await customElements.whenDefined((define(), tag));
    await view.settled();
    return { view, widget: view.find(tag), model: view.context };
  };

  describe(`other people's elements, defined ${when} binding`, () => {
    it('get objects as themselves, through their accessors', async () => {
      const { widget, model } = await mountWidget('<template bw-if="true"><x-w bw-row-data="rows"></x-w></template>', {
        rows: [1],
      });
      expect(widget.rowData).to.equal(model.rows);
      expect(Object.hasOwn(widget, 'rowData')).to.equal(false);
    });

    it('get an attribute where they have no property, unless the value is an object', async () => {
      const { view, widget, model } = await mountWidget('<x-w bw-size="1" bw-aria-busy="false" bw-my-data="a"></x-w>', {
        a: {},
      });
      expect([widget.getAttribute('size'), widget.ariaBusy, widget.myData]).to.eql(['1', 'false', model.a]);
      model.a = null;
      await view.settled();
      expect(widget.myData).to.equal(null);
    });

    it('may have a property that starts with "on"', async () => {
      expect((await mountWidget('<x-w bw-prop-online="true"></x-w>')).widget.online).to.equal(true);
    });

    it('bind value and checked both ways, on input and change', async () => {
      const { view, widget, model } = await mountWidget('<x-w bw-value="a"></x-w><x-w bw-checked="b"></x-w>', {
        a: 1,
        b: false,
      });
      widget.change('value', 2, 'input');
      expect(model.a).to.equal(2);
      widget.change('value', 3, 'change');
      widget.nextSibling.change('checked', true, 'change');
      expect({ ...model }).to.eql({ a: 3, b: true });
      Object.assign(model, { a: 4, b: false });
      await view.settled();
      expect([widget.value, widget.nextSibling.checked]).to.eql([4, false]);
    });

    it('bind membership, and never write the value that a checkbox stands for', async () => {
      const { widget, model } = await mountWidget('<x-w bw-checked="ids" bw-value="id"></x-w>', { ids: [1], id: 2 });
      widget.value = '2';
      widget.change('checked', true, 'change');
      expect([[...model.ids], model.id]).to.eql([[1, 2], 2]);
    });

    it('follow name-changed only with twoWay, or the event that on names', async () => {
      const { view, model } = await mountWidget(
        `<x-w bw-page-index="a"></x-w><x-w bw-page-index="b & twoWay"></x-w>
        <x-w bw-page-index="c & on:'turn'"></x-w><x-w bw-checked="d & twoWay"></x-w>`,
        { a: 0, b: 0, c: 0, d: false },
      );
      const [first, second, third, fourth] = view.root.children;
      for (const widget of [first, second, third]) widget.change('pageIndex', 1, 'page-index-changed');
      fourth.change('checked', true, 'checked-changed');
      expect({ ...model }).to.eql({ a: 0, b: 1, c: 0, d: true });
      third.change('pageIndex', 2, 'turn');
      expect(model.c).to.equal(2);
    });

    it("do not write back the echo of the binding's own write", async () => {
      class Clamping extends HTMLElement {
        #level = 0;
        get level() {
          return this.#level;
        }
        set level(level) {
          this.#level = Math.min(level, 100);
          this.dispatchEvent(new Event('level-changed'));
        }
      }
      const { model, writes } = recording(500);
      const { view, widget } = await mountWidget('<x-w bw-level="value & twoWay"></x-w>', model, Clamping);
      expect([widget.level, writes]).to.eql([100, []]);
      widget.level = 7;
      await view.settled();
      expect(writes).to.eql([7]);
    });

    it('are disabled by a command, and run it after a change if they have a check', async () => {
      const runs = [];
      const { view, widget, model } = await mountWidget('<x-w bw-command="run" bw-checked="on"></x-w>', {
        on: false,
        run() {
          runs.push(this.on);
        },
      });
      widget.click();
      widget.change('checked', true, 'change');
      model.run = null;
      await view.settled();
      expect([runs, widget.disabled]).to.eql([[true], true]);
    });
  });
}
