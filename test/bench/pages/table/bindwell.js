import { main } from '../shared.js';
import { ACTIONS } from './driver.js';
import { model } from './model.js';

globalThis.Bindwell.store('table', model);
main.innerHTML = `<bw-scope store="table" style="display: block">
  ${ACTIONS.map((name) => `<button id="${name}" bw-on-click="${name}()">${name}</button>`).join('')}
  <table class="table"><tbody>
    <template bw-each="rows">
      <tr bw-class-table-danger="id === $parent.selected">
        <td class="col-1">{{ id }}</td>
        <td class="col-4"><a bw-on-click="$parent.selected = id">{{ label }}</a></td>
        <td class="col-1"><a bw-on-click="$parent.remove($item)"><span aria-hidden="true">×</span></a></td>
        <td class="col-6"></td>
      </tr>
    </template>
  </tbody></table>
</bw-scope>`;
