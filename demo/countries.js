const { command, load, matchesText, store, view } = Bindwell;

/**
 * @typedef {{ code: string, flag: string, name: string, capital: string, region: string, area: number,
 *   borders: string[], visited: boolean }} Country
 */

/** @param {Country[]} countries */
const areaOf = (countries) => countries.reduce((sum, country) => sum + country.area, 0);

class CountryBrowser {
  /** @type {Country[]} */
  countries = [];
  /** @type {Country[]} */
  selected = [];
  /** @type {string | null} */
  problem = null;
  search = '';

  matches = view(() => this.countries, {
    sort: 'name',
    filter: ({ name, capital, region }) => matchesText(`${name} ${capital} ${region}`, this.search),
  });

  markVisited = command(() => this.selected.forEach((country) => (country.visited = true)), {
    canExecute: () => this.selected.some((country) => !country.visited),
  });

  addNeighbours = command(() => this.selected.unshift(...this.neighbours), {
    canExecute: () => this.neighbours.length > 0,
  });

  clear = command(() => (this.selected = []), { canExecute: () => this.selected.length > 0 });

  get current() {
    return this.selected.at(-1);
  }

  get totalArea() {
    return areaOf(this.selected);
  }

  get share() {
    return this.totalArea / areaOf(this.countries) || 0;
  }

  get neighbours() {
    const codes = new Set(this.selected.flatMap((country) => country.borders));
    return this.countries.filter((country) => codes.has(country.code) && !this.selected.includes(country));
  }

  async start() {
    try {
      const records = await load('data/countries.json');
      this.countries = records.map(({ cca3, name, capital, region, area, borders }) => ({
        code: cca3,
        flag: `flags/${cca3.toLowerCase()}.svg`,
        name: name.common,
        capital: capital.join(', '),
        region,
        // The data set gives -1 for an area that it does not know.
        area: Math.max(area, 0),
        borders,
        visited: false,
      }));
    } catch (error) {
      this.problem = error.message;
    }
  }
}

store('atlas', new CountryBrowser()).start();
