// Clicks through a contender's table as a user would, and checks every row afterwards.
import { check, frame, timeFrame } from '../shared.js';

export const ACTIONS = ['run', 'runLots', 'add', 'update', 'clear', 'swap'];

const table = () => [...document.querySelectorAll('tbody > tr')];
const read = () => table().map((row) => ({ row, id: +row.cells[0].textContent, label: row.cells[1].textContent }));
const areNew = (rows, count, lastId) =>
  rows.length === count && rows.every(({ id, label }, index) => label && id === lastId + index + 1);
const same = (rows, expected) =>
  rows.length === expected.length &&
  expected.every((wanted, index) => ['row', 'id', 'label'].every((key) => rows[index][key] === wanted[key]));

let lastId = 0;
let selected = 0;

const EXPECTED = {
  run: (now) => areNew(now, 1000, lastId),
  runLots: (now) => areNew(now, 10_000, lastId),
  add: (now, before) => same(now.slice(0, -1000), before) && areNew(now.slice(-1000), 1000, lastId),
  update: (now, before) =>
    same(
      now,
      before.map((row, index) => (index % 10 ? row : { ...row, label: row.label + ' !!!' })),
    ),
  clear: (now) => !now.length,
  swap: (now, before) => same(now, before.with(1, before[998]).with(998, before[1])),
  remove: (now, before) => same(now, before.toSpliced(3, 1)),
  select: (now) => now.every(({ row }, index) => row.classList.contains('table-danger') === (index === selected)),
};

function targetOf(operation) {
  if (operation === 'select') return table()[(selected = (selected + 1) % 10)].cells[1].firstElementChild;
  return operation === 'remove' ? table()[3].cells[2].firstElementChild : document.getElementById(operation);
}

async function time(operation) {
  const before = read();
  const target = targetOf(operation);
  await frame();
  const milliseconds = await timeFrame(() => target.click());
  const now = read();
  check(EXPECTED[operation](now, before), operation);
  lastId = now.reduce((highest, { id }) => Math.max(highest, id), lastId);
  return milliseconds;
}

globalThis.bench = { time, prepare: (count) => time(count ? 'run' : 'clear') };
