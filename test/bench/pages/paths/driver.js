import { check, frame } from '../shared.js';

export const NAMES = Array.from({ length: 200 }, (_, index) => `part${index}`);
const REPEATS = 40;

/** A context in which `part7.value` is `${text} 7`. */
export const contextOf = (text, wrap = (value) => value) =>
  Object.fromEntries(NAMES.map((name, index) => [name, wrap({ value: wrap(`${text} ${index}`) })]));

/** `change(text)` writes every value, and `swap(context)` replaces the context with one that `build(text)` made. */
export function drive({ change, swap, build }) {
  let turn = 0;
  const spans = document.getElementsByTagName('span');
  const shows = (text, index) => spans[index]?.textContent === `${text} ${index}`;
  async function time(step) {
    let total = 0;
    await frame();
    for (let repeat = 0; repeat < REPEATS; repeat++) {
      const text = `turn ${++turn}`;
      const context = step === 'swap' && build(text);
      const start = performance.now();
      if (context) swap(context);
      else change(text);
      // Every contender has updated within a few microtasks.
      for (let waits = 0; waits < 4; waits++) await undefined;
      total += performance.now() - start;
      check(
        NAMES.every((_, index) => shows(text, index)),
        step,
      );
    }
    return total / REPEATS;
  }
  globalThis.bench = { time };
}

/** For the contenders that observe plain data, with the context under `current`. */
export const drivePlain = (model) =>
  drive({
    build: contextOf,
    swap: (context) => (model.current = context),
    change(text) {
      const { current } = model;
      NAMES.forEach((name, index) => (current[name].value = `${text} ${index}`));
    },
  });
