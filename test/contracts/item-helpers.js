import { expect, waitUntil } from '@open-wc/testing';

export const pets = () => [
  { id: 1, name: 'Rex', kind: 'dog' },
  { id: 2, name: 'Ämber', kind: 'cat' },
  { id: 3, name: 'Barney', kind: 'dog' },
  { id: 4, name: 'Bella', kind: 'cat' },
];

export const numbered = (count) => Array.from({ length: count }, (_, id) => ({ id, name: `Item ${id}` }));

/** The rows that are in flow, without those that are kept only for their focus. */
export const rowsOf = (element) => [
  ...element.querySelectorAll(':scope > [data-bw-rows] > [data-bw-row]:not([data-bw-parked])'),
];

export const textsOf = (element) => rowsOf(element).map((row) => row.textContent.trim());

export const viewportOf = (element) => element.shadowRoot.querySelector('[part~=viewport]');

export const until = (condition, message) => waitUntil(condition, message, { timeout: 20_000, interval: 15 });

export async function frames(count = 2) {
  while (count--) await new Promise(requestAnimationFrame);
}

/** Collects the details of the events of one type. */
export function record(target, type) {
  const details = [];
  target.addEventListener(type, (event) => details.push(event.detail));
  return details;
}

/** Runs something that has to cause diagnostics, and gives them. */
export async function diagnosticsOf(work) {
  const error = await work().then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error?.diagnostics, error?.message ?? 'there was no diagnostic').to.be.an('array');
  return error.diagnostics;
}
