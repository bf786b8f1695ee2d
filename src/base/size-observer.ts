const activeByHost = /* @__PURE__ */ new WeakMap<Element, Set<SizeObserver>>();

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
    this.#native ??= new (host.ownerDocument.defaultView ?? window).ResizeObserver(this.#callback);
    this.#native.observe(target);
    this.#targets.add(target);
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
