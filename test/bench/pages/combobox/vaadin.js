import '@vaadin/combo-box';
import { drive } from './driver.js';

drive((items) =>
  Object.assign(document.createElement('vaadin-combo-box'), { itemValuePath: 'id', itemLabelPath: 'label', items }),
);
