import '@lit-labs/virtualizer';
import { html } from 'lit';
import { drive } from './driver.js';

drive(
  (items) =>
    Object.assign(document.createElement('lit-virtualizer'), {
      scroller: true,
      items,
      keyFunction: (item) => item.id,
      renderItem: (item) => html`<div class="row"><b>${item.id}</b> ${item.label}</div>`,
    }),
  (list) => list,
);
