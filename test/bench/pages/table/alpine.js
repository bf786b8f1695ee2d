import Alpine from 'alpinejs';
import { main } from '../shared.js';
import { ACTIONS } from './driver.js';
import { model } from './model.js';

main.innerHTML = `<div x-data="table">
  ${ACTIONS.map((name) => `<button id="${name}" @click="${name}()">${name}</button>`).join('')}
  <table class="table"><tbody><template x-for="row in rows" :key="row.id"><tr :class="row.id === selected ? 'table-danger' : ''"
    ><td class="col-1" x-text="row.id"></td><td class="col-4"><a @click="selected = row.id" x-text="row.label"></a></td
    ><td class="col-1"><a @click="remove(row)"><span aria-hidden="true">×</span></a></td><td class="col-6"></td
  ></tr></template></tbody></table>
</div>`;
Alpine.data('table', () => model);
Alpine.start();
