// The user's side of the planted pages: view models in TypeScript and JavaScript, and declarations.
export const models = {
  'tsconfig.json': `{
    // Comments, and options that would get in the checker's way.
    "compilerOptions": {
      "strict": true, "composite": true, "outDir": "out", "rootDir": ".", "noUnusedLocals": true,
      "noUncheckedIndexedAccess": true, "noPropertyAccessFromIndexSignature": true, "lib": ["es2022"],
      "module": "nodenext", "types": [],
    },
  }`,

  'shop.ts': `
    import { command, paged, view } from 'bindwell';

    export interface Dog { kind: 'dog'; id: number; name: string; breed: string }
    export interface Cat { kind: 'cat'; id: number; name: string; lives: number }
    export type Pet = Dog | Cat;
    export interface Order { id: number; total: number; customer: { name: string } | null; lines: { sku: string }[] }
    export interface Folder { name: string; children: Folder[] }

    class Base { title = ''; greet() {} }

    export class Shop extends Base {
      search = '';
      count = 0;
      größe = 1;
      open = false;
      mode: 'list' | 'grid' = 'list';
      choice = 'single';
      when = new Date();
      readonly id = 1;
      readonly tags = new Set<string>();
      pets: Pet[] = [];
      pet: Pet | null = null;
      orders: Order[] = [];
      order?: Order;
      names: string[] = [];
      byCode = new Map<string, Order>();
      errors: Record<string, string> = {};
      result: { ok: true; value: number } | { ok: false; reason: string } = { ok: true, value: 1 };
      loose: unknown;
      folder: Folder = { name: '', children: [] };
      recent = view(() => this.orders);
      remote = paged(async () => ({ items: this.orders }));
      save = command(() => {});
      ship = command((order: Order) => order.id);
      get total() { return 0; }
      get empty() { return true; }
      remove(order: Order) { return order; }
      adopt(dog: Dog) { return dog; }
      onKey(event: KeyboardEvent) { return event; }
      labelOf(order: Order) { return String(order.id); }
    }

    export class Box<T> { content?: T; size = 0 }
    export const settings = { theme: 'dark' };
    // A fault of the user's own, which is not the checker's to report.
    export const wrong: number = '';`,

  'values.ts': `
    import dayjs from 'dayjs';
    import { Decimal } from 'decimal.js';
    import { DateTime } from 'luxon';
    import { Temporal } from 'temporal-polyfill';

    export class Values {
      price = new Decimal(1);
      day = dayjs();
      luxon = DateTime.now();
      date = Temporal.Now.plainDateISO();
      time = Temporal.Now.plainTimeISO();
      both = Temporal.Now.plainDateTimeISO();
      zoned = Temporal.Now.zonedDateTimeISO();
      instant = Temporal.Now.instant();
      month = this.date.toPlainYearMonth();
      span = Temporal.Duration.from({ days: 1 });
    }`,

  'index.ts': `export * from './shop.js';`,

  'bindwell.d.ts': `
    interface BindwellStores { shop: import('./shop.js').Shop }
    interface BindwellConverters {
      stars: { to(rating: number, most?: number): string };
      pair: { to(pieces: unknown[]): string; from(text: string): unknown[] };
      'cents': { to(cents: number): string; from(text: string): number };
    }
    interface BindwellBindings { 'tool-tip': string }`,

  'setup.js': `
    import { defineBinding, defineConverter, store } from 'bindwell';
    defineConverter('initials', { to: (name) => name[0] });
    defineBinding("auto-grow", () => {});
    // defineConverter('commented', {});
    store('session', { user: null });`,

  'base.js': `class Listing { heading = ''; }`,

  'classic.js': `
    const { command, view } = Bindwell;
    class Todos extends Listing {
      /** @type {{ title: string, done: boolean }[]} */
      todos = [];
      untyped = [];
      current = null;
      bag = {};
      owner = { name: '' };
      open = view(() => this.todos);
      drop = command((todo) => todo);
      #secret = 1;
      constructor() { super(); this.draft = ''; }
      add(title) { return title + this.#secret; }
    }
    function start() { class Hidden {} return Hidden; }
    Bindwell.store('todos', new Todos());`,

  'other/classic.js': `class Todos { different = 1; }`,

  'other/module.js': `
    import { Shop } from '../shop.js';
    class Branch extends Shop { city = ''; }
    export default new Branch();`,

  'data.json': '{ "towns": [{ "name": "Ely" }] }',
};
