import { batch, createSelector, createSignal, For } from 'solid-js';
import { render } from 'solid-js/web';
import { main, rows as makeRows } from '../shared.js';
import { ACTIONS } from './driver.js';

function withSignal({ id, label: text }) {
  const [label, setLabel] = createSignal(text);
  return { id, label, setLabel };
}

function Table() {
  const [rows, setRows] = createSignal([]);
  const [selected, setSelected] = createSignal();
  const isSelected = createSelector(selected);
  const actions = {
    run: () => setRows(makeRows(1000, withSignal)),
    runLots: () => setRows(makeRows(10_000, withSignal)),
    add: () => setRows([...rows(), ...makeRows(1000, withSignal)]),
    update: () => batch(() => rows().forEach((row, index) => index % 10 || row.setLabel((label) => label + ' !!!'))),
    clear: () => setRows([]),
    swap: () => setRows(rows().with(1, rows()[998]).with(998, rows()[1])),
  };
  const remove = (row) => setRows(rows().toSpliced(rows().indexOf(row), 1));
  return (
    <>
      <For each={ACTIONS}>
        {(name) => (
          <button id={name} onClick={actions[name]}>
            {name}
          </button>
        )}
      </For>
      <table class="table">
        <tbody>
          <For each={rows()}>
            {(row) => {
              const { id, label } = row;
              return (
                <tr class={isSelected(id) ? 'table-danger' : ''}>
                  <td class="col-1" textContent={id} />
                  <td class="col-4">
                    <a onClick={[setSelected, id]} textContent={label()} />
                  </td>
                  <td class="col-1">
                    <a onClick={[remove, row]}>
                      <span aria-hidden="true">×</span>
                    </a>
                  </td>
                  <td class="col-6" />
                </tr>
              );
            }}
          </For>
        </tbody>
      </table>
    </>
  );
}

render(Table, main);
