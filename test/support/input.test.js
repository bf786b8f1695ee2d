import { expect, fixture, waitUntil } from '@open-wc/testing';
import { LeakCounter } from './gc.js';
import {
  click,
  dblclick,
  drag,
  emulateMedia,
  emulateTimeZone,
  mouseUp,
  press,
  supports,
  tap,
  touchDrag,
  type,
  wheel,
} from './input.js';

function record(element, types, describe = (event) => event.type) {
  const seen = [];
  for (const name of types.split(' ')) element.addEventListener(name, (event) => seen.push(describe(event)));
  return seen;
}

const modifiersOf = (event) =>
  ['ctrl', 'alt', 'shift']
    .filter((name) => event[`${name}Key`])
    .map((name) => `${name}+`)
    .join('');
const box = () => fixture('<div style="position: fixed; inset: 0; touch-action: none; user-select: none"></div>');

describe('the test browser', () => {
  it('has a focused window of 1000 by 700', async () => {
    const input = await fixture('<input>');
    const seen = record(input, 'focus blur');
    input.focus();
    expect(input.matches(':focus')).to.equal(true);
    input.blur();
    expect([innerWidth, innerHeight, document.hasFocus(), seen]).to.eql([1000, 700, true, ['focus', 'blur']]);
  });

  it('types and edits text', async () => {
    const input = await fixture('<textarea></textarea>');
    await click(input);
    await type('Hello, Wörld! €1+1\nab');
    await press('Shift+ArrowLeft', 'Backspace', 'Space');
    expect(input.value).to.equal('Hello, Wörld! €1+1\na ');
    await press('Control+a', 'Delete');
    expect(input.value).to.equal('');
  });

  it('presses named keys and chords', async () => {
    const button = await fixture('<button>Keys</button>');
    const seen = record(button, 'keydown', (event) => (event.preventDefault(), modifiersOf(event) + event.key));
    button.focus();
    const named = ['Enter', 'Escape', 'Home', 'End', 'PageUp', 'PageDown', 'ArrowUp', 'F2', 'Tab', ' ', '*', '+', 'a'];
    await press(...named, 'Control+Shift+End', 'Alt+ArrowDown', 'Control+s', 'Control+Space', 'b');
    expect(
      seen.filter((key) => !/(Control|Shift|Alt)$/.test(key)).map((key) => key.replace(/shift\+([*+])/, '$1')),
    ).to.eql([...named, 'ctrl+shift+End', 'alt+ArrowDown', 'ctrl+s', 'ctrl+ ', 'b']);
  });

  it('moves the focus with Tab, and keeps the keyboard after tabbing past the end', async () => {
    const [first, second] = (await fixture('<div><input><button>Next</button></div>')).children;
    first.focus();
    await press('Tab');
    expect(document.activeElement === second).to.equal(true);
    await press('Shift+Tab');
    expect(document.activeElement === first).to.equal(true);
    await press('Tab', 'Tab');
    first.focus();
    await type('x');
    expect([first.value, document.hasFocus()]).to.eql(['x', true]);
  });

  it('clicks with modifiers, and never joins two clicks into a double click', async () => {
    const target = await box();
    const seen = record(target, 'click dblclick', (event) => modifiersOf(event) + event.type);
    await click(target);
    await click(target);
    await click(target, { modifiers: ['Control'] });
    await click(target, { modifiers: 'Shift' });
    await dblclick(target);
    await click(target);
    expect(seen).to.eql(['click', 'click', 'ctrl+click', 'shift+click', 'click', 'click', 'dblclick', 'click']);
  });

  it('drags with the button held, also across a key press', async () => {
    const target = await box();
    target.addEventListener('pointerdown', (event) => target.setPointerCapture(event.pointerId));
    const seen = record(
      target,
      'pointerdown pointermove pointerup',
      (event) => `${event.type} ${event.x} ${event.buttons}`,
    );
    await drag({ x: 100, y: 100 }, { dx: 100 }, { steps: 2, release: false });
    await press('Escape');
    await mouseUp();
    expect(seen.slice(seen.indexOf('pointerdown 100 1'))).to.eql([
      'pointerdown 100 1',
      'pointermove 150 1',
      'pointermove 200 1',
      'pointerup 200 0',
    ]);
  });

  it('scrolls with the wheel', async () => {
    const scroller = await fixture(
      '<div style="height: 200px; overflow: auto"><div style="height: 2000px"></div></div>',
    );
    await wheel(scroller, { deltaY: 120 });
    await waitUntil(() => scroller.scrollTop > 0, 'it did not scroll', { timeout: 20_000 });
  });

  it('collects garbage, and only garbage', async () => {
    const leaks = new LeakCounter();
    const parent = await fixture(`<div>${'<p></p>'.repeat(20)}</div>`);
    parent.childNodes.forEach((node) => leaks.track(node));
    parent.replaceChildren(parent.firstChild);
    expect(await leaks.survivors(1)).to.equal(1);
  });

  if (supports.touch) {
    it('touches', async () => {
      const target = await box();
      const seen = record(target, 'pointerdown pointerup', (event) => `${event.pointerType} ${event.x}`);
      await tap({ x: 50, y: 50 });
      await touchDrag({ x: 100, y: 100 }, { dx: 100 });
      expect(seen).to.eql(['touch 50', 'touch 50', 'touch 100', 'touch 200']);
    });
  }

  if (supports.timeZone) {
    it('emulates a time zone', async () => {
      await emulateTimeZone('Asia/Tokyo');
      expect(new Date(0).getHours()).to.equal(9);
      await emulateTimeZone();
    });
  }

  if (supports.media) {
    it('emulates media features', async () => {
      await emulateMedia({ 'forced-colors': 'active' });
      expect(matchMedia('(forced-colors: active)').matches).to.equal(true);
      await emulateMedia();
      expect(matchMedia('(forced-colors: active)').matches).to.equal(false);
    });
  }
});
