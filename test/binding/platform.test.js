import { expect } from '@open-wc/testing';
import 'bindwell/elements';
import { mount } from 'bindwell/testing';
import { codesOf, expectDiagnostics, until } from './support.js';

/** Mounts markup in a template, where braces are read. Gives a function that sets `a` and waits. */
async function bound(html, a, rest) {
  const view = await mount(`<template bw-if="true">${html}</template>`, { a, ...rest });
  const set = (value) => {
    view.context.a = value;
    return view.settled();
  };
  return { view, element: view.root.children[1], set };
}

describe('observers that could wake themselves', () => {
  const select = `<select bw-value="a"><button><selectedcontent></selectedcontent></button>
    <template bw-each="options"><option bw-value="id"><b>{{ name }}</b></option></template></select>`;

  for (const [where, html] of [
    ['the page', select],
    ['a template', `<template bw-if="true">${select}</template>`],
  ]) {
    it(`settles a select with <selectedcontent> in ${where}`, async () => {
      const view = await mount(html, { a: 2, options: [1, 2].map((id) => ({ id, name: 'No. ' + id })) });
      expect(view.find('select').value).to.equal('2');
      view.context.a = 3;
      view.context.options.push({ id: 3, name: 'Three' });
      await view.settled();
      view.context.options[2].name = 'Third';
      await view.settled();
      expect(view.find('select').value).to.equal('3');
      if (window.HTMLSelectedContentElement) expect(view.find('selectedcontent').textContent).to.equal('Third');
    });
  }

  it('binds written options beside <selectedcontent>', async () => {
    const { element } = await bound(
      `<select bw-value="a"><button><selectedcontent></selectedcontent></button>
        <option value="x"><b>{{ a }}</b></option><option value="y">{{ a }}!</option></select>`,
      'y',
    );
    expect(element.selectedOptions[0].text).to.equal('y!');
  });

  it('settles controls whose expression gives a new array each time', async () => {
    const view = await mount(
      `<select multiple bw-value="[...a]"><option>x</option><option>y</option></select>
        <input type="checkbox" value="y" bw-checked="[...a]">`,
      { a: ['y'] },
    );
    expect([view.find('select').value, view.find('input').checked]).to.eql(['y', true]);
  });

  it('stops markup that keeps rewriting itself', async () => {
    const diagnostics = expectDiagnostics();
    const view = await mount('<p></p><b bw-text="a"></b>', { a: 'a' });
    view.find('p').setAttribute('bw-attr-bw-title', 'a');
    await view.settled();
    await until(() => diagnostics.length);
    expect(codesOf(diagnostics)).to.eql(['loop']);
    view.context.a = 'b';
    view.find('p').remove();
    await view.settled();
    expect(view.find('b').textContent).to.equal('b');
  });

  it('keeps up with a script that makes a great many changes in one task', async () => {
    const view = await mount('<select bw-value="a"></select>', { a: '700' });
    for (let count = 1; count <= 700; count++) {
      view.find('select').append(new Option(count));
      await (count < 400 ? undefined : view.settled());
    }
    expect(view.find('select').value).to.equal('700');
  });
});

