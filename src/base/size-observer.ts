const activeByHost = /* @__PURE__ */ new WeakMap<Element, Set<SizeObserver>>();

/** By window: what waits for its next frame, because sizes were reported in its last. */
const waitingForFrame = /* @__PURE__ */ new WeakMap<Window, (() => void)[]>();

/**
 * To start observing while sizes are being reported raises a loop error on the window, and any microtask may run at
 * that time. So after a report, new targets wait for the next frame, which is when they would be measured anyway.
 */
function noteReport(view: Window): void {
  if (waitingForFrame.has(view)) return;
  const waiting: (() => void)[] = [];
  waitingForFrame.set(view, waiting);
  view.requestAnimationFrame(() => {
    waitingForFrame.delete(view);
    for (const start of waiting) start();
  });
}

/**
 * A `ResizeObserver` of the window that its host is in. One of another window would outlive a frame that is removed, and
 * Chromium then reports a loop in every frame, for ever.
 */
export class SizeObserver {
  #host: Element;
  #callback: ResizeObserverCallback;
  #native: ResizeObserver | undefined;
  #targets = new Set<Element>();

  constructor(host: Element, callback: ResizeObserverCallback) {
    this.#host = host;
    this.#callback = callback;
  }

  /** Takes a host's observers along to the document that it has come to. */
  static follow(host: Element): void {
    for (const observer of [...(activeByHost.get(host) ?? [])]) {
      const targets = [...observer.#targets];
      observer.disconnect();
      for (const target of targets) observer.observe(target);
    }
  }

  /** Does nothing for a target that it has already, whose size a browser might otherwise report again. */
  observe(target: Element): void {
    if (this.#targets.has(target)) return;
    const host = this.#host;
    const view = host.ownerDocument.defaultView ?? window;
    this.#native ??= new view.ResizeObserver((entries, native) => {
      noteReport(view);
      this.#callback(entries, native);
    });
    this.#targets.add(target);
    const start = (): void => {
      if (this.#targets.has(target)) this.#native!.observe(target);
    };
    const waiting = waitingForFrame.get(view);
    if (waiting) waiting.push(start);
    else start();
    activeByHost.set(host, (activeByHost.get(host) ?? new Set<SizeObserver>()).add(this));
  }

  unobserve(target: Element): void {
    if (this.#targets.delete(target)) this.#native!.unobserve(target);
  }

  observeOnly(targets: Element[]): void {
    for (const target of this.#targets) if (!targets.includes(target)) this.unobserve(target);
    for (const target of targets) this.observe(target);
  }

  disconnect(): void {
    this.#native?.disconnect();
    this.#native = undefined;
    this.#targets.clear();
    activeByHost.get(this.#host)?.delete(this);
  }
}
