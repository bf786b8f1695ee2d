// npm run bench -- [suite ...] [--rounds 15] [--only Bindwell,Solid] [--no-build]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { ensureInstalled, npm } from '../../scripts/lib/npm.js';

const SUITES = ['table', 'paths', 'list', 'scale', 'combobox', 'tree', 'grid', 'wide-grid', 'feed', 'groups', 'canvas'];
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '15' }, only: { type: 'string' }, 'no-build': { type: 'boolean' } },
});
const unknown = positionals.find((name) => !SUITES.includes(name));
if (unknown || !(values.rounds >= 1)) {
  console.error(`Usage: npm run bench -- [${SUITES.join(' | ')}] [--rounds N] [--only Name,Name] [--no-build]`);
  process.exit(2);
}

ensureInstalled();
ensureInstalled(import.meta.dirname);
if (!values['no-build']) npm(['run', 'build']);
const { startHarness } = await import('./harness.js');
const harness = await startHarness();
/** The contenders that were asked for, as [name, file] pairs. */
const pick = (contenders) =>
  Object.entries(contenders).filter(([name]) => values.only?.split(',').includes(name) ?? true);

console.log(`Chromium ${harness.version}, ${cpus().length} × ${cpus()[0].model}, ${values.rounds} rounds`);
try {
  for (const name of positionals.length ? positionals : SUITES) {
    const suite = await import(`./suites/${name}.js`);
    await suite.default({ open: harness.open, rounds: +values.rounds, pick });
  }
} finally {
  await harness.close();
}
