// Drives WebKitGTK over the WebDriver protocol, on an X display of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import { programPath } from '../lib/browsers.js';
import { freePort } from '../lib/net.js';

// https://w3c.github.io/webdriver/#keyboard-actions
const keyCodes = {
  Backspace: 0x03,
  Tab: 0x04,
  Enter: 0x06,
  Shift: 0x08,
  Control: 0x09,
  Alt: 0x0a,
  Escape: 0x0c,
  PageUp: 0x0e,
  PageDown: 0x0f,
  End: 0x10,
  Home: 0x11,
  ArrowLeft: 0x12,
  ArrowUp: 0x13,
  ArrowRight: 0x14,
  ArrowDown: 0x15,
  Insert: 0x16,
  Delete: 0x17,
  Meta: 0x3d,
  ...Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`F${index + 1}`, 0x31 + index])),
};

function keyValue(key) {
  if (key in keyCodes) return String.fromCharCode(0xe000 + keyCodes[key]);
  if ([...key].length > 1) throw new Error(`Unknown key: "${key}"`);
  return key;
}

const doubleClickTime = 400;

const keyboard = (key, ...types) => ({
  type: 'key',
  id: 'keyboard',
  actions: types.map((type) => ({ type, value: keyValue(key) })),
});
const mouse = (...actions) => ({ type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' }, actions });
const moveTo = ({ x, y }) => ({ type: 'pointerMove', duration: 0, x, y });

const sources = {
  keyDown: ({ key }) => keyboard(key, 'keyDown'),
  keyUp: ({ key }) => keyboard(key, 'keyUp'),
  character: ({ key }) => keyboard(key, 'keyDown', 'keyUp'),
  move: (point) => mouse(moveTo(point)),
  down: ({ button }) => mouse({ type: 'pointerDown', button }),
  up: ({ button }) => mouse({ type: 'pointerUp', button }),
  click({ button, count, ...point }) {
    const click = [
      { type: 'pointerDown', button },
      { type: 'pointerUp', button },
    ];
    return mouse(moveTo(point), ...Array(count).fill(click).flat());
  },
  wheel: ({ x, y, deltaX, deltaY }) => ({
    type: 'wheel',
    id: 'wheel',
    actions: [{ type: 'scroll', x, y, deltaX, deltaY }],
  }),
};

/** Starts a program in a process group of its own, so that its children end with it. */
function startGroup(program, args, options) {
  const child = spawn(programPath(program), args, { stdio: 'ignore', detached: true, ...options });
  const stop = () => {
    process.off('exit', stop);
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid);
  };
  process.on('exit', stop);
  return { child, stop };
}

export async function startWebKit(viewport) {
  const screen = ['-displayfd', '1', '-screen', '0', '1400x1000x24', '-nolisten', 'tcp'];
  const xvfb = startGroup('Xvfb', screen, { stdio: ['ignore', 'pipe', 'ignore'] });
  const display = String(await once(xvfb.child.stdout, 'data')).trim();
  const port = await freePort();
  const driver = startGroup('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], {
    env: {
      ...process.env,
      DISPLAY: `:${display}`,
      GDK_BACKEND: 'x11',
      NO_AT_BRIDGE: '1',
      // Software OpenGL is many times slower than plain painting.
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
      // Makes every collection a full one, which test/support/gc.js relies on.
      JSC_useGenerationalGC: '0',
    },
  });

  let address = `http://127.0.0.1:${port}`;
  async function send(method, path, body) {
    const response = await fetch(address + path, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKitWebDriver: ${value.error}. ${value.message}`);
    return value;
  }

  while (!(await send('GET', '/status').catch(() => false))) {
    if (driver.child.exitCode !== null) throw new Error('WebKitWebDriver ended as it started.');
    await delay(50);
  }
  const browserOptions = { binary: programPath('MiniBrowser'), args: ['--automation'] };
  const capabilities = { alwaysMatch: { 'webkitgtk:browserOptions': browserOptions } };
  address += `/session/${(await send('POST', '/session', { capabilities })).sessionId}`;

  // The window's size includes its toolbar.
  const script = 'return [outerWidth - innerWidth, outerHeight - innerHeight]';
  const [frameWidth, frameHeight] = await send('POST', '/execute/sync', { script, args: [] });
  await send('POST', '/window/rect', { width: viewport.width + frameWidth, height: viewport.height + frameHeight });

  // WebKit joins any two quick presses near one spot into a double click, so the second has to wait.
  let pointer = { x: 0, y: 0 };
  let lastPress;
  async function perform(step) {
    if (!sources[step.type]) throw new Error('WebKit has no touch input.');
    if ('x' in step) pointer = { x: step.x, y: step.y };
    const presses = step.type === 'click' || step.type === 'down';
    if (presses && lastPress && Math.hypot(pointer.x - lastPress.x, pointer.y - lastPress.y) < 10) {
      await delay(Math.max(0, lastPress.time + doubleClickTime + 20 - performance.now()));
    }
    await send('POST', '/actions', { actions: [sources[step.type](step)] });
    if (presses) lastPress = { ...pointer, time: performance.now() };
  }

  const unsupported = () => Promise.reject(new Error('WebKit has no emulation.'));
  return {
    open: (url) => send('POST', '/url', { url }),
    url: () => send('GET', '/url'),
    async input(steps) {
      for (const step of steps) await perform(step);
    },
    focus: async () => send('POST', '/window', { handle: await send('GET', '/window') }),
    emulateMedia: unsupported,
    emulateTimeZone: unsupported,
    async leave() {
      await send('DELETE', '/actions');
      await send('POST', '/url', { url: 'about:blank' });
    },
    quit() {
      driver.stop();
      xvfb.stop();
    },
  };
}
