import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { CannotRun } from './fault.js';

const isPage = (name: string): boolean => /\.html?$/i.test(name);
export const isScript = (name: string): boolean => /\.([cm]?[jt]s|[jt]sx)$/.test(name);

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

const ENCODINGS_BY_MARK: Record<string, string | undefined> = { fffe: 'utf-16le', feff: 'utf-16be' };

/** Reads UTF-8, or UTF-16 that has a byte-order mark. The mark is left out. */
export function readText(file: string): string {
  const bytes = readFileSync(file);
  const mark = bytes.subarray(0, 2).toString('hex');
  return new TextDecoder(ENCODINGS_BY_MARK[mark] ?? 'utf-8').decode(bytes);
}

/** A folder and those that it lies in, nearest first. */
export const foldersUpFrom = (folder: string): string[] =>
  dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];

function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.name === 'node_modules' || entry.name.startsWith('.')) return [];
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return filesIn(path);
    return isFile(path) ? [path] : [];
  });
}

/** The pages to check, and the scripts that lie with them. A file that is named is a page, whatever its extension. */
export function findInputs(paths: string[]): { pages: string[]; scripts: string[] } {
  const pages = new Set<string>();
  const scripts = new Set<string>();
  for (const path of paths) {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) throw new CannotRun(`There is no file or folder "${path}".`);
    const files = stats.isDirectory() ? filesIn(resolve(path)).sort() : undefined;
    for (const page of files?.filter(isPage) ?? [resolve(path)]) pages.add(page);
    for (const script of files?.filter(isScript) ?? []) scripts.add(script);
  }
  if (!pages.size) throw new CannotRun(`There is no HTML file in ${paths.join(', ')}.`);
  for (const folder of new Set([...pages].map(dirname))) {
    for (const name of readdirSync(folder)) if (name.endsWith('.d.ts')) scripts.add(join(folder, name));
  }
  return { pages: [...pages], scripts: [...scripts] };
}

/** The local file that an address in `from` stands for. Its TypeScript source wins over a built script. */
export function resolveAddress(address: string, from: string): string | undefined {
  if (/^([a-z][\w+.-]*:|\/\/)/i.test(address)) return;
  const path = address.replace(/[?#].*/, '');
  // The site's root is not known, so every folder above is tried.
  const folders = path.startsWith('/') ? foldersUpFrom(dirname(from)) : [dirname(from)];
  const spellings = (file: string): string[] => [
    file.replace(/\.([cm]?)js$/, '.$1ts'),
    file,
    ...['.ts', '.tsx', '.d.ts', '.js', '/index.ts', '/index.js'].map((end) => file.replace(/\.js$/, '') + end),
  ];
  return folders.flatMap((folder) => spellings(join(folder, path))).find(isFile);
}
