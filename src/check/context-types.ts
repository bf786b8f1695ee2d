import { dirname, extname, resolve } from 'node:path';
import { nearest } from '../expression/suggest.js';
import type { Finding } from './fault.js';
import { readText, resolveAddress } from './files.js';
import type { Page } from './page.js';
import { declaredIn, isModule, RELATIVE_IMPORT, type Script, type Scripts } from './scripts.js';
import { nameStores, storeCalls } from './store-calls.js';
import { identifier, importOf, isIdentifier, jsonType, ofType, pathLiteral } from './syntax.js';
import type { Workspace } from './workspace.js';

/** Gives code that has a type, with the mark put wherever the compiler may fail to find that type. */
export type TypeCode = (mark: string) => string;

/** A script made into a module, so that its own names can be imported and never clash with another page's. */
interface Copy {
  file: string;
  names: Set<string>;
}

const unknownType = (message: string, suggestion?: string): Finding => ({ code: 'unknown-type', message, suggestion });

/** Turns `./shop.ts#Shop` into a type that generated code can use. */
export class ContextTypes {
  #scripts: Scripts;
  #workspace: Workspace;
  /** By folder and text. */
  #copies = new Map<string, Copy & { text: string }>();

  constructor(scripts: Scripts, workspace: Workspace) {
    this.#scripts = scripts;
    this.#workspace = workspace;
  }

  resolve(reference: string, page: Page): TypeCode | Finding {
    const [, address, name] = /^(.*?)(?:#([^#]*))?$/s.exec(reference.trim())!;
    const file = address && resolveAddress(address, page.file);
    if (file?.endsWith('.json')) return this.#fromJson(file, address);
    if (!isIdentifier(name)) {
      return { code: 'syntax', message: 'bw-context-type takes a file and a name, as in "./shop.ts#Shop", or "any".' };
    }
    if (address && !file) {
      if (/^\.*\//.test(address)) return unknownType(`There is no file "${address}".`);
      // A package, or an alias from tsconfig.json.
      return (mark) => ofType(`import(${mark}${pathLiteral(address)}).${mark}${identifier(name)}`);
    }
    const scripts = file ? [this.#scripts.read(file)] : this.#scripts.of(page);
    const script = scripts.find((candidate) => declaredIn(candidate).has(name));
    if (script) return this.#typeIn(script, name, page);
    if (file && (name === 'default' || /\bexport\s*(type\s*)?[{*]|@typedef/.test(scripts[0].text))) {
      return (mark) => ofType(`${importOf(file)}.${mark}${identifier(name)}`);
    }
    const known = scripts.flatMap((candidate) => [...declaredIn(candidate).keys()]);
    const where = address || "the page's scripts";
    return unknownType(`There is no "${name}" at the top level of ${where}.`, nearest(name, known));
  }

  /** The code of a store that the page's scripts define. */
  ofStore(name: string, page: Page): string | undefined {
    const scripts = new Set(this.#scripts.of(page));
    for (const script of scripts) {
      const imported = this.#scripts.importsOf(script);
      for (const other of imported) scripts.add(other);
      const call = storeCalls(script.text).find((candidate) => candidate.store === name);
      if (!call) continue;
      const { source, constant } = call;
      const home = source && [script, ...imported, ...scripts].find((candidate) => declaredIn(candidate).has(source));
      if (home) return this.#typeIn(home, source, page)('');
      if (!constant) return;
      if (declaredIn(script).has(constant)) return this.#typeIn(script, constant, page)('');
      const copy = this.#copyOf(script, page);
      copy.names.add(constant);
      return ofType(`typeof ${importOf(copy.file)}.${identifier(constant)}`);
    }
  }

  /** Writes the copies, and gives their paths. */
  writeCopies(): string[] {
    return Array.from(this.#copies.values(), ({ file, text, names }) => {
      this.#workspace.write(file, `${nameStores(text)}\n;export { ${[...names].join(', ')} };\n`);
      return file;
    });
  }

  #fromJson(file: string, address: string): TypeCode | Finding {
    try {
      const type = jsonType([JSON.parse(readText(file))]);
      return () => ofType(type);
    } catch (error) {
      return unknownType(`${address} is not JSON. ${(error as Error).message}`);
    }
  }

  #typeIn(script: Script, name: string, page: Page): TypeCode {
    const { isType, isExported } = declaredIn(script).get(name)!;
    const copy = isExported && !script.isInline ? undefined : this.#copyOf(script, page);
    if (!isExported) copy!.names.add(name);
    return (mark) => {
      const member = `${importOf(copy?.file ?? script.file)}.${mark}${identifier(name)}`;
      return ofType(isType ? member : `$.Instance<typeof ${member}>`);
    };
  }

  #copyOf(script: Script, page: Page): Copy {
    // A page's classic scripts see each other's names.
    const classic = this.#scripts.of(page).filter((other) => !isModule(other) && !/\.[cm]?tsx?$/.test(other.file));
    const text = (classic.includes(script) ? classic : [script])
      .map(({ text, file }) =>
        text.replace(/^#!.*/, '').replace(RELATIVE_IMPORT, (_, lead: string, __, address: string) => {
          return lead + pathLiteral(resolve(dirname(file), address));
        }),
      )
      // The semicolon gets a line of its own, so that a leading JSDoc is not taken for its trailing comment.
      .join('\n;\n');
    const key = dirname(script.file) + text;
    if (!this.#copies.has(key)) {
      const extension = script.isInline ? '.js' : extname(script.file).replace(/^\.[cm]/, '.');
      this.#copies.set(key, { file: this.#workspace.reserve(script.file, extension), text, names: new Set() });
    }
    return this.#copies.get(key)!;
  }
}
