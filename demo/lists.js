const { load, matchesText, paged, store, view } = Bindwell;

class Million {
  rows = Array.from({ length: 1_000_000 }, (_, index) => ({
    number: index + 1,
    note: (index + 1) % 7 ? '' : 'A multiple of seven',
  }));
  target = 500_000;
}

class Airports {
  /** @type {{ iata: string, name: string, city: string, state: string }[]} */
  airports = [];
  search = '';

  matches = view(() => this.airports, {
    filter: ({ name, city }) => matchesText(`${name} ${city}`, this.search),
    sort: [{ path: 'state' }, { path: 'name' }],
    groupBy: 'state',
  });

  async start() {
    this.airports = await load('data/airports.csv');
  }
}

class Orders {
  failing = false;

  // A real page would call fetch(address, { signal }) here. This demo is static files, so it waits and makes the page up.
  orders = paged(async ({ start, count }) => {
    await new Promise((resolve) => setTimeout(resolve, 400));
    if (this.failing) throw new Error('The server is not answering.');
    const items = Array.from({ length: count }, (_, offset) => start + offset + 1).map((id) => ({
      id,
      total: ((id * 7919) % 50_000) / 100,
    }));
    return { items, total: 250_000 };
  });
}

class Queue {
  steps = ['Weigh the flour', 'Knead', 'Let it rise', 'Shape', 'Bake'];
  /** @type {{ text: string, time: Date }[]} */
  log = [];

  /** @param {{ item: unknown, to: number }} move */
  note({ item, to }) {
    this.log.push({ text: `“${item}” is now step ${to + 1}`, time: new Date() });
  }
}

store('million', new Million());
store('airports', new Airports()).start();
store('orders', new Orders());
store('queue', new Queue());
