import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { foldersUpFrom } from './files.js';

/**
 * A temporary folder for generated files, so that nothing is written among the user's. It mirrors the user's folders,
 * with links to their node_modules, so that a package is found from here as it is from there.
 */
export class Workspace {
  root = realpathSync(mkdtempSync(join(tmpdir(), 'bindwell-check-')));
  /** By generated file: the user's file that it stands for. */
  origins = new Map<string, string>();
  #linked = new Set<string>();

  #mirror(folder: string): string {
    return join(this.root, folder.replace(':', ''));
  }

  /** A fresh path for a file that stands beside `origin`. */
  reserve(origin: string, extension: string): string {
    const file = join(this.#mirror(dirname(origin)), `${basename(origin)}.${this.origins.size}${extension}`);
    this.origins.set(file, origin);
    return file;
  }

  write(file: string, text: string): void {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
    for (const folder of foldersUpFrom(dirname(this.origins.get(file)!))) {
      if (this.#linked.has(folder)) break;
      this.#linked.add(folder);
      const packages = join(folder, 'node_modules');
      const link = join(this.#mirror(folder), 'node_modules');
      // A page that lies inside node_modules must not be written through the link.
      const holdsOrigin = [...this.origins.values()].some((origin) => origin.startsWith(packages));
      if (existsSync(packages) && !holdsOrigin) symlinkSync(packages, link, 'junction');
    }
  }

  dispose(): void {
    rmSync(this.root, { recursive: true, force: true });
  }
}
