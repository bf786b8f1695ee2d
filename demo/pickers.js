const { command, load, matchesText, paged, store } = Bindwell;

/** Stands for the time that a server takes. */
const latency = () => new Promise((resolve) => setTimeout(resolve, 250));

class Trip {
  /** @type {{ code: string, flag: string, name: string }[]} */
  countries = [];
  /** @type {{ name: string } | null} */
  country = null;
  /** @type {{ name: string } | null} */
  guide = null;
  suggestions = ['Passport', 'Map', 'Camera', 'Raincoat', 'Sun cream', 'Boots'];
  packed = ['Passport', 'Map'];
  transport = 'train';

  guides = paged(async ({ start, count, filter = '', signal }) => {
    await latency();
    signal.throwIfAborted();
    const all = Array.from({ length: 100_000 }, (_, id) => ({ id, name: `Guide ${id + 1}` }));
    const found = all.filter(({ name }) => matchesText(name, String(filter)));
    return { items: found.slice(start, start + count), total: found.length };
  });

  get summary() {
    const company = this.guide ? ` with ${this.guide.name}` : '';
    return `To ${this.country?.name ?? 'somewhere'} by ${this.transport}${company}. Packed: ${this.packed.join(', ') || 'nothing'}.`;
  }

  async start() {
    const records = await load('data/countries.json');
    this.countries = records
      .map(({ cca3, name }) => ({ code: cca3, flag: `flags/${cca3.toLowerCase()}.svg`, name: name.common }))
      .sort((a, b) => a.name.localeCompare(b.name));
  }
}

class Entry {
  static count = 0;
  id = ++Entry.count;

  /**
   * @param {string} name
   * @param {number} size
   * @param {Entry[]} children
   */
  constructor(name, size, ...children) {
    this.name = name;
    this.size = size;
    this.children = children;
  }

  /** @returns {number} */
  get total() {
    return this.children.reduce((sum, child) => sum + child.total, this.size);
  }
}

/**
 * @param {number} first
 * @param {number} years
 */
const period = (first, years) => ({
  id: `${first}+${years}`,
  name: years > 1 ? `${first} to ${first + years - 1}` : `${first}`,
  first,
  years,
  isPeriod: years > 1,
});

class Trees {
  files = [
    new Entry(
      'Documents',
      0,
      new Entry('Tickets', 120),
      new Entry('Letters', 0, new Entry('Hotel', 14), new Entry('Ferry', 9)),
    ),
    new Entry('Music', 0, new Entry('Road songs', 840)),
    new Entry('Drafts', 0),
  ];
  expanded = [this.files[0].id];
  checked = [this.files[0].children[0].id];
  /** @type {Entry | null} */
  current = null;
  centuries = [1800, 1900, 2000].map((first) => period(first, 100));

  addFile = command(
    () => {
      if (!this.current) return;
      this.current.children.push(new Entry('New file', 10));
      if (!this.expanded.includes(this.current.id)) this.expanded.push(this.current.id);
    },
    { canExecute: () => !!this.current },
  );

  /** @param {ReturnType<typeof period>} parent */
  async loadPeriods({ first, years }) {
    await latency();
    return Array.from({ length: 10 }, (_, index) => period(first + (index * years) / 10, years / 10));
  }
}

class Notebook {
  notes = [
    { title: 'Route', text: 'Along the coast, then over the pass.' },
    { title: 'Food', text: 'Bread, cheese and apples.' },
  ];
  current = this.notes[0];

  add() {
    this.notes.push((this.current = { title: '', text: '' }));
  }
}

class Album {
  /** @type {{ title: string, picture: string | File }[]} */
  photos = [
    { title: 'Dunes at sunset', picture: 'pictures/dunes.svg' },
    { title: 'A boat by the lighthouse', picture: 'pictures/harbour.svg' },
    { title: 'Snowy peak', picture: 'pictures/peaks.svg' },
    { title: 'Pine forest', picture: 'pictures/forest.svg' },
    { title: 'City by night', picture: 'pictures/city.svg' },
    { title: 'A tree in a meadow', picture: 'pictures/meadow.svg' },
  ];
  current = this.photos[0];

  remove = command(
    () => {
      const index = this.photos.indexOf(this.current);
      this.photos.splice(index, 1);
      this.current = this.photos[index] ?? this.photos.at(-1);
    },
    { canExecute: () => !!this.current },
  );

  /** @param {HTMLInputElement} input */
  add(input) {
    for (const file of input.files ?? []) this.photos.push((this.current = { title: file.name, picture: file }));
    // So that the same file can be chosen again.
    input.value = '';
  }
}

store('trip', new Trip()).start();
store('trees', new Trees());
store('notebook', new Notebook());
store('album', new Album());
