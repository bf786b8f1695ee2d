// Prints the size of the classic scripts, module by module. Writes nothing. Takes "core" or "full" for just one.
import { decode } from '@jridgewell/sourcemap-codec';
import { buildClassic, bytes } from './build/classic.js';
import { classicScripts } from './lib/project.js';

/** Minified characters by source file, or by package for a dependency, largest first. */
function sizesBySource({ code, map }) {
  const lines = code.split('\n');
  const names = map.sources.map(
    (path) => /node_modules\/((@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? path.replace('../', ''),
  );
  const sizes = new Map();
  decode(map.mappings).forEach((segments, line) => {
    segments.forEach(([column, source], index) => {
      const name = names[source] ?? '(glue)';
      sizes.set(name, (sizes.get(name) ?? 0) + (segments[index + 1]?.[0] ?? lines[line].length) - column);
    });
  });
  return [...sizes].sort((a, b) => b[1] - a[1]);
}

const chosen = classicScripts.filter(({ source }) => !process.argv[2] || source === `bundles/${process.argv[2]}.ts`);
if (!chosen.length) {
  console.error('Usage: npm run size [core | full]');
  process.exitCode = 2;
}
for (const script of chosen) {
  const { chunk, gzipped } = await buildClassic(script, 'generate');
  const row = (minified, share, name) => console.log(`${minified.padStart(10)}${share.padStart(12)}  ${name}`);
  row('minified', 'gzip share', 'module');
  for (const [name, size] of sizesBySource(chunk)) row(bytes(size), bytes((size * gzipped) / chunk.code.length), name);
  console.log();
}
