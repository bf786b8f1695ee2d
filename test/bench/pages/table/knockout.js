import ko from 'knockout';
import { main, rows as makeRows } from '../shared.js';
import { ACTIONS } from './driver.js';

main.innerHTML = `${ACTIONS.map((name) => `<button id="${name}" data-bind="click: ${name}">${name}</button>`).join('')}
  <table class="table"><tbody data-bind="foreach: rows"><tr data-bind="css: { 'table-danger': id === $parent.selected() }"
    ><td class="col-1" data-bind="text: id"></td><td class="col-4"><a data-bind="click: $parent.select, text: label"></a></td
    ><td class="col-1"><a data-bind="click: $parent.remove"><span aria-hidden="true">×</span></a></td><td class="col-6"></td
  ></tr></tbody></table>`;

const build = (count) => makeRows(count, ({ id, label }) => ({ id, label: ko.observable(label) }));
const rows = ko.observableArray();
const selected = ko.observable();

ko.applyBindings(
  {
    rows,
    selected,
    run: () => rows(build(1000)),
    runLots: () => rows(build(10_000)),
    add: () => rows.push(...build(1000)),
    update: () => rows().forEach(({ label }, index) => index % 10 || label(label() + ' !!!')),
    clear: () => rows([]),
    swap: () => rows(rows().with(1, rows()[998]).with(998, rows()[1])),
    select: (row) => selected(row.id),
    remove: (row) => rows.splice(rows.indexOf(row), 1),
  },
  main,
);
