// Typos behind each of the kit's calls, however a view model is written and however it reaches the kit.
import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { compilers, createBareProject, createProject, describeFault, plant, report } from './support.js';

const CALLS = `command computed defineElement draft load markRaw observable paged persist raw showDialog snapshot store
  StoreController subscribable undoable validate view`.split(/\s+/);

const model = (isTyped) => `
  const first = () => ({ id: 1, total: 0, customer: { name: '' } });
  const orders = observable([first()]);
  ${isTyped ? 'type Order = ReturnType<typeof first>;' : '/** @typedef {ReturnType<typeof first>} Order */'}
  const connect = () => persist(orders, { name: 'orders' });
  ${
    isTyped
      ? `const read = () => load<Order[]>('orders.csv');
         const ask = () => showDialog<Order>('edit');`
      : `/** @returns {ReturnType<typeof load<Order[]>>} */
         const read = () => load('orders.csv');
         /** @returns {ReturnType<typeof showDialog<Order>>} */
         const ask = () => showDialog('edit');`
  }
  const Card = defineElement('order-card', { template: 'card', properties: { heading: { default: '' } } });
  const prefs = store('prefs', { theme: 'dark' });
  const till = { float: 0 };
  store('till', till);
  // A statement, with a ) and a { in its comment.
  store('session', { user: { name: ')' }, edit: draft(first()) });
  function later() { store('late', { here: 1 }); }
  class Desk {
    prefs = store('desk', { theme: 'dark' });
    state = observable({ count: 0 });
    plain = raw(this.state);
    fixed = markRaw({ size: 1 });
    copy = snapshot(first());
    latest = computed(() => orders[0]);
    save = command(async () => first());
    ship = command((${isTyped ? 'order: Order' : '/** @type {Order} */ order'}) => order.id);
    open = view(() => orders, { filter: (order) => order.total > 0, groupBy: 'customer.name' });
    remote = paged(async () => ({ items: orders }), { filter: { text: '' } });
    edit = draft(first());
    form = validate(this.edit.value, () => ({}));
    history = undoable(orders);
    stream = subscribable(() => orders);
    card = new Card();
    follower = new StoreController(${isTyped ? 'null as any' : '/** @type {any} */ (null)'}, first());
  }`;

