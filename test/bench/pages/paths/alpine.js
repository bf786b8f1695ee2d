import Alpine from 'alpinejs';
import { main } from '../shared.js';
import { contextOf, drivePlain, NAMES } from './driver.js';

// Alpine has no context to swap, so its paths start at the property that is replaced.
main.innerHTML = `<div x-data="paths">${NAMES.map((name) => `<span x-text="current.${name}.value"></span>`).join('')}</div>`;
const model = Alpine.reactive({ current: contextOf('start') });
Alpine.data('paths', () => model);
Alpine.start();
drivePlain(model);
