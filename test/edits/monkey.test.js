// A user who types, tabs, sorts, filters, undoes and submits at random, while a feed replaces and removes rows.
import { expect } from '@open-wc/testing';
import { observable, paged, settled, undoable, validate, view } from 'bindwell';
import 'bindwell/elements/combobox';
import { until } from '../binding/support.js';
import { rowsOf } from '../contracts/item-helpers.js';
import { click, press, type } from '../support/input.js';
import { retype, setUp } from './support.js';

const SEEDS = [7, 14, 16];
const STEPS = 16;
const CUSTOMERS = ['Ann', 'Bo', 'Cy', 'Di'].map((name, id) => ({ id, name }));
const TEXT_COLUMNS = ['name', 'note'];
const FIELDS = ['plain', 'blurred', 'debounced'];

const MARKUP = `
  <input name="plain" bw-value="order.plain">
  <input name="blurred" bw-value="order.blurred & on:'blur'">
  <input name="debounced" bw-value="order.debounced & debounce:60000">
  <bw-combobox aria-label="Customer" bw-items="feeds().customers" item-key="id"
    bw-selected-item="order.customer"></bw-combobox>
  <bw-grid aria-label="Lines" bw-items="feeds().shown" item-key="id" new-item bw-on-item-add="add($event.detail.item)">
    <bw-column path="name" editable sortable></bw-column>
    <bw-column path="note" editable sortable></bw-column>
    <bw-column path="id"></bw-column>
  </bw-grid>`;

/** Mulberry32. */
function randomFrom(seed) {
  return (count) => {
    seed = (seed + 0x6d2b79f5) | 0;
    let bits = Math.imul(seed ^ (seed >>> 15), seed | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) % count;
  };
}

