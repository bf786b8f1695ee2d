const { load, matchesText, store, undoable, validate, view } = Bindwell;

/**
 * @typedef {{ date: string, airport: string, state: string, species: string, aircraft: string, speed: number | null,
 *   cost: number | null, damaged: boolean }} Strike
 * @typedef {{ id: string, temperature: number, load: number, time: Date, note: string }} Reading
 */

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

store('strikes', new StrikeLog()).start();
store('feed', new SensorFeed()).start();
