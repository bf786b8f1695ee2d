import { drive } from './driver.js';

drive((items) => Object.assign(document.createElement('bw-combobox'), { itemKey: 'id', itemLabel: 'label', items }));
