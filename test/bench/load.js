// Shows that load() is linear in time and memory. Each measurement has a process of its own.
//   node --import ./scripts/runner/register-source.js test/bench/load.js
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { load } from 'bindwell';

const table = (n) => `${n},"Lee, Ann ${n}",Köln,0${n % 9999},${n}.5,2024-03-01`;
const header = 'id,name,city,zip,balance,since';
const kinds = {
  CSV: { name: 'a.csv', header, line: table },
  'CSV with types': { name: 'a.csv', header, line: table, types: { balance: 'number', since: 'date' } },
  'one quoted column': { name: 'a.csv', header: 'name', line: (n) => `"Ann ${n}"` },
  'JSON Lines': { name: 'a.jsonl', header: '', line: (n) => `{"id":${n},"name":"Ann ${n}"}` },
};

async function measure({ name, header, line, types }, rows) {
  const make = (length) => new File([[header, ...Array.from({ length }, (_, n) => line(n))].join('\r\n')], name);
  await load(make(10_000), { types });
  const file = make(rows);
  const used = () => (globalThis.gc(), process.memoryUsage().heapUsed);
  const before = used();
  const start = performance.now();
  const records = await load(file, { types });
  const ms = performance.now() - start;
  const bytes = used() - before;
  if (records.length !== rows) throw new Error(`Read ${records.length} of ${rows} rows.`);
  return {
    ms: Math.round(ms),
    'µs per row': +((ms * 1000) / rows).toFixed(2),
    'bytes per row': Math.round(bytes / rows),
  };
}

const [kind, rows] = process.argv.slice(2);
if (kind) console.log(JSON.stringify(await measure(kinds[kind], +rows)));
else {
  const command = [...process.execArgv, '--expose-gc', fileURLToPath(import.meta.url)];
  const run = (kind, rows) => ({ kind, rows, ...JSON.parse(execFileSync(process.execPath, [...command, kind, rows])) });
  console.table(Object.keys(kinds).flatMap((kind) => [1e4, 1e5, 1e6].map((rows) => run(kind, rows))));
}
