import { basename } from 'node:path';
import { isScript, readText, resolveAddress } from './files.js';
import { childrenOf, textOf, valueOf, type Page } from './page.js';

export interface Script {
  /** For an inline script, its page. */
  file: string;
  text: string;
  /** The text with no comments. */
  code: string;
  isInline?: boolean;
}

/** What the user's scripts add to the markup's vocabulary. */
export interface Declarations {
  /** By name: whether its type is declared. */
  converters: Map<string, boolean>;
  bindings: Map<string, boolean>;
  stores: Map<string, boolean>;
  /** Files that declare something globally, which the compiler has to be given. */
  ambient: string[];
}

export const STRING_OR_COMMENT =
  /('(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|`(?:[^`\\]|\\[^])*`|\\.)|\/\/.*|\/\*[^]*?\*\//g;
export const RELATIVE_IMPORT = /(\b(?:from|import|require)\s*\(?\s*)(['"])(\.\.?\/[^'"\n]*)\2/g;

const toScript = (file: string, text: string): Script => ({
  file,
  text,
  code: text.replace(STRING_OR_COMMENT, (_, string?: string) => string ?? ' '),
});

export const isModule = ({ code }: Script): boolean => /(^|[;}])\s*(import\s*[\w{*'"]|export\b)/m.test(code);
const isLibrary = (file: string): boolean => /^bindwell(\.core)?\.js$|\.min\.js$/.test(basename(file));

const DECLARATION =
  /[{}]|\b((?:[a-z]+ +){0,3})(class|interface|type|const|let|var|function)\s+([\p{ID_Continue}$]+)/gmu;

export interface Declared {
  isType: boolean;
  isExported: boolean;
}

/** The names that a script declares at its top level. */
export function declaredIn({ code }: Script): Map<string, Declared> {
  const names = new Map<string, Declared>();
  const listed = Array.from(code.matchAll(/\bexport\s*(?:type\s*)?\{([^}]*)\}/g), ([, list]) => list.split(','));
  const exported = new Set(listed.flat().map((name) => name.trim()));
  let depth = 0;
  for (const match of code.replace(STRING_OR_COMMENT, ' ').matchAll(DECLARATION)) {
    const [token, modifiers, keyword, name] = match;
    if (token === '{') depth++;
    else if (token === '}') depth--;
    // A brace in a regular expression can upset the count, so a line that is not indented passes too.
    if (!name || (depth > 0 && match.input[match.index - 1] !== '\n')) continue;
    const isType = keyword === 'interface' || keyword === 'type';
    if (names.has(name) && !isType) continue;
    names.set(name, { isType, isExported: /\bexport +(?! |default)/.test(modifiers) || exported.has(name) });
  }
  return names;
}

/** The names of the members of the interface whose body begins at `start`. */
function memberNames(code: string, start: number): string[] {
  let outline = '';
  for (let at = start, depth = 0; at < code.length && depth >= 0; at++) {
    if ('{(['.includes(code[at])) depth++;
    else if ('})]'.includes(code[at])) depth--;
    else if (!depth) outline += code[at];
  }
  return Array.from(outline.matchAll(/([\p{ID_Continue}$-]+)['"]?\s*\??\s*:/gu), ([, name]) => name);
}

/** Reads each of the user's scripts once. They are searched as text, so that this works with no compiler. */
export class Scripts {
  #byFile = new Map<string, Script>();
  #byPage = new Map<Page, Script[]>();

  /** Also takes in what the script imports. */
  read(file: string): Script {
    let script = this.#byFile.get(file);
    if (script) return script;
    script = toScript(file, readText(file));
    this.#byFile.set(file, script);
    this.importsOf(script);
    return script;
  }

  importsOf({ code, file }: Script): Script[] {
    const files = Array.from(code.matchAll(RELATIVE_IMPORT), (match) => resolveAddress(match[3], file) ?? '');
    return files.filter((found) => isScript(found) && !isLibrary(found)).map((found) => this.read(found));
  }

  /** The page's own scripts, in its order. */
  of(page: Page): Script[] {
    if (this.#byPage.has(page)) return this.#byPage.get(page)!;
    const scripts = page.elements.flatMap((element): Script[] => {
      if (element.tagName !== 'script' || !/^(module|.*script|)$/i.test(valueOf(element, 'type') ?? '')) return [];
      const address = valueOf(element, 'src');
      const file = address && resolveAddress(address, page.file);
      if (address !== undefined) return file && !isLibrary(file) ? [this.read(file)] : [];
      const text = childrenOf(element).map(textOf);
      const script = { ...toScript(page.file, text.join('')), isInline: true };
      this.importsOf(script);
      return [script];
    });
    this.#byPage.set(page, scripts);
    return scripts;
  }

  declarations(pages: Page[], files: string[]): Declarations {
    for (const file of files) if (!isLibrary(file)) this.read(file);
    const inline = pages.flatMap((page) => this.of(page)).filter(({ isInline }) => isInline);
    const found: Declarations = { converters: new Map(), bindings: new Map(), stores: new Map(), ambient: [] };
    const byCall = { defineConverter: found.converters, defineBinding: found.bindings, store: found.stores };
    const byInterface = { Converters: found.converters, Bindings: found.bindings, Stores: found.stores };
    for (const { code, file, isInline } of [...this.#byFile.values(), ...inline]) {
      const calls = code.matchAll(/\b(defineConverter|defineBinding|store)\s*(?:<[^()]*>)?\(\s*(['"`])(.+?)\2\s*,/g);
      for (const [, call, , name] of calls) {
        const names = byCall[call as keyof typeof byCall];
        names.set(name, names.get(name) ?? false);
      }
      for (const match of code.matchAll(/\binterface\s+Bindwell(Converters|Bindings|Stores)\s*\{/g)) {
        const names = byInterface[match[1] as keyof typeof byInterface];
        for (const name of memberNames(code, match.index + match[0].length)) names.set(name, true);
      }
      const isAmbient = file.endsWith('.d.ts') || /\bdeclare\s+(global|module)\b|\binterface\s+Bindwell/.test(code);
      if (isAmbient && !isInline && /\.[cm]?tsx?$/.test(file)) found.ambient.push(file);
    }
    return found;
  }
}
