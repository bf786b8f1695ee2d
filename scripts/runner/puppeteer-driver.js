// Drives Chromium and Firefox.
import puppeteer from 'puppeteer-core';
import { chromiumArguments, programPath } from '../lib/browsers.js';

const launchOptions = {
  chromium: {
    browser: 'chrome',
    // A cached page keeps its socket open, so the runner would not notice that a test had navigated away.
    args: [...chromiumArguments, '--disable-smooth-scrolling', '--disable-back-forward-cache'],
    pipe: true,
  },
  firefox: {
    browser: 'firefox',
    extraPrefsFirefox: {
      'dom.testing.testutils.enabled': true,
      'focusmanager.testmode': true,
      'general.smoothScroll': false,
    },
  },
};

const buttons = ['left', 'middle', 'right'];

/** `options` go to Puppeteer's `launch`. */
export async function startPuppeteer(engine, viewport, options) {
  const browser = await puppeteer.launch({
    ...launchOptions[engine],
    executablePath: programPath(engine),
    defaultViewport: viewport,
    // Headless Chromium hides scrollbars by default, and real pages have them.
    ignoreDefaultArgs: ['--hide-scrollbars'],
    timeout: 120_000,
    ...options,
  });
  let page;
  let devtools;

  const steps = {
    keyDown: ({ key }) => page.keyboard.down(key),
    keyUp: ({ key }) => page.keyboard.up(key),
    // Puppeteer's Chromium keyboard knows the US layout only.
    character: ({ key }) => page.keyboard.type(key),
    move: ({ x, y }) => page.mouse.move(x, y),
    down: ({ button }) => page.mouse.down({ button: buttons[button] }),
    up: ({ button }) => page.mouse.up({ button: buttons[button] }),
    click: ({ x, y, button, count }) => page.mouse.click(x, y, { button: buttons[button], count }),
    wheel: ({ deltaX, deltaY }) => page.mouse.wheel({ deltaX, deltaY }),
    touchStart: ({ x, y }) => page.touchscreen.touchStart(x, y),
    touchMove: ({ x, y }) => page.touchscreen.touchMove(x, y),
    touchEnd: () => page.touchscreen.touchEnd(),
  };

  return {
    async open(url, { coverage } = {}) {
      page = await browser.newPage();
      if (engine === 'chromium') {
        devtools = await page.createCDPSession();
        await devtools.send('Emulation.setFocusEmulationEnabled', { enabled: true });
      }
      if (coverage) await page.coverage.startJSCoverage({ includeRawScriptCoverage: true, resetOnNavigation: false });
      await page.bringToFront();
      await page.goto(url, { timeout: 0 });
    },
    url: () => page.url(),
    async input(list) {
      for (const step of list) await steps[step.type](step);
    },
    async focus() {
      // Only a change of tab takes the focus back from Firefox's toolbar.
      await (await browser.newPage()).close();
      await page.bringToFront();
    },
    async emulateMedia(features) {
      if (!devtools) throw new Error('Only Chromium emulates media features.');
      await devtools.send('Emulation.setEmulatedMedia', { features });
    },
    emulateTimeZone: (zone) => page.emulateTimezone(zone),
    takeCoverage: async () => (await page.coverage.stopJSCoverage()).map((entry) => entry.rawScriptCoverage),
    leave: () => page.close(),
    quit: () => browser.close(),
  };
}
