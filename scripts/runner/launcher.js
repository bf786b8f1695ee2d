// A web-test-runner launcher that gives every engine the same window and the same real input.
import { setTimeout as delay } from 'node:timers/promises';
import { v8ToIstanbul } from '@web/test-runner-coverage-v8';
import { startPuppeteer } from './puppeteer-driver.js';
import { startWebKit } from './webkit-driver.js';

const viewport = { width: 1000, height: 700 };

export class Launcher {
  type = 'bindwell';
  driver;
  /** Drives the window that watch mode opens for debugging. */
  debugDriver;
  #config;
  #testFiles;
  #sessionId;
  #url;
  #opening;

  constructor(engine) {
    this.name = engine;
  }

  initialize(config, testFiles) {
    this.#config = config;
    this.#testFiles = testFiles;
  }

  /** Only Chromium can tell which code has run. */
  get #measuresCoverage() {
    return Boolean(this.#config.coverage) && this.name === 'chromium';
  }

  async startSession(id, url) {
    this.driver ??= await (this.name === 'webkit' ? startWebKit(viewport) : startPuppeteer(this.name, viewport));
    this.#sessionId = id;
    this.#url = url;
    this.#opening = this.driver.open(url, { coverage: this.#measuresCoverage });
    await this.#opening;
  }

  async startDebugSession(_id, url) {
    if (this.name === 'webkit') throw new Error('WebKit has no window to debug in. Use Chromium or Firefox.');
    await this.debugDriver?.quit();
    this.debugDriver = await startPuppeteer(this.name, viewport, { headless: false, devtools: true });
    await this.debugDriver.open(url);
  }

  isActive(id) {
    return this.#sessionId === id;
  }

  async getBrowserUrl() {
    try {
      // The runner compares this with its own spelling of the address, to tell a navigation from a crash.
      const current = await this.driver.url();
      return current === new URL(this.#url).href ? this.#url : current;
    } catch {
      return this.#url;
    }
  }

  async stopSession() {
    this.#sessionId = undefined;
    // A browser that hangs or has crashed is replaced, so that it fails one file only.
    const page = await Promise.race([this.#leave().catch(() => undefined), delay(30_000, undefined, { ref: false })]);
    if (!page) await this.#quit();
    if (!page?.coverage) return {};
    // The browser spells the loopback address in full, and the converter keeps only scripts from the same host.
    const config = { ...this.#config, hostname: new URL(this.#url).hostname };
    return { testCoverage: await v8ToIstanbul(config, this.#testFiles, page.coverage) };
  }

  async #leave() {
    await this.#opening;
    const coverage = this.#measuresCoverage ? await this.driver.takeCoverage() : undefined;
    await this.driver.leave();
    return { coverage };
  }

  async #quit() {
    const { driver } = this;
    this.driver = undefined;
    await driver?.quit();
  }

  async stop() {
    await Promise.all([this.#quit(), this.debugDriver?.quit()]);
  }
}

/** Carries out the commands that test/support/input.js sends. */
export const driverPlugin = {
  name: 'driver',
  async executeCommand({ command, payload, session }) {
    if (command !== 'driver') return undefined;
    const driver = session.debug ? session.browser.debugDriver : session.browser.driver;
    await driver[payload.method](payload.argument);
    return true;
  },
};
