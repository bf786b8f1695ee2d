import { expect } from '@open-wc/testing';
import { click, press } from '../support/input.js';
import { ELEMENTS, LINK, openPage, rendered, STAR, TAILWIND } from './support.js';

const FRAMED = ['list', 'grid', 'tree', 'tabs', 'combobox', 'gallery', 'canvas'].map((name) => `bw-${name}`);
const BOX = ['margin', 'padding', 'border'].flatMap((box) =>
  ['top', 'right', 'bottom', 'left'].map((side) => `${box}-${side}${box === 'border' ? '-width' : ''}`),
);
const OURS = `${FRAMED}, [data-bw-row], [data-bw-header], [data-bw-cell], [data-bw-cell] > *, [data-bw-close],
  [data-bw-check], [data-bw-toggle], [data-bw-rows=panels] > *, bw-toolbar > button, dialog footer, dialog button`;

/** The margins, padding, borders and backgrounds of all that the kit draws in the page's tree. */
function boxesIn(root, styleOf) {
  return [...root.querySelectorAll(OURS)].flatMap((element) =>
    ['', '::before', '::after'].map((pseudo) => {
      const style = styleOf(element, pseudo);
      const values = [...BOX, 'background-color', 'opacity'].map((name) => style.getPropertyValue(name));
      return `${element.localName}${pseudo} ${values.join(' ')}`;
    }),
  );
}

/** Opens an editor and a dialog too, and measures with each. */
async function measure(css, options) {
  const { window, find, styleOf } = await openPage(css, ELEMENTS, options);
  const boxes = boxesIn(window.document, styleOf);
  await click(find('bw-grid [data-bw-row] [data-path=name]'));
  await press('Enter');
  const editor = styleOf('[data-bw-editor]').padding;
  await press('Escape');
  window.Bindwell.confirmDialog('Remove Ann?', { title: 'Remove' });
  const { left, right, top, bottom } = find('dialog').getBoundingClientRect();
  const { clientWidth, clientHeight } = window.document.documentElement;
  const offCentre = Math.max(Math.abs(left + right - clientWidth), Math.abs(top + bottom - clientHeight));
  const { padding, borderTopWidth } = styleOf('dialog');
  const dialog = [padding, borderTopWidth, ...boxesIn(find('dialog'), styleOf)];
  find('dialog').close();
  return { boxes, editor, dialog, isCentred: offCentre < 2, faults: [...window.faults] };
}

describe('beside a reset', () => {
  let bare;
  before(async () => (bare = await measure('')));
  const changesIn = (boxes) => bare.boxes.flatMap((box, at) => (box === boxes[at] ? [] : `${box} → ${boxes[at]}`));

  it('has borders, padding and a centred dialog on a bare page', () => {
    expect(bare).to.deep.include({ editor: '8px 12px', isCentred: true, faults: [] });
    expect(bare.dialog.slice(0, 2)).to.eql(['24px', '1px']);
    expect(bare.boxes[0]).to.contain('0px 1px 1px 1px 1px');
  });

  const resets = {
    'Tailwind 4': TAILWIND,
    'a * rule': STAR,
    "Bootstrap's reboot": '@import "/looks/reboot.css";',
    "Bootstrap's reboot in a layer": '@import "/looks/reboot.css" layer(vendor);',
    'Tailwind 4 inside another layer': '@import "/looks/tailwind.css" layer(vendor);',
    'a * rule in a layer of any name': `@layer tokens, clean, app; @layer clean { ${STAR} }`,
    'three resets at once': `${TAILWIND} @layer more { ${STAR} } ${STAR}`,
  };
  for (const [name, css] of Object.entries(resets)) {
    it(`looks the same beside ${name}`, async () => {
      const { boxes, dialog, ...rest } = await measure(css);
      expect(changesIn(boxes)).to.eql([]);
      expect(dialog).to.eql(bare.dialog);
      expect(rest).to.eql({ editor: bare.editor, isCentred: true, faults: [] });
    });
  }

  it('looks the same when Tailwind loads later', async () => {
    const { window, styleOf } = await openPage(TAILWIND, ELEMENTS, { head: '' });
    const link = Object.assign(window.document.createElement('link'), { rel: 'stylesheet', href: 'page.css' });
    await new Promise((onload) => window.document.head.append(Object.assign(link, { onload })));
    expect(changesIn(boxesIn(window.document, styleOf))).to.eql([]);
  });

  it('looks the same beside a Tailwind that it may not read', async () => {
    const { window, find, styleOf } = await openPage('', '<div></div>', {
      head: '<link rel="stylesheet" href="/looks/tailwind.css">',
    });
    // What a browser does with a sheet from another origin.
    Object.defineProperty(find('link').sheet, 'cssRules', {
      get() {
        throw new DOMException('Cannot access rules', 'SecurityError');
      },
    });
    find('div').append(window.document.importNode(fragmentOf(ELEMENTS), true));
    await rendered(window);
    expect(changesIn(boxesIn(window.document, styleOf))).to.eql([]);
    find('bw-list [data-bw-row]').classList.add('p-8');
    expect(styleOf('bw-list [data-bw-row]').padding).to.equal('32px');
  });

  it('looks the same in a shadow root that links Tailwind', async () => {
    const body = `<div><template shadowrootmode="open">${LINK}${ELEMENTS}</template></div>`;
    const { window, find, styleOf } = await openPage(TAILWIND, body, { head: '' });
    expect([changesIn(boxesIn(find('div').shadowRoot, styleOf)), [...window.faults]]).to.eql([[], []]);
  });

  it('follows a reset that the page adopts after the elements came, from their next update', async () => {
    const { window, find, styleOf } = await openPage('');
    const sheet = new window.CSSStyleSheet();
    sheet.replaceSync(STAR);
    window.document.adoptedStyleSheets.push(sheet);
    find('bw-list').itemLabel = 'name.length';
    await rendered(window);
    expect(changesIn(boxesIn(window.document, styleOf))).to.eql([]);
    expect(window.document.adoptedStyleSheets.includes(sheet)).to.equal(true);
  });

  it("keeps a toolbar's separator, a title, a thumbnail's size and the focus ring beside Tailwind", async () => {
    const { window, find, styleOf } = await openPage(
      `${TAILWIND} :root { --bw-focus-ring: 3px dotted red }`,
      ELEMENTS.replace('selection="multiple"', ''),
    );
    expect(find('hr').offsetHeight).to.be.above(16);
    const picture = find('[data-bw-picture]');
    const image = picture.appendChild(Object.assign(window.document.createElement('img'), { width: 10, height: 90 }));
    expect(image.offsetHeight).to.equal(picture.clientHeight);
    await click(find('bw-list [data-bw-row]'));
    await press('Tab');
    expect(window.document.activeElement.matches('[data-bw-cell]:focus-visible')).to.equal(true);
    expect(styleOf(window.document.activeElement).outlineStyle).to.equal('dotted');
    window.Bindwell.confirmDialog('Remove Ann?', { title: 'Remove' });
    expect(styleOf('dialog h2').fontWeight).to.equal('700');
    expect(parseFloat(styleOf('dialog h2').marginBottom)).to.be.above(8);
    find('dialog').close();
  });
});

