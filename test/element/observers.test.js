import { expect } from '@open-wc/testing';
import 'bindwell/elements';
import { cleanup, mount } from 'bindwell/testing';
import { frames, numbered, rowsOf } from '../contracts/item-helpers.js';

describe('elements that watch their own size or content', () => {
  let errors;
  const noteError = (event) => errors.push(event.message);
  beforeEach(() => {
    errors = [];
    window.addEventListener('error', noteError, true);
  });
  afterEach(() => {
    window.removeEventListener('error', noteError, true);
    cleanup();
    scrollTo(0, 0);
  });

  /** Counts the changes to the DOM and the updates of elements, over some frames in which nothing should happen. */
  async function activityIn(root) {
    await frames(10);
    let count = 0;
    const observer = new MutationObserver((records) => (count += records.length));
    observer.observe(root, { subtree: true, attributes: true, childList: true });
    for (const element of root.querySelectorAll('*')) element.addController?.({ hostUpdated: () => count++ });
    await frames(10);
    observer.disconnect();
    return count;
  }

  it('settle where a toolbar that overflows is inside another', async () => {
    const buttons = '<button>A long label</button>'.repeat(6);
    const page = await mount(`<bw-toolbar style="width: 300px">${buttons}
      <bw-toolbar style="width: 200px">${buttons}</bw-toolbar><bw-slider aria-label="Zoom"></bw-slider></bw-toolbar>`);
    expect(await activityIn(page.root)).to.equal(0);
    expect(page.root.querySelector('[data-bw-overflow]')).not.to.equal(null);
  });

  it('settle in a box that is as wide as they are', async () => {
    const page = await mount(`<div style="width: fit-content; max-width: 200px">
      <bw-toolbar>${'<button>A long label</button>'.repeat(6)}</bw-toolbar>
      <bw-slider aria-label="Size" values='["Very small", "Medium", "Very large"]'></bw-slider></div>`);
    expect(await activityIn(page.root)).to.equal(0);
    expect(errors).to.eql([]);
  });

  it('raise no error when one comes to the page while sizes are being reported', async () => {
    const markup = '<bw-toolbar><button>Save</button></bw-toolbar>';
    const { root } = await mount(markup);
    await frames(3);
    const observer = new ResizeObserver(() => {
      observer.disconnect();
      root.insertAdjacentHTML('beforeend', markup);
    });
    root.querySelector('bw-toolbar').style.width = '200px';
    observer.observe(root);
    await frames(5);
    expect(root.querySelectorAll('bw-toolbar')).to.have.length(2);
    expect(errors).to.eql([]);
  });

  for (const tag of ['bw-list', 'bw-grid', 'bw-tree']) {
    for (const [where, style] of Object.entries({ 'its own box': 'height: 300px', 'the page': '' })) {
      it(`raise no error beside the page's observer when rows of <${tag}> grow in ${where}`, async () => {
        // Observers report in the order of their making, so this one cannot see what the element does about a change.
        const sizes = new ResizeObserver(() => {});
        const page = await mount(`<div><${tag} aria-label="Items" bw-items="items" style="${style}"></${tag}></div>`, {
          items: numbered(1000),
        });
        const element = page.find(tag);
        for (const box of [page.find('div'), element]) sizes.observe(box);
        element.scrollToIndex(500);
        for (const height of [90, 31, 200]) {
          await frames(3);
          for (const row of rowsOf(element)) row.style.height = `${height}px`;
        }
        await frames(3);
        sizes.disconnect();
        expect(errors).to.eql([]);
      });
    }
  }
});
