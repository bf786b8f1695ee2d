// Real, trusted input for browser tests. Always await these calls.
//
// A target is an element (its centre; it is scrolled into view if that is hidden) or a viewport point, { x, y }.
// Options: `modifiers` (['Shift'] or 'Control+Shift'), `button` (0, 1 or 2), `offset` ({ x, y } from the top left).
import { executeServerCommand } from '@web/test-runner-commands';

const agent = navigator.userAgent;
export const engine = agent.includes('Firefox') ? 'firefox' : agent.includes('Chrome') ? 'chromium' : 'webkit';

/** What this engine's driver can do beyond keys and the mouse. */
export const supports = { touch: engine !== 'webkit', timeZone: engine !== 'webkit', media: engine === 'chromium' };

const call = (method, argument) => executeServerCommand('driver', { method, argument });

async function send(...steps) {
  await call('input', steps);
  // Tabbing past the last control leaves the page, after which later tests would get no focus events.
  if (!document.hasFocus()) await call('focus');
}

const aliases = { Ctrl: 'Control', Space: ' ', Esc: 'Escape' };
const keysOf = (chord = []) =>
  (Array.isArray(chord) ? chord : chord.split(/\+(?!$)/)).map((key) => aliases[key] ?? key);
const downs = (keys) => keys.map((key) => ({ type: 'keyDown', key }));
const ups = (keys) => keys.map((key) => ({ type: 'keyUp', key })).reverse();
const holding = (chord, ...steps) => [...downs(keysOf(chord)), ...steps, ...ups(keysOf(chord))];

function pointOf(target, offset) {
  if (!target.getBoundingClientRect) return { x: Math.round(target.x), y: Math.round(target.y) };
  const box = target.getBoundingClientRect();
  if (!box.width && !box.height) throw new Error(`<${target.localName}> is not rendered, so it cannot be pointed at.`);
  const point = { x: box.x + (offset?.x ?? box.width / 2), y: box.y + (offset?.y ?? box.height / 2) };
  const frame = target.ownerDocument === document ? null : target.ownerDocument.defaultView.frameElement;
  return frame ? pointOf(frame, { x: point.x + frame.clientLeft, y: point.y + frame.clientTop }) : pointOf(point);
}

function visiblePointOf(target, offset) {
  if (target.scrollIntoView) {
    const { x, y } = pointOf(target, offset);
    const hits = target.getRootNode().elementsFromPoint(x, y);
    if (!hits.some((hit) => target.contains(hit))) {
      target.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    }
  }
  return pointOf(target, offset);
}

/** The points after `start` on the way to `to`: a target, or a distance { dx, dy }. */
function pathOf(start, to, { steps = 4, toOffset }) {
  const end =
    'dx' in to || 'dy' in to ? { x: start.x + (to.dx ?? 0), y: start.y + (to.dy ?? 0) } : pointOf(to, toOffset);
  const between = (axis, step) => Math.round(start[axis] + ((end[axis] - start[axis]) * step) / steps);
  return Array.from({ length: steps }, (_, index) => ({ x: between('x', index + 1), y: between('y', index + 1) }));
}

/** Presses each key or chord in turn: press('Home', 'Shift+ArrowDown', 'Control+a', 'Space'). */
export const press = (...chords) => send(...chords.flatMap((chord) => holding(chord)));
export const keyDown = (chord) => send(...downs(keysOf(chord)));
export const keyUp = (chord) => send(...ups(keysOf(chord)));

/** Types text into whatever has the focus. */
export const type = (text) =>
  send(...[...text].flatMap((key) => (key === '\n' ? holding('Enter') : { type: 'character', key })));

export const click = (target, { modifiers, button = 0, offset, count = 1 } = {}) =>
  send(...holding(modifiers, { type: 'click', ...visiblePointOf(target, offset), button, count }));
export const dblclick = (target, options) => click(target, { ...options, count: 2 });

/** Moves the mouse, with or without a button held. Never scrolls. */
export const mouseMove = (target, { offset } = {}) => send({ type: 'move', ...pointOf(target, offset) });
export const mouseDown = (target, { button = 0, offset } = {}) =>
  send({ type: 'move', ...visiblePointOf(target, offset) }, { type: 'down', button });
export const mouseUp = ({ button = 0 } = {}) => send({ type: 'up', button });

/** Drags to a target or by { dx, dy }. With `release: false` the button stays down until mouseUp(). */
export function drag(from, to, { modifiers, button = 0, offset, release = true, ...options } = {}) {
  const start = visiblePointOf(from, offset);
  const moves = pathOf(start, to, options).map((point) => ({ type: 'move', ...point }));
  const end = release ? [{ type: 'up', button }] : [];
  return send(...holding(modifiers, { type: 'move', ...start }, { type: 'down', button }, ...moves, ...end));
}

export function wheel(target, { deltaX = 0, deltaY = 0, modifiers, offset } = {}) {
  const point = visiblePointOf(target, offset);
  return send(...holding(modifiers, { type: 'move', ...point }, { type: 'wheel', ...point, deltaX, deltaY }));
}

// One finger, where `supports.touch`.
export const touchStart = (target, { offset } = {}) => send({ type: 'touchStart', ...visiblePointOf(target, offset) });
export const touchMove = (target, { offset } = {}) => send({ type: 'touchMove', ...pointOf(target, offset) });
export const touchEnd = () => send({ type: 'touchEnd' });
export const tap = (target, { offset } = {}) =>
  send({ type: 'touchStart', ...visiblePointOf(target, offset) }, { type: 'touchEnd' });

export function touchDrag(from, to, { offset, ...options } = {}) {
  const start = visiblePointOf(from, offset);
  const moves = pathOf(start, to, options).map((point) => ({ type: 'touchMove', ...point }));
  return send({ type: 'touchStart', ...start }, ...moves, { type: 'touchEnd' });
}

/** emulateMedia({ 'forced-colors': 'active' }), where `supports.media`. No argument resets. */
export const emulateMedia = (features = {}) =>
  call(
    'emulateMedia',
    Object.entries(features).map(([name, value]) => ({ name, value })),
  );

/** emulateTimeZone('Asia/Tokyo'), where `supports.timeZone`. No argument resets. */
export const emulateTimeZone = (zone) => call('emulateTimeZone', zone);