describe('names that hide members', () => {
  const names = `remove style id children parentNode parentElement matches closest contains nextSibling firstChild
    lastChild childNodes nodeType nodeName localName attributes classList getAttribute setAttribute hasAttribute
    removeAttribute removeAttributeNode getAttributeNames addEventListener removeEventListener isConnected getRootNode
    ownerDocument before replaceChildren insertBefore moveBefore title action hidden shadowRoot host content`.split(
    /\s+/,
  );
  const controls = names.map((name) => `<input name="${name}">`).join('');
  const attribute = (form, name) => Element.prototype.getAttribute.call(form, name);
  const bindings = `bw-show="shown" bw-title="name" bw-id="name" bw-class-on="shown" bw-class="name" bw-data-name="name"
    bw-style-color="'red'" bw-action="null" bw-on-ping="name = 'pinged'" bw-on-pong="name & window" bw-lang="'de'"`;

  it('adds, moves and removes forms as rows', async () => {
    const rows = [...'abcdefghijkl'].map((name) => ({ name, shown: true }));
    const view = await mount(
      `<template bw-each="rows"><form ${bindings}>${controls}<b>{{ name }} {{ 1.5 | number }}</b></form><hr></template>`,
      { rows },
    );
    const titles = () => view.findAll('form').map((form) => attribute(form, 'title'));
    view.context.rows.reverse().splice(2);
    await view.settled();
    expect(titles()).to.eql(['l', 'k']);
    expect(view.find('b').textContent).to.equal('l 1,5');
    view.context.rows = [];
    await view.settled();
    expect(view.findAll('form, hr').length).to.equal(0);
  });

  it('binds a form, and the regions, scopes and late arrivals in it', async () => {
    const view = await mount(
      `<form ${bindings}>${controls}<template bw-each="rows"><i>{{ $item }}</i></template>
        <bw-scope data="{}"><b bw-text="$parent.name"></b></bw-scope><p></p></form>`,
      { name: 'a', shown: true, rows: [...'abcdefghijkl'] },
    );
    const form = view.find('form');
    view.find('p').innerHTML = '<u bw-text="name"></u>';
    form.dispatchEvent(new Event('ping'));
    view.context.shown = false;
    view.context.rows.reverse();
    await view.settled();
    view.context.rows = ['z'];
    await view.settled();
    expect(view.findAll('i, b, u').map((each) => each.textContent)).to.eql(['z', 'pinged', 'pinged']);
    expect(['id', 'class', 'data-name'].map((name) => attribute(form, name))).to.eql(['pinged', 'pinged', 'pinged']);
    expect(getComputedStyle(form).display).to.equal('none');
  });

  it("runs a form's command, and hears its reset", async () => {
    const more = 'elements noValidate reportValidity requestSubmit'.split(' ').map((name) => `<input name="${name}">`);
    const view = await mount(
      `<form bw-command="save">${controls}${more.join('')}<input class="own" bw-value="name">
        <button>Save</button><button type="reset">Reset</button></form>`,
      {
        name: 'a',
        saved: [],
        save() {
          this.saved.push(this.name);
        },
      },
    );
    const [save, reset] = view.findAll('button');
    for (const button of [save, reset, save]) {
      button.click();
      await view.settled();
    }
    expect(view.context.saved).to.eql(['a', '']);
  });

  it('is not misled by named images on the document', async () => {
    const diagnostics = expectDiagnostics();
    const hidden = ['host', 'mode', 'importNode', 'createDocumentFragment', 'parentNode', 'defaultView'];
    const view = await mount(
      `${hidden.map((name) => `<img name="${name}">`).join('')}<template bw-use="'missing'"></template>
        <template bw-each="rows"><b>{{ $item | number }}</b></template>`,
      { rows: [1, 2] },
    );
    const texts = view.findAll('b').map((each) => each.textContent);
    view.dispose();
    expect([texts, codesOf(diagnostics)]).to.eql([['1', '2'], ['unknown-template']]);
  });
});

describe('bw-show beside a style that has braces and a display', () => {
  const attributes = ['bw-show="on"', 'style="display: flex; width: {{ a }}px"'];
  for (const order of [attributes, attributes.toReversed()]) {
    it(`hides and shows with ${order.join(' ')}`, async () => {
      const { view, element, set } = await bound(`<p ${order.join(' ')}></p>`, 5, { on: false });
      const displays = [element.style.display];
      await set(6);
      displays.push(element.style.display);
      view.context.on = true;
      await view.settled();
      expect([...displays, element.style.display, element.style.width]).to.eql(['none', 'none', 'flex', '6px']);
    });
  }
});

describe('style shorthands with var()', () => {
  const border = (element) => getComputedStyle(element).borderTop;

  it('keeps them beside braces', async () => {
    const { element, set } = await bound('<p style="--c: red; border: 3px solid var(--c); width: {{ a }}px"></p>', 5);
    await set(7);
    expect([border(element), element.style.width]).to.eql(['3px solid rgb(255, 0, 0)', '7px']);
  });

  it('reads a string as the attribute would', async () => {
    const { element, set } = await bound(
      '<p bw-style="a"></p>',
      `--c: blue; background: var(--c); /* top: 1px; */ content: "a;b"; COLOR: red ! important; color: green;
        list-style-image: url(data:image/png;base64,AA/*A); left: 2px; left: nonsense`,
    );
    const { style } = element;
    expect(getComputedStyle(element).backgroundColor).to.equal('rgb(0, 0, 255)');
    expect([style.top, style.content, style.color, style.left]).to.eql(['', '"a;b"', 'red', '2px']);
    expect(style.listStyleImage).to.contain('base64');
    await set(null);
    expect(style.length).to.equal(0);
  });

  it('gives back a written shorthand or longhand that a binding overrode', async () => {
    const { element, set } = await bound(
      `<p style="--c: red; border: 3px solid var(--c); margin-top: 4px" bw-style-border-color="a && 'blue'"
        bw-style-border-width="'5px'" bw-style-margin="a && '9px'"></p>`,
      true,
    );
    expect(border(element)).to.equal('5px solid rgb(0, 0, 255)');
    await set(false);
    expect([border(element), element.style.marginTop]).to.eql(['5px solid rgb(255, 0, 0)', '4px']);
  });
});

