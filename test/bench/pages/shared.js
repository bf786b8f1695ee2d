const SIZES = ['tiny', 'small', 'broad', 'tall', 'heavy', 'slender', 'huge', 'round', 'flat', 'long', 'narrow'];
const COLOURS = ['red', 'amber', 'green', 'teal', 'blue', 'violet', 'white', 'black', 'grey', 'golden'];
const THINGS = [
  'lamp',
  'melon',
  'kettle',
  'bicycle',
  'window',
  'pillow',
  'ladder',
  'basket',
  'violin',
  'teapot',
  'map',
];

let seed = 1;
let lastId = 0;

/** The same numbers for every contender. */
export const random = (below) => (seed = (seed * 48_271) % 2_147_483_647) % below;
const any = (words) => words[random(words.length)];

export const label = () => `${any(SIZES)} ${any(COLOURS)} ${any(THINGS)}`;
export const rows = (count, wrap = (row) => row) =>
  Array.from({ length: count }, () => wrap({ id: ++lastId, label: label() }));

export const main = document.querySelector('main');

export function check(condition, what) {
  if (!condition) throw new Error(`The DOM is wrong: ${what}.`);
}

export const frame = () => new Promise(requestAnimationFrame);

/** Waits for a condition, and then for two more frames, so that work which a contender puts off is counted too. */
export async function until(condition, what) {
  for (let waited = 0; !condition(); waited++) {
    check(waited < 600, what);
    await frame();
  }
  await frame();
  await frame();
}

/** Milliseconds from an action to the end of the frame that shows it. Acting as a frame begins leaves out the wait for one. */
export function timeFrame(action) {
  return new Promise((resolve) =>
    requestAnimationFrame(() => {
      const start = performance.now();
      action();
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now() - start);
      port2.postMessage(0);
    }),
  );
}

/** Scrolls once a frame. `firstIndex` gives the item that is at the top, which has to keep up. */
export async function scrollFrames(scroller, count, distance, firstIndex) {
  const before = firstIndex();
  for (let step = 0; step < count; step++) {
    scroller.scrollTop += distance;
    await frame();
  }
  const least = (count * distance) / 100;
  await until(() => (distance < 0 ? firstIndex() === 0 : firstIndex() - before > least), 'the rows did not follow');
}
