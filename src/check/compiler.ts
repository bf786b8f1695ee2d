// The user's TypeScript is run as a command, which is the one interface that versions 5, 6 and 7 share.
import { fileURLToPath } from 'node:url';
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { CannotRun } from './fault.js';
import { isFile, readText } from './files.js';

export interface CompilerError {
  /** Empty for an error that is about no file. */
  file: string;
  line: number;
  column: number;
  code: number;
  message: string;
  /** The lines that elaborate on the message. */
  detail: string;
}

export class Compiler {
  version: string;
  #command: string;

  /** Takes the folder of a `typescript` package. */
  constructor(folder: string) {
    const file = join(folder, 'package.json');
    const { version, bin } = isFile(file) ? JSON.parse(readText(file)) : ({} as Record<string, undefined>);
    if (!bin?.tsc) throw new CannotRun(`There is no TypeScript package in "${folder}".`);
    if (parseInt(version) < 5) throw new CannotRun(`TypeScript 5 or later is needed, and "${folder}" has ${version}.`);
    this.version = version;
    this.#command = resolve(folder, bin.tsc);
  }

  /** The TypeScript that code in one of these folders would import, or else the one beside this package. */
  static find(folders: string[]): Compiler | undefined {
    const packages = [...folders, dirname(fileURLToPath(import.meta.url))]
      .flatMap((folder) => createRequire(join(folder, 'index.js')).resolve.paths('typescript') ?? [])
      .map((folder) => join(folder, 'typescript'));
    const found = packages.find((folder) => isFile(join(folder, 'package.json')));
    return found ? new Compiler(found) : undefined;
  }

  run(cwd: string, ...args: string[]): string {
    const options = { cwd, encoding: 'utf8', maxBuffer: Infinity } as const;
    const { stdout, stderr, error, signal, status } = spawnSync(process.execPath, [this.#command, ...args], options);
    if (error || signal || (status && !stdout)) {
      throw new CannotRun(`TypeScript ${this.version} failed: ${error?.message ?? (stderr.trim() || signal)}`);
    }
    return stdout;
  }

  check(config: string): CompilerError[] {
    const cwd = dirname(config);
    const text = this.run(cwd, '--project', config, '--pretty', 'false');
    const errors = text.matchAll(/^(?:(\S.*?)\((\d+),(\d+)\): )?error TS(\d+): (.*)((?:\r?\n .*)*)/gm);
    return Array.from(errors, ([, file, line, column, code, message, detail]) => ({
      file: file ? resolve(cwd, file) : '',
      line: Number(line),
      column: Number(column),
      code: Number(code),
      message,
      detail,
    }));
  }
}