describe('namespaced attributes', () => {
  for (const binding of ['xlink:href="#{{ a }}"', `bw-attr-xlink:href="'#' + a"`, `bw-xlink:href="'#' + a"`]) {
    it(`draws ${binding}`, async () => {
      const { view } = await bound(`<svg><rect id="r" width="7" height="7"/><use ${binding}/></svg>`, 'r');
      expect(view.find('use').getBBox().width).to.equal(7);
    });
  }

  it('sets and removes xml:lang', async () => {
    const { element, set } = await bound('<svg bw-xml:lang="a"></svg>', 'de');
    expect(element.matches(':lang(de)')).to.equal(true);
    await set(null);
    expect(element.attributes.length).to.equal(0);
  });
});

describe('reflected attributes', () => {
  // Pairs of a value and the attribute's text.
  const cases = {
    'p translate': ['no', 'no', true, 'yes', false, 'no', null, null],
    'input autocorrect': ['off', 'off', true, 'on', false, 'off', null, null],
    'p draggable': ['false', 'false', 1, 'true', 0, 'false'],
    'p spellcheck': ['false', 'false', 0, 'false', null, null],
    'p contenteditable': ['plaintext-only', 'plaintext-only', 0, 'false', null, null],
    'p hidden': [true, '', 0, null, 1, '', null, null],
    'p popover': [true, '', 'manual', 'manual', false, null],
    'a download': [true, '', 'a.txt', 'a.txt', false, null],
    'img crossorigin': [true, '', null, null],
    'input autocomplete': [true, 'on', 'off', 'off'],
    'img width': ['50%', '50%', 20, '20', null, null],
    'video height': ['50%', '50%', null, null],
    'input maxlength': [3, '3', '', '', -1, '-1', null, null],
    'input size': [0, '0', 4, '4'],
    'p tabindex': ['', '', -1, '-1', null, null],
    'progress value': [NaN, 'NaN', 0.5, '0.5'],
    'form accept-charset': ['utf-8', 'utf-8', null, null],
    'input dirname': ['a.dir', 'a.dir', null, null],
  };
  for (const [title, steps] of Object.entries(cases)) {
    it(`means what the attribute would: ${title}`, async () => {
      const [tag, name] = title.split(' ');
      const { element, set } = await bound(`<${tag} dir="rtl" bw-${name}="a"></${tag}>`, null);
      for (let step = 0; step < steps.length; step += 2) {
        await set(steps[step]);
        expect(element.getAttribute(name), `for ${steps[step]}`).to.equal(steps[step + 1]);
      }
      expect(element.dir).to.equal('rtl');
    });
  }
});

describe('data in an address', () => {
  it('takes half an emoji', async () => {
    const { element } = await bound('<a href="/find?q={{ a }}"></a>', '😀😀'.slice(0, 3));
    expect(new URL(element.href).searchParams.get('q')).to.equal('😀\uFFFD');
  });

  for (const [address, value] of [
    ['/users/{{ a }}/edit', '..'],
    ['/users/{{ a }}', '.'],
    ['/users/{{ a }}{{ a }}?x', '.'],
    ['/users/.{{ a }}/', '.'],
    ['/{{ a }}/about', ''],
  ]) {
    it(`refuses "${value}" in ${address}, and drops the last address`, async () => {
      const diagnostics = expectDiagnostics();
      const { element, set } = await bound(`<a href="${address}"></a>`, 'x');
      await set(value);
      expect([element.getAttribute('href'), codesOf(diagnostics)]).to.eql([null, ['refused']]);
    });
  }

  it('lets dots pass where they lead nowhere else', async () => {
    const { element } = await bound('<a href="../{{ a }}x/{{ b }}?q=/{{ a }}#/{{ a }}"></a>', '..', { b: '%2e' });
    expect(element.getAttribute('href')).to.equal('../..x/%252e?q=/..#/..');
  });
});
