import * as v from './vendor/valibot.js';

const { command, confirmDialog, draft, load, matchesText, observable, persist, showDialog } = Bindwell;
const { store, undoable, validate, view } = Bindwell;

/**
 * @typedef {{ id: string, company: string, contact: string, email: string, city: string, since: Date | null,
 *   balance: number | null }} Customer
 */

/** The rules for the dialog and for imported rows alike. */
const schema = v.object({
  company: v.pipe(v.string(), v.nonEmpty('Enter the name of the company.')),
  email: v.pipe(v.string(), v.email('Enter an address such as a@b.example.')),
  balance: v.number('Enter an amount, or 0.'),
});

const columns = {
  company: 'string',
  contact: 'string',
  email: 'string',
  city: 'string',
  since: 'date',
  balance: 'number',
};

/** @param {number} count */
const countOf = (count) => `${count} ${count === 1 ? 'customer' : 'customers'}`;

/** The dialog works on a draft, so the book sees nothing of it before Save. */
class CustomerEditor {
  /** @param {string} heading @param {Customer} customer */
  constructor(heading, customer) {
    this.heading = heading;
    this.draft = draft(customer);
    this.validation = validate(this.draft.value, schema);
  }

  /** Gives whether the user saved. */
  async show() {
    const saved = await showDialog('editor', this);
    if (saved) this.draft.commit();
    this.validation.stop();
    return Boolean(saved);
  }
}

class CustomerBook {
  /** @type {Customer[]} */
  selected = [];
  /** @type {File[]} */
  files = [];
  search = '';
  notice = '';
  importError = '';

  /**
   * @param {{ customers: Customer[] }} data What is stored and can be undone. The rest belongs to this tab.
   * @param {Awaited<ReturnType<typeof persist>>} storage
   */
  constructor(data, storage) {
    this.data = data;
    this.storage = storage;
    this.history = undoable(data);
  }

  matches = view(() => this.data.customers, {
    filter: ({ company, contact, city }) => matchesText(`${company} ${contact} ${city}`, this.search),
  });

  add = command(async () => {
    const id = crypto.randomUUID();
    const customer = { id, company: '', contact: '', email: '', city: '', since: new Date(), balance: 0 };
    if (!(await new CustomerEditor('New customer', customer).show())) return;
    this.data.customers.push(customer);
    this.selected = [customer];
    this.search = '';
  });

  open = command(async (/** @type {Customer} */ customer) => {
    const saved = await new CustomerEditor('Edit customer', customer).show();
    // Another tab may have removed the customer while the dialog was open.
    if (saved && !this.data.customers.some(({ id }) => id === customer.id)) this.data.customers.push(customer);
  });

  edit = command(() => this.open(this.chosen[0]), { canExecute: () => this.chosen.length === 1 });

  remove = command(
    async () => {
      const { chosen } = this;
      const what = chosen.length === 1 ? chosen[0].company : countOf(chosen.length);
      if (!(await confirmDialog(`Remove ${what}?`, { confirmLabel: 'Remove' }))) return;
      const removed = new Set(chosen);
      this.data.customers = this.data.customers.filter((customer) => !removed.has(customer));
    },
    { canExecute: () => this.chosen.length > 0 },
  );

  importSample = command(() => this.import('customers.csv'));

  importFile = command(async () => {
    // Taking the file out empties the input, so that the same file can be chosen again.
    const [file] = this.files.splice(0);
    if (file) await this.import(file);
  });

  /** A selection outlasts the filter, and commands should not touch rows that the user cannot see. */
  get chosen() {
    const shown = new Set(this.matches);
    return this.selected.filter((customer) => shown.has(customer));
  }

  get total() {
    return this.data.customers.length;
  }

  get balance() {
    return this.matches.reduce((sum, customer) => sum + (customer.balance ?? 0), 0);
  }

  get problem() {
    return this.storage.error?.message ?? this.importError;
  }

  /**
   * Adds the companies that the book lacks, as one step of undo. A file with a fault adds nothing.
   * @param {string | File} source
   */
  async import(source) {
    this.notice = this.importError = '';
    try {
      const rows = await load(source, { format: 'csv', types: columns, locale: 'en' });
      const known = new Set(this.data.customers.map(({ company }) => company));
      const added = [];
      for (const [index, row] of rows.entries()) {
        const [issue] = v.safeParse(schema, row).issues ?? [];
        if (issue) throw new Error(`Record ${index + 1}, ${v.getDotPath(issue)}: ${issue.message}`);
        if (!known.has(row.company)) added.push({ ...row, id: crypto.randomUUID() });
        known.add(row.company);
      }
      if (added.length) this.data.customers = [...this.data.customers, ...added];
      const skipped = rows.length - added.length;
      this.notice = `Imported ${countOf(added.length)}.${skipped ? ` Skipped ${skipped} already in the book.` : ''}`;
    } catch (error) {
      this.importError = `Nothing was imported. ${error.message}`;
    }
  }
}

const data = observable({ customers: [] });
store('book', new CustomerBook(data, await persist(data, { name: 'customers', keys: { customers: 'id' } })));
