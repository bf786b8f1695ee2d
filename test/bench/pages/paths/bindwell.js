import { main } from '../shared.js';
import { contextOf, drivePlain, NAMES } from './driver.js';

const model = globalThis.Bindwell.store('paths', { current: contextOf('start') });
const spans = NAMES.map((name) => `<span bw-text="${name}.value"></span>`).join('');
main.innerHTML = `<bw-scope store="paths"><div bw-context="current">${spans}</div></bw-scope>`;
drivePlain(model);
