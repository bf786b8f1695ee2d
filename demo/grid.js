const { command, load, matchesText, observable, persist, saveFile, store, undoable, validate, view } = Bindwell;

/**
 * @typedef {{ date: string, airport: string, state: string, species: string, aircraft: string, speed: number | null,
 *   cost: number | null, damaged: boolean }} Strike
 * @typedef {{ id: string, temperature: number, load: number, time: Date, note: string }} Reading
 * @typedef {Record<string, unknown>} Row
 */

/** A leading zero marks a code, which nobody wants added up. */
const looksLikeAmount = (/** @type {unknown} */ value) => /^-?(?!0\d)\d[\d.,\s]*$/.test(String(value));

/** @param {Row[]} rows */
function fieldsOf(rows) {
  const paths = new Set(rows.flatMap((row) => Object.keys(row)));
  return [...paths].flatMap((path) => {
    const values = rows.map((row) => row[path]).filter((value) => (value ?? '') !== '');
    if (values.some((value) => typeof value === 'object')) return [];
    return [{ path, isAmount: values.length > 0 && values.every(looksLikeAmount) }];
  });
}

/** The visitor's own file. It is read in the page, kept in this browser, and sent nowhere. */
class OwnFile {
  /** All of this outlasts a reload. */
  kept = observable({
    name: '',
    /** @type {Row[]} */
    rows: [],
    /** @type {ReturnType<typeof fieldsOf>} */
    fields: [],
    /** @type {'sum' | 'mean' | 'min' | 'max' | 'count'} */
    total: 'sum',
    sort: [],
    filters: [],
    groupBy: [],
    collapsedGroups: [],
    layout: [],
  });
  /** @type {File[]} */
  files = [];
  search = '';
  problem = '';
  /** @type {ReturnType<typeof undoable> | null} */
  history = null;

  openSample = command(() => this.open('data/gapminder-health-income.csv'));

  openChosen = command(async () => {
    // Taking the file out empties the input, so that the same file can be chosen again.
    const [file] = this.files.splice(0);
    if (file) await this.open(file);
  });

  /** @param {DragEvent} event */
  async openDropped(event) {
    const file = event.dataTransfer?.files[0];
    if (file) await this.open(file);
  }

  /**
   * A file that cannot be read leaves the one that is open as it is.
   * @param {string | File} source
   */
  async open(source) {
    const name = typeof source === 'string' ? source.replace('data/', '') : source.name;
    try {
      const rows = await load(source);
      const isTable = Array.isArray(rows) && rows.every((row) => Object(row) === row);
      const fields = isTable ? fieldsOf(rows) : [];
      if (!fields.length) throw new Error(`${name} holds no table.`);
      Object.assign(this.kept, { name, rows, fields, sort: [], filters: [], groupBy: [], collapsedGroups: [] });
      this.search = this.problem = '';
      this.#startHistory();
    } catch (error) {
      this.problem = error.message;
    }
  }

  /** @param {HTMLElementTagNameMap['bw-grid']} grid */
  async export(grid) {
    saveFile(await grid.toFile({ format: 'csv', name: this.kept.name.replace(/(\.\w+)?$/, '.csv') }));
  }

  forget() {
    Object.assign(this.kept, { name: '', rows: [], fields: [], layout: [] });
  }

  #startHistory() {
    this.history?.stop();
    this.history = undoable(this.kept.rows);
  }

  async start() {
    await persist(this.kept, { name: 'bindwell-demo-grid' });
    this.#startHistory();
  }
}

class StrikeLog {
  /** @type {Strike[]} */
  records = [];
  /** @type {Strike[]} */
  selected = [];
  /** @type {string | null} */
  problem = null;
  /** @type {ReturnType<typeof undoable> | null} */
  history = null;
  search = '';
  /** A frozen column would leave a phone no room for the others. */
  isWide = matchMedia('(width >= 40rem)').matches;
  dollars = { currency: 'USD', maximumFractionDigits: 0 };

  matches = view(() => this.records, {
    filter: ({ airport, state, species }) => matchesText(`${airport} ${state} ${species}`, this.search),
  });

  get selectedCost() {
    return this.selected.reduce((sum, strike) => sum + (strike.cost ?? 0), 0);
  }

  /** @param {Strike} strike */
  classOf = (strike) => ({ costly: (strike.cost ?? 0) >= 100_000 });

  /**
   * A view is read-only, so the grid leaves the adding to the page.
   * @param {Strike} strike
   */
  add(strike) {
    this.records.push(strike);
  }

  async start() {
    try {
      const rows = await load('data/birdstrikes.csv', {
        types: { 'Cost Total $': 'number', 'Speed IAS in knots': 'number' },
      });
      this.records = rows.map((row) => ({
        date: row['Flight Date'],
        airport: row['Airport Name'],
        state: row['Origin State'],
        species: row['Wildlife Species'],
        aircraft: row['Aircraft Make Model'],
        speed: row['Speed IAS in knots'],
        cost: row['Cost Total $'],
        damaged: row['Effect Amount of damage'] !== 'None',
      }));
    } catch (error) {
      this.problem = error.message;
    }
    this.history = undoable(this.records);
    validate(this.records, (records) =>
      Object.fromEntries(records.map(({ speed }, index) => [`${index}.speed`, (speed ?? 0) < 0 && 'At least 0.'])),
    );
  }
}

class SensorFeed {
  /** @type {Reading[]} */
  readings = [];
  running = true;
  /**
   * Stands in for what a server would keep.
   * @type {Map<string, string>}
   */
  #notes = new Map();

  /** @param {{ item: Reading, changes: { note: string } }} edit */
  save({ item, changes }) {
    this.#notes.set(item.id, changes.note);
  }

  poll() {
    const time = new Date();
    this.readings = Array.from({ length: 500 }, (_, index) => {
      const id = `S-${String(index + 1).padStart(3, '0')}`;
      const load = (Math.sin(+time / 9000 + index * 1.7) + 1) / 2;
      return { id, load, temperature: 18 + (index % 13) + load * 25, time, note: this.#notes.get(id) ?? '' };
    });
  }

  start() {
    this.poll();
    setInterval(() => this.running && this.poll(), 1000);
  }
}

store('ownFile', new OwnFile()).start();
store('strikes', new StrikeLog()).start();
store('feed', new SensorFeed()).start();
