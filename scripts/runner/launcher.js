// A web-test-runner launcher that gives every engine the same window and the same real input.
import { setTimeout as delay } from 'node:timers/promises';
import { startPuppeteer } from './puppeteer-driver.js';
import { startWebKit } from './webkit-driver.js';

const viewport = { width: 1000, height: 700 };

export class Launcher {
  type = 'bindwell';
  driver;
  #sessionId;
  #url;
  #opening;

  constructor(engine) {
    this.name = engine;
  }

  async startSession(id, url) {
    this.driver ??= await (this.name === 'webkit' ? startWebKit(viewport) : startPuppeteer(this.name, viewport));
    this.#sessionId = id;
    this.#url = url;
    this.#opening = this.driver.open(url);
    await this.#opening;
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
    const left = this.#opening
      .then(() => this.driver.leave())
      .then(
        () => true,
        () => false,
      );
    // A browser that hangs or has crashed is replaced, so that it fails one file only.
    if (!(await Promise.race([left, delay(30_000, false, { ref: false })]))) await this.stop();
    return {};
  }

  async stop() {
    const { driver } = this;
    this.driver = undefined;
    await driver?.quit();
  }
}

/** Carries out the commands that test/support/input.js sends. */
export const driverPlugin = {
  name: 'driver',
  async executeCommand({ command, payload, session }) {
    if (command !== 'driver') return undefined;
    await session.browser.driver[payload.method](payload.argument);
    return true;
  },
};