async function run(seed, log) {
  const random = randomFrom(seed);
  const pick = (choices) => choices[random(choices.length)];
  let serial = 0;
  /** Each word is typed once, so it shows where it has landed. The filter hides names that start with h. */
  const newWord = () => `${pick(['h', 'k'])}${++serial}z`;

  const start = Array.from({ length: 5 }, (_, id) => ({ id, name: `n${id}`, note: `m${id}` }));
  const order = observable({ plain: 'a', blurred: 'b', debounced: 'c', customer: CUSTOMERS[0], lines: [...start] });
  /** By word: the place that it was typed for. */
  const places = new Map(start.flatMap((line) => TEXT_COLUMNS.map((key) => [line[key], `${line.id}.${key}`])));
  const filter = observable({ isOn: true });
  const shown = view(() => order.lines, { filter: ({ name }) => !filter.isOn || !name?.startsWith('h') });
  const customers = paged(async ({ filter: text = '' }) => {
    await new Promise((resolve) => setTimeout(resolve, 120));
    const items = CUSTOMERS.filter(({ name }) => name.startsWith(text));
    return { items, total: items.length };
  });
  let nextId = start.length;
  const add = (line) => order.lines.push({ id: nextId++, ...line });
  const { form, grid, newCell, editor } = await setUp(MARKUP, { order, add, feeds: () => ({ shown, customers }) });
  const history = undoable(order);
  const validation = validate(order, ({ blurred }) => ({ blurred: !blurred && 'Fill this in.' }));
  const search = form.querySelector('[role=combobox]');
  const lineWith = (id) => order.lines.find((line) => line.id === id);
  const textsOf = (row) => [...row.children].map((cell) => cell.querySelector('input')?.value ?? cell.textContent);

  /** What the user has typed since the last undo, by place, as functions that read the model. */
  const typed = new Map();
  const submits = [];
  form.addEventListener('submit', () => {
    const rows = rowsOf(grid).map(textsOf);
    submits.push({
      screen: [FIELDS.map((name) => form[name].value), search.value, rows, textsOf(newCell(0).parentElement).join('')],
      model: [
        FIELDS.map((name) => order[name]),
        order.customer?.name ?? '',
        rows.map(([, , id]) => [...TEXT_COLUMNS.map((key) => lineWith(Number(id))[key] ?? ''), id]),
        '',
      ],
      lost: [...typed].filter(([, hasArrived]) => !hasArrived()).map(([place]) => place),
    });
  });

  const feed = {
    sort: () => (grid.sort = pick([[], 'name', [{ path: 'note', direction: 'descending' }]])),
    filter: () => (filter.isOn = !filter.isOn),
    replace: () => (order.lines = order.lines.map((line) => ({ ...line }))),
    remove: () => order.lines.length > 2 && order.lines.splice(random(order.lines.length), 1),
    rest() {},
  };

  async function disturb() {
    const name = pick(Object.keys(feed));
    log.push(`(${name})`);
    feed[name]();
    await settled();
  }

  /** Types a word into a cell in two halves, with something happening in between. */
  async function typeWord(id, key) {
    const word = newWord();
    log.push(`${word} in ${id}.${key}`);
    places.set(word, `${id}.${key}`);
    const isAdded = () => order.lines.some((line) => line[key] === word);
    typed.set(`${id}.${key}`, id === 'new' ? isAdded : () => !lineWith(id) || lineWith(id)[key] === word);
    await type(word.slice(0, 1));
    await disturb();
    await type(word.slice(1));
  }

  const actions = {
    async field() {
      const [name, word] = [pick(FIELDS), random(5) ? newWord() : ''];
      await retype(form[name], word);
      typed.set(name, () => order[name] === word);
    },
    async customer() {
      const { name } = pick(CUSTOMERS);
      await retype(search, name);
      await press('Tab');
      typed.set('customer', () => order.customer?.name === name);
    },
    async cell() {
      // Leaving first lets the rows come to rest, as they would for a user who looks before clicking.
      form.plain.focus();
      await settled();
      const row = pick(rowsOf(grid));
      if (!row) return;
      const id = Number(textsOf(row)[2]);
      await click(row.children[0]);
      await typeWord(id, 'name');
      if (!editor() || random(3) === 0) return;
      await press('Tab');
      await typeWord(id, 'note');
      if (random(2)) await press('Enter');
    },
    async newRow() {
      form.plain.focus();
      await settled();
      await click(newCell(0));
      await typeWord('new', 'name');
      if (random(2)) return;
      await press('Enter');
      typed.delete('new.name');
    },
    async sort() {
      await click(grid.querySelector('[role=columnheader]'));
    },
    async undo() {
      form.plain.focus();
      await settled();
      history.undo();
      typed.clear();
    },
    async submit() {
      const way = pick(['click', 'Enter', 'requestSubmit']);
      log.push(way);
      const isValid = form.blurred.value !== '';
      // The browser checks before any event, and must not find an error that the text has mended.
      if (way === 'requestSubmit') form.checkValidity();
      if (way === 'click') await click(form.querySelector(':scope > button'));
      else if (way === 'requestSubmit') form.requestSubmit();
      else {
        if (!FIELDS.includes(document.activeElement.name)) form.plain.focus();
        await press('Enter');
      }
      await until(() => (isValid ? submits.length : !validation.valid));
      if (!isValid) {
        await until(() => !customers.loading);
        await retype(form.blurred, 'b');
        typed.delete('blurred');
        expect(submits.filter(({ model }) => !model[0][1])).to.eql([]);
        await actions.submit();
        return;
      }
      for (const { screen, model, lost } of submits.splice(0)) {
        expect(model).to.eql(screen);
        expect(lost).to.eql([]);
      }
      typed.clear();
    },
    disturb,
  };

  const choices = [...Object.keys(actions), 'cell', 'cell', 'submit'];
  try {
    for (let step = 1; step <= STEPS; step++) {
      const name = step === STEPS ? 'submit' : pick(choices);
      log.push(name);
      await actions[name]();
      await settled();
      for (const line of order.lines) {
        for (const key of TEXT_COLUMNS.filter((key) => line[key] !== undefined)) {
          const fitting = [`${line.id}.${key}`, line.id >= start.length ? `new.${key}` : ''];
          expect(places.get(line[key]), `${line[key]} in line ${line.id}`).to.be.oneOf(fitting);
        }
      }
    }
  } finally {
    history.stop();
    validation.stop();
  }
}

describe('a form under random use', () => {
  for (const seed of SEEDS) {
    it(`submits what is on screen, and changes no other record (seed ${seed})`, async function () {
      this.timeout(60_000);
      const log = [];
      await run(seed, log).catch((error) => {
        error.message += `\nAfter: ${log.join(', ')}`;
        throw error;
      });
    });
  }
});
