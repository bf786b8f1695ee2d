import { place } from '../template/support.js';

const folder = `/host/pages/${crypto.randomUUID()}/`;

export const CORE = '<script src="/dist/bindwell.core.js"></script>';
export const FULL = '<script src="/dist/bindwell.js"></script>';

/** Puts files on the server, side by side in a folder of this run's own. */
export const serve = (files) =>
  Promise.all(Object.entries(files).map(([name, body]) => fetch(folder + name, { method: 'PUT', body })));

export const page = (head, body) =>
  `<!doctype html><html lang="en"><head><title>Host</title>
    <script src="watch.js"></script>${head}</head><body>${body}</body></html>`;

/** Every page notes what goes wrong in it, in `window.faults`. */
const WATCH = `window.faults = [];
  addEventListener('error', (event) => faults.push(event.message));
  addEventListener('unhandledrejection', (event) => faults.push(String(event.reason)));
  addEventListener('bw-error', (event) => faults.push(event.detail.message));
  addEventListener('securitypolicyviolation', (event) => faults.push(event.violatedDirective));`;

/** Serves files and opens `index.html` in an iframe, with `?strict` under the strict policy. Gives its window. */
export async function open(files, query = '') {
  await serve({ 'watch.js': WATCH, ...files });
  const frame = Object.assign(document.createElement('iframe'), { src: `${folder}index.html${query}`, height: 500 });
  // WebKit tells the history entries of frames apart by name.
  frame.name = crypto.randomUUID();
  await new Promise((resolve) => place().appendChild(frame).addEventListener('load', resolve));
  await frame.contentWindow.Bindwell?.settled();
  return frame.contentWindow;
}

export const addScript = (window, src) =>
  new Promise((onload) =>
    window.document.head.append(Object.assign(window.document.createElement('script'), { src, onload })),
  );