/** Every name is right but for the planted ones. `in` gives an element the type of one of the model's names. */
const BODIES = {
  'store, in a field and by its name': `{{ prefs.theme }} {{ prefs.«unknown-name theme»tehme }}
    {{ $store.prefs.«unknown-name theme»tehme }} {{ $store.till.«unknown-name float»flaot }} {{ $store.late.any }}
    <bw-scope store="session" interpolate>{{ user.name }} {{ user.«unknown-name name»nmae }}
      {{ edit.value.«unknown-name total»totl }}</bw-scope>`,
  'observable, raw, markRaw and snapshot': `{{ state.«unknown-name count»cuont }} {{ plain.«unknown-name count»cuont }}
    {{ fixed.«unknown-name size»szie }} {{ copy.customer.«unknown-name name»nmae }} {{ copy.customer.name }}`,
  computed: `{{ latest.«unknown-name value»vlaue }} {{ latest.value.«unknown-name total»totl }}
    <input bw-value="latest.«not-assignable»value">`,
  command: `{{ save.running }} {{ save.«unknown-name running»runing }} {{ ship.«unknown-name canExecute»canExcute() }}
    <a bw-command="ship" bw-command-parameter="copy"></a>
    <a bw-command="«wrong-arguments»ship" bw-command-parameter="state"></a>`,
  'view and its groups': `{{ open.«unknown-name length»lenght }} {{ open.at(0).«unknown-name total»totl }}
    <template bw-each="open">{{ total }} {{ «unknown-name total»totl }}</template>
    <template bw-each="open.groups">{{ key }} {{ «unknown-name count»cuont }}
      <template bw-each="items">{{ customer.«unknown-name name»nmae }}</template></template>
    <bw-list bw-items="open"><template slot="group">{{ items[0].«unknown-name total»totl }}</template></bw-list>`,
  paged: `{{ remote.«unknown-name loading»laoding }} <input bw-value="remote.filter.«unknown-name text»txet">
    <bw-grid bw-items="remote"><bw-column path="«unknown-name total»totl"></bw-column></bw-grid>
    <bw-list bw-items="remote"><template>{{ id }} {{ «unknown-name total»totl }}</template></bw-list>`,
  draft: `{{ edit.«unknown-name dirty»drity }} <input bw-value="edit.value.customer.«unknown-name name»nmae">
    <a bw-command="edit.«unknown-name commit»comit"></a> <a bw-command="edit.cancel"></a>`,
  'validate and undoable': `{{ form.«unknown-name valid»vaild }} {{ form.errors.total.«unknown-name length»lenght }}
    <a bw-command="history.«unknown-name undo»udno"></a> {{ history.redo.«unknown-name running»runing }}`,
  'persist, load and showDialog': `<p in="connect">{{ status }} {{ «unknown-name status»stauts }}
      {{ error.«unknown-name code»cdoe }} {{ status === «wrong-type saved»'svaed' }}</p>
    <p in="read"><template bw-each="$item">{{ total }} {{ «unknown-name total»totl }}</template></p>
    <p in="ask">{{ total }} {{ «unknown-name total»totl }}</p>`,
  defineElement: `{{ card.heading }} {{ card.«unknown-name heading»haeding }}
    <p in="Card">{{ heading }} {{ «unknown-name heading»haeding }}</p>`,
  'subscribable and StoreController': `{{ stream.«unknown-name subscribe»subscrbe }}
    {{ follower.value.«unknown-name total»totl }}`,
};

const names = `{ ${CALLS.join(', ')} }`;
const MODELS = {
  'imports.ts': `import ${names} from 'bindwell';${model(true)}\nexport { Desk };`,
  'imports-js.js': `import ${names} from 'bindwell';${model(false)}\nexport { Desk };`,
  'global.ts': `const ${names} = Bindwell;${model(true)}`,
  'global-js.js': `const ${names} = Bindwell;${model(false)}`,
  'window.js': `const ${names} = window.Bindwell;${model(false)}`,
};

const pages = Object.keys(MODELS).flatMap((script) =>
  Object.entries(BODIES).map(([calls, body], index) => {
    const marked = `<script src="${script}"></script><bw-scope in="Desk" interpolate>${body}</bw-scope>`;
    const typed = marked.replaceAll(' in="', ` bw-context-type="./${script}#`);
    return { calls, file: `${script}.${index}.html`, ...plant(typed) };
  }),
);
const files = { ...MODELS, ...Object.fromEntries(pages.map(({ file, html }) => [file, html])) };

const aliases = { 'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }' };
const setups = [
  ...Object.keys(compilers).map((version) => [`installed, with TypeScript ${version}`, createProject, {}, version]),
  ['installed, with a tsconfig.json', createProject, { 'tsconfig.json': '{}' }, 7],
  ['installed, with paths of the project', createProject, aliases, 7],
  ['not installed', createBareProject, {}, 7],
  ['not installed, with paths of the project', createBareProject, aliases, 7],
];

for (const [setup, create, config, version] of setups) {
  describe(`bindwell check, ${setup}`, () => {
    let faults;
    before(async () => {
      ({ faults } = await report(create({ ...files, ...config }), '.', '--typescript', compilers[version]));
    });

    for (const calls of Object.keys(BODIES)) {
      it(`finds the typos behind ${calls}`, () => {
        const own = pages.filter((page) => page.calls === calls);
        const found = faults.filter((fault) => own.some(({ file }) => file === fault.file));
        assert.deepEqual(
          found.map((fault) => `${fault.file} ${describeFault(fault)}`).sort(),
          own.flatMap(({ file, expected }) => expected.map((fault) => `${file} ${fault}`)).sort(),
        );
      });
    }
  });
}
