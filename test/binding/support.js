import { waitUntil } from '@open-wc/testing';
import { settled } from 'bindwell';
import { cleanup } from 'bindwell/testing';

let listening = new AbortController();

afterEach(() => {
  cleanup();
  listening.abort();
  listening = new AbortController();
});

/** Collects the diagnostics of this test, so that they do not fail `mount`. */
export function expectDiagnostics() {
  const diagnostics = [];
  const collect = (event) => {
    event.preventDefault();
    diagnostics.push(event.detail);
  };
  document.addEventListener('bw-error', collect, { signal: listening.signal });
  return diagnostics;
}

export const codesOf = (diagnostics) => diagnostics.map(({ code }) => code);

export const until = (condition) => waitUntil(condition, `Never came true: ${condition}`, { timeout: 20_000 });

/** A model with one property, `value`, that lists every write to it. */
export function recording(value, rest = {}) {
  const writes = [];
  const model = {
    ...rest,
    held: value,
    get value() {
      return this.held;
    },
    set value(next) {
      writes.push(next);
      this.held = next;
    },
  };
  return { model, writes };
}

/** Fills a control as a date picker or autofill does. */
export async function fill(control, value) {
  control.value = value;
  for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
  await settled();
}
