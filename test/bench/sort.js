// Shows that sorting grows in step with the rows, for each kind of column. Each measurement has a process of its own.
//   node --import ./scripts/runner/register-source.js test/bench/sort.js
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { view } from 'bindwell';

const dayOf = (n) => new Date(Date.UTC(1990, 0, 1 + (n % 12_000))).toISOString().slice(0, 10);
const kinds = {
  numbers: (n) => n / 100,
  words: (n) => `Person ${n.toString(36)}`,
  'plain decimals as text': (n) => String(n / 100),
  'amounts as text': (n) => `£${String(n).replace(/\B(?=(\d{3})+$)/g, ',')}.50`,
  'ISO times': (n) => new Date(n * 100_000).toISOString(),
  'days as 31.12.2024': (n) => dayOf(n).split('-').reverse().join('.'),
};

function measure(valueOf, rows) {
  const sort = (length) => {
    // Multiplying by a large prime shuffles the rows in the same way each time.
    const items = JSON.parse(
      JSON.stringify(Array.from({ length }, (_, n) => ({ value: valueOf((n * 2_654_435_761) % 9_999_991) }))),
    );
    const start = performance.now();
    if (view(items, { sort: 'value', locale: 'en' }).length !== length) throw new Error('The view lost rows.');
    return performance.now() - start;
  };
  sort(10_000);
  return Math.round(sort(rows));
}

const [kind, rows] = process.argv.slice(2);
if (kind) console.log(measure(kinds[kind], +rows));
else {
  const command = [...process.execArgv, fileURLToPath(import.meta.url)];
  const run = (kind, rows) => Number(execFileSync(process.execPath, [...command, kind, rows]));
  console.table(
    Object.keys(kinds).map((kind) => ({ kind, 'ms for 100,000': run(kind, 1e5), 'ms for 1,000,000': run(kind, 1e6) })),
  );
}
