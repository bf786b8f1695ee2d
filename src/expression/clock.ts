import { Signal } from '../store/graph.js';

let timer: ReturnType<typeof setInterval> | undefined;
const everySecond = /* @__PURE__ */ new Signal();
const everyHalfMinute = /* @__PURE__ */ new Signal();

/** Makes the current reader run again as time passes. The one timer stops when nobody reads it. */
export function tick(often: boolean): void {
  (often ? everySecond : everyHalfMinute).track();
  let lastSlowTick = Date.now();
  timer ??= setInterval(() => {
    everySecond.trigger();
    // By the clock and not by count, since a hidden tab's timers are slowed.
    if (Date.now() - lastSlowTick >= 30_000) {
      lastSlowTick = Date.now();
      everyHalfMinute.trigger();
    }
    if (everySecond.subs || everyHalfMinute.subs) return;
    clearInterval(timer);
    timer = undefined;
  }, 1000);
}