function fragmentOf(html) {
  return Object.assign(document.createElement('template'), { innerHTML: html }).content;
}

describe("the page's own rules", () => {
  const LATE = '.late { padding: 32px; background: rgb(0, 0, 0) }';
  const ROWS = ELEMENTS.replace('<bw-grid ', '<bw-grid row-class="state" ');
  const pages = {
    'in no layer': LATE,
    'in @layer utilities': `@layer utilities { ${LATE} }`,
    "in Tailwind's components": `${TAILWIND} @layer components { ${LATE} }`,
    "in Tailwind's base": `${TAILWIND} @layer base { ${LATE} }`,
    'in the lowest of nested layers': `@layer a.b, a.c, d; @layer a.b { ${LATE} }`,
    'in a layer, beside a reset in none': `${STAR} @layer app { ${LATE} }`,
    'in the layer of the reset': `@layer app { ${STAR} ${LATE} }`,
  };
  for (const [name, css] of Object.entries(pages)) {
    it(`win on a row when they are ${name}`, async () => {
      const { find, styleOf } = await openPage(css, ROWS);
      for (const tag of ['bw-list', 'bw-grid', 'bw-tree']) {
        const row = find(`${tag} [data-bw-row]`);
        if (tag !== 'bw-grid') row.classList.add('late');
        await click(row);
        expect([tag, styleOf(row).padding, styleOf(row).backgroundColor]).to.eql([tag, '32px', 'rgb(0, 0, 0)']);
      }
    });
  }

  it("win as Tailwind's classes on an element, a toolbar's button and a dialog", async () => {
    const template = '<template id="ask" class="p-8 mt-8 border-0 rounded-none" aria-label="Ask">Hello</template>';
    const { window, find, styleOf } = await openPage(TAILWIND, ELEMENTS + template);
    for (const tag of FRAMED) {
      const widths = ['border-0', 'border-4'].map((name) => {
        find(tag).className = name;
        return styleOf(tag).borderTopWidth;
      });
      expect([tag, ...widths]).to.eql([tag, '0px', '4px']);
    }
    find('button').className = 'p-8 bg-black';
    expect([styleOf('button').padding, styleOf('button').backgroundColor]).to.eql(['32px', 'rgb(0, 0, 0)']);
    window.Bindwell.showDialog('ask');
    const { padding, marginTop, borderTopWidth, borderRadius } = styleOf('dialog');
    expect([padding, marginTop, borderTopWidth, borderRadius]).to.eql(['32px', '32px', '0px', '0px']);
    find('dialog').close();
  });

  for (const [name, reset] of Object.entries({ 'no reset': '', 'a * rule': STAR, Tailwind: TAILWIND })) {
    it(`keep their effect through tags, parts and tokens, with ${name}`, async () => {
      const { find, styleOf } = await openPage(`${reset}
        bw-list { border: 0 }
        bw-grid { border: 2px solid red }
        @layer base { bw-gallery { border-width: 3px } }
        bw-tabs::part(bar) { padding: 7px }
        bw-tree { --bw-border: rgb(0, 0, 255); --bw-padding: 3px }`);
      const borderOf = (tag) => `${styleOf(tag).borderTopWidth} ${styleOf(tag).borderTopColor}`;
      expect(['bw-grid', 'bw-tree'].map(borderOf)).to.eql(['2px rgb(255, 0, 0)', '1px rgb(0, 0, 255)']);
      expect(['bw-list', 'bw-gallery'].map((tag) => styleOf(tag).borderTopWidth)).to.eql(['0px', '3px']);
      expect(styleOf(find('bw-tabs').shadowRoot.querySelector('[part~=bar]')).padding).to.equal('7px');
      expect(styleOf('bw-tree [data-bw-row]').paddingTop).to.equal('3px');
    });
  }

  it('win on an element with no specificity at all, where nothing resets borders', async () => {
    const { styleOf } = await openPage('* { margin: 0; box-sizing: border-box } :where(bw-list) { border: 0 }');
    expect(styleOf('bw-list').borderTopWidth).to.equal('0px');
  });

  it("do not break a grid's editor with a layered look for inputs", async () => {
    expect((await measure('@layer components { input { padding: 40px } }')).editor).to.equal('8px 12px');
  });
});
