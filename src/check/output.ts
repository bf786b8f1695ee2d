import type { Fault, Finding } from './fault.js';
import type { Page, Place } from './page.js';
import { ANY, pathLiteral } from './syntax.js';

/** What stands at one position of the generated code, and so what a compiler error there means. */
export type Meaning =
  /** `aliases` is set for a name in the context. `lenient` allows a name that only part of a union has. */
  | { kind: 'name'; name: string; aliases?: string[]; optional?: boolean; lenient?: boolean }
  | { kind: 'callee'; subject: string; hiddenArguments?: number }
  | { kind: 'comparison' }
  | { kind: 'write' }
  /** A function that the runtime calls with what is `given`. */
  | { kind: 'action'; subject: string; given: string }
  /** Any mismatch gives this finding. The compiler's words are added unless it is `complete`. */
  | { kind: 'value'; code: string; lead: string; complete?: boolean }
  | { kind: 'type'; reference: string };

/** `needsProof`: an error counts only if the mark's probe failed too. */
export type Mark = Meaning & { place: Place; needsProof?: boolean };

const MARK = /\/\*([@?])(\d+)\*\//g;

export const unmarked = (code: string): string => code.replace(MARK, '');

/** The TypeScript that stands for one page, and the faults that were found in writing it. */
export class Output {
  page: Page;
  faults: Fault[] = [];
  /** Set under `bw-context-type="any"`. */
  silent = false;
  #marks: Mark[] = [];
  #lines: string[] = [];
  #shared = new Map<string, string>();
  #variables = 0;

  constructor(page: Page) {
    this.page = page;
  }

  report(place: Place, finding: Finding): void {
    if (!this.silent) this.faults.push({ file: this.page.file, ...this.page.locate(place), ...finding });
  }

  /** A comment to put right before the code that the mark is about. */
  mark(mark: Mark): string {
    if (this.silent) return '';
    this.#marks.push(mark);
    return `/*@${this.#marks.length - 1}*/`;
  }

  /** Asks the compiler something more about a mark. It answers with an error, unless the type of `code` is 0. */
  probe(mark: string, code: string): void {
    if (mark) this.evaluate(`$.none(${mark.replace('@', '?')}${unmarked(code)})`);
  }

  evaluate(code: string): void {
    this.#lines.push(`void (${code});`);
  }

  /** For code that assigns, which must not narrow the types of the bindings after it. */
  evaluateApart(code: string): void {
    this.#lines.push(`if ($.maybe()) { void (${code}); throw 0; }`);
  }

  declare(code: string): string {
    const variable = `v${this.#variables++}`;
    this.#lines.push(`const ${variable} = ${code};`);
    return variable;
  }

  /** One variable for the whole page, so that a condition on it narrows its other uses. */
  once(code: string): string {
    if (code === ANY) return code;
    if (!this.#shared.has(code)) this.#shared.set(code, `v${this.#variables++}`);
    return this.#shared.get(code)!;
  }

  /** The whole module. Its first line holds no marks. */
  text(prelude: string): string {
    const shared = Array.from(this.#shared, ([code, variable]) => `const ${variable} = ${code};`);
    return [`import * as $ from ${pathLiteral(prelude)}; ${shared.join(' ')}`, ...this.#lines].join('\n');
  }

  branch(condition: string, then: () => void, otherwise: () => void): void {
    this.#lines.push(`if (${condition}) {`);
    then();
    this.#lines.push('} else {');
    otherwise();
    this.#lines.push('}');
  }

  /** The marks that stand right before a position, both counted from 1. */
  marksAt(line: number, column: number): { mark: Mark; isProbe: boolean }[] {
    const run = /(\/\*[@?]\d+\*\/)+$/.exec(this.#lines[line - 2]?.slice(Math.max(0, column - 80), column - 1) ?? '');
    return Array.from(run?.[0].matchAll(MARK) ?? [], ([, sign, id]) => ({
      mark: this.#marks[Number(id)],
      isProbe: sign === '?',
    }));
  }
}
