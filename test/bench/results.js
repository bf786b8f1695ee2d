// Gathers samples, and prints them as Markdown tables of medians with their spread.

function quantile(values, share) {
  const sorted = values.toSorted((a, b) => a - b);
  const position = (sorted.length - 1) * share;
  const low = Math.floor(position);
  return sorted[low] + (sorted[Math.ceil(position)] - sorted[low]) * (position - low);
}

const figure = (value) =>
  value.toLocaleString('en', value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 });

export class Results {
  #samples = new Map();
  #extraRows = [];

  constructor(title, columns) {
    this.title = title;
    this.columns = columns;
  }

  get rows() {
    return [...this.#samples.keys()];
  }

  add(row, column, value) {
    if (!this.#samples.has(row)) this.#samples.set(row, {});
    (this.#samples.get(row)[column] ??= []).push(value);
  }

  median(row, column) {
    return quantile(this.#samples.get(row)[column], 0.5);
  }

  /** Adds a row that is worked out from the medians. */
  derive(title, valueFor) {
    this.#extraRows.push([`**${title}**`, ...this.columns.map((column) => `**${valueFor(column).toFixed(2)}**`)]);
  }

  /** The spread is half the distance between the quartiles, as a share of the median. */
  print() {
    const cell = (values) => {
      const median = quantile(values, 0.5);
      const spread = Math.round((50 * (quantile(values, 0.75) - quantile(values, 0.25))) / median);
      return figure(median) + (spread ? ` ±${spread}%` : '');
    };
    const rows = [...this.#samples].map(([row, samples]) => [row, ...this.columns.map((name) => cell(samples[name]))]);
    const lines = [
      [this.title, ...this.columns],
      ['---', ...this.columns.map(() => '---:')],
      ...rows,
      ...this.#extraRows,
    ];
    console.log(`\n${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
  }
}

/** The contenders in another order for each round, so that a slow spell of the machine hits them all alike. */
export const rotated = (names, round) => names.map((_, index) => names[(index + round) % names.length]);
