import { expect } from '@open-wc/testing';
import { BwGrid, BwList } from 'bindwell/elements';
import { mount } from 'bindwell/testing';
import { codesOf, expectDiagnostics } from '../binding/support.js';

const people = () => [{ name: 'Ada' }, { name: 'Grace' }];

const GUESSES = [
  ['bw-grid', 'bw-columns', '<bw-column path="name">'],
  ['bw-grid', 'bw-column-defs', '<bw-column path="name">'],
  ['bw-grid', 'bw-rows', '`bw-items`'],
  ['bw-grid', 'bw-data', '`bw-items`'],
  ['bw-list', 'bw-data', '`bw-items`'],
  ['bw-list', 'bw-source', '`bw-items`'],
  ['bw-list', 'bw-items-source', '`bw-items`'],
  ['bw-list', 'bw-itemssource', '`bw-items`'],
  ['bw-tree', 'bw-nodes', '`bw-items`'],
  ['bw-combobox', 'bw-options', '`bw-items`'],
  ['bw-slider', 'bw-items', '`bw-values`'],
  ['bw-content', 'bw-data', '`bw-item`'],
  ['bw-list', 'bw-selected', '`bw-selected-item`'],
  ['bw-checkbox', 'bw-selected', '`bw-checked`'],
  ['bw-slider', 'bw-selected', '`bw-value`'],
  ['bw-column', 'bw-field', '`bw-path`'],
  ['bw-list', 'bw-itmes', '`bw-items`'],
  ['bw-list', 'bw-selected-itme', '`bw-selected-item`'],
  ['bw-switch', 'bw-comand', '`bw-command`'],
];

describe('a binding to a property that an element lacks', () => {
  for (const [tag, guess, advice] of GUESSES) {
    it(`says ${advice} for <${tag} ${guess}>`, async () => {
      const diagnostics = expectDiagnostics();
      const view = await mount(`<${tag} ${guess}="people"></${tag}>`, { people: people() });
      expect(diagnostics).to.have.length(1);
      expect(diagnostics[0]).to.include({ code: 'unknown-property', element: view.find(tag), expression: 'people' });
      expect(diagnostics[0].message)
        .to.include(`<${tag}> has no property "${guess.slice(3)}".`)
        .and.include(advice);
    });
  }

  it('leaves the element working', async () => {
    const diagnostics = expectDiagnostics();
    const view = await mount(
      `<bw-grid bw-columns="['name']" bw-rows="people" bw-data="people" bw-selected="people[0]" bw-items="people">
        <bw-column path="name"></bw-column>
      </bw-grid>`,
      { people: people() },
    );
    view.context.people.push({ name: 'Edsger' });
    await view.settled();
    expect(view.findAll('[role=gridcell]').map((cell) => cell.textContent.trim())).to.eql(['Ada', 'Grace', 'Edsger']);
    expect(codesOf(diagnostics)).to.eql(Array(4).fill('unknown-property'));
  });

  it('is reported once for all rows and all changes', async () => {
    const diagnostics = expectDiagnostics();
    const view = await mount('<template bw-each="people"><bw-switch bw-selected="name"></bw-switch></template>', {
      people: people(),
    });
    view.context.people[0].name = 'Barbara';
    view.context.people.push({ name: 'Edsger' });
    await view.settled();
    expect(codesOf(diagnostics)).to.eql(['unknown-property']);
  });

  it('is reported for a subclass, also one that is defined later', async () => {
    const diagnostics = expectDiagnostics();
    const view = await mount('<late-grid bw-columns="[]"></late-grid>');
    customElements.define('late-grid', class extends BwGrid {});
    await customElements.whenDefined('late-grid');
    await view.settled();
    expect(diagnostics).to.have.length(1);
    expect(diagnostics[0].message).to.include('<late-grid>').and.include('<bw-column');
  });

  it('still sets what it names', async () => {
    expectDiagnostics();
    const view = await mount('<bw-list bw-rows="3" bw-options="people"></bw-list>', { people: people() });
    expect(view.find('bw-list').getAttribute('rows')).to.equal('3');
    expect(view.find('bw-list').options).to.equal(view.context.people);
  });
});

// `mount` fails on any diagnostic.
describe('a binding that is no guess', () => {
  it('sets global, forced and own names with no warning', async () => {
    const view = await mount(
      `<bw-list bw-title="text" bw-itemprop="text" bw-aria-label="text" bw-data-source="text" bw-attr-rows="text"
        bw-prop-options="people" bw-mood="text" bw-owner-record="people[0]" bw-defer-hydration="false"></bw-list>`,
      { text: 'calm', people: people() },
    );
    const list = view.find('bw-list');
    for (const name of ['title', 'itemprop', 'aria-label', 'data-source', 'rows', 'mood']) {
      expect(list.getAttribute(name), name).to.equal('calm');
    }
    expect(list.options).to.equal(view.context.people);
    expect(list.ownerRecord).to.equal(view.context.people[0]);
  });

  it("sets a subclass's own properties and attributes", async () => {
    class OwnList extends BwList {
      static properties = { rows: { type: Number }, picks: { attribute: 'options' } };
      source = '';
    }
    customElements.define('own-list', OwnList);
    const view = await mount(`<own-list bw-rows="3" bw-source="'disk'" bw-options="'few'"></own-list>`);
    expect(view.find('own-list')).to.include({ rows: 3, source: 'disk', picks: 'few' });
  });

  it("gives a scope its data, and another library's element any name", async () => {
    customElements.define('their-table', class extends HTMLElement {});
    const view = await mount(
      `<bw-scope bw-data="json"><p bw-text="greeting"></p></bw-scope> <their-table bw-rows="2"></their-table>`,
      { json: '{ "greeting": "Hello" }' },
    );
    expect(view.find('p').textContent).to.equal('Hello');
    expect(view.find('their-table').getAttribute('rows')).to.equal('2');
  });
});
