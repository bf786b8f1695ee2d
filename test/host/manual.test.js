import { expect } from '@open-wc/testing';
import { useDiagnostics } from '../template/support.js';
import { FULL, open, page } from './pages.js';

/** For each HTML example of a page, in order: what it shows, and what it shows after a click on its first button. */
const EXAMPLES = {
  templates: [
    ['Add One item.', 'Add 2 items.'],
    ['Oslo 1. Rex of Oslo, 31 kg'],
    ['red, red'],
    ['src/ a.js lib/ b.js'],
    ['A 40 B 90'],
  ],
  scopes: [['Sell 3 sold', 'Sell 4 sold'], ['Why?', 'Why? Because.'], ['Hello, Ann.'], ['Hello, Bo.']],
  components: [
    ['Ann (2) Cook'],
    ['Fewer 2 More Table for 2', 'Fewer 1 More Table for 1'],
    ['Total 12'],
    ['Compact Shopping Milk'],
  ],
  xaml: [
    ['Add Ada Lovelace', 'Add Ada Lovelace Ada Lovelace Remove'],
    ['Hello Poll with 12 votes'],
    ['Sign in Signed out', 'Sign in Ann'],
  ],
};

/** The nodes that are displayed, through shadow roots and slots. */
function* displayed(node) {
  if (node.nodeType === 1 && node.ownerDocument.defaultView.getComputedStyle(node).display === 'none') return;
  yield node;
  if (node.localName === 'template') return;
  for (const child of node.assignedNodes?.() ?? (node.shadowRoot ?? node).childNodes) yield* displayed(child);
}

function textOf(body) {
  const parts = [...displayed(body)].map((node) => (node.nodeType === 3 ? node.data : ''));
  return parts.join(' ').replace(/\s+/g, ' ').trim();
}

describe('the examples in the manual', () => {
  useDiagnostics();

  for (const [name, expected] of Object.entries(EXAMPLES)) {
    it(`work as written in ${name}.md`, async () => {
      const markdown = await (await fetch(`/docs/${name}.md`)).text();
      const examples = [...markdown.matchAll(/```html\n([^]*?)```/g)].map(([, html]) => html);
      expect(examples).to.have.length(expected.length);
      for (const [index, [first, afterClick]] of expected.entries()) {
        const { Bindwell, document, faults } = await open({ 'index.html': page(FULL, examples[index]) });
        expect(textOf(document.body)).to.equal(first);
        if (afterClick) {
          [...displayed(document.body)].find((node) => node.localName === 'button').click();
          await new Promise((resolve) => setTimeout(resolve));
          await Bindwell.settled();
          expect(textOf(document.body)).to.equal(afterClick);
        }
        expect([...faults]).to.eql([]);
      }
    });
  }
});
