import { main, rows, scrollFrames, until } from '../shared.js';

/** `create(items)` gives the element, and `scrollerOf(element)` what scrolls. A row is `<div class="row"><b>id</b> label</div>`. */
export function drive(create, scrollerOf) {
  const state = {};
  const firstIndex = () => document.elementFromPoint(200, 20)?.closest('.row')?.firstElementChild.textContent - 1;
  main.innerHTML = `<style>
    main > :not(style) { height: 600px; border: 0 }
    [data-bw-row] { padding: 0 }
    .row { width: 100%; height: 32px }
  </style>`;
  globalThis.bench = {
    prepare: (count = 100_000) => void (state.items = rows(count)),
    /** Leaves the page with no list, and with items that no list has seen. */
    async reset() {
      state.element.remove();
      state.items = structuredClone(state.items);
      await until(() => true);
    },
    show() {
      main.append((state.element = create(state.items)));
      return until(() => firstIndex() === 0 && document.elementFromPoint(200, 590).closest('.row'), 'no rows');
    },
    scroll: (count, distance) => scrollFrames(scrollerOf(state.element), count, distance, firstIndex),
  };
  return state;
}
