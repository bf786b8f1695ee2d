import { effect } from 'bindwell';

/** The results of an effect's runs, as they come. */
export function follow(read) {
  const seen = [];
  effect(() => void seen.push(read()));
  return seen;
}

/** Collects diagnostics during each test of a suite, and keeps them off the console. */
export function collectDiagnostics() {
  const diagnostics = [];
  const listener = (event) => {
    event.preventDefault();
    diagnostics.push(event.detail);
  };
  beforeEach(() => {
    diagnostics.length = 0;
    document.addEventListener('bw-error', listener);
  });
  afterEach(() => document.removeEventListener('bw-error', listener));
  return diagnostics;
}
