import type { Node, NodeOf } from '../expression/ast.js';
import { checkKey } from '../expression/guard.js';
import { READ_ONLY_NAMES } from '../expression/place.js';
import { toFault } from '../store/diagnostics.js';
import { converterCode, refCode, storeCode } from './globals.js';
import type { Meaning } from './output.js';
import type { Element, Place, Source } from './page.js';
import { elementCode, levelsFrom, unknownLevel, type Job, type Level, type Scope } from './scope.js';
import { ANY, identifier, isIdentifier, ofType, present, quote } from './syntax.js';

type NameMeaning = Omit<Extract<Meaning, { kind: 'name' }>, 'kind' | 'name'>;

/** The name that a path ends in, if it is written out. */
export function lastName(node: Node): string | undefined {
  const name = node.type === 'member' ? (node.key as NodeOf<'literal'>).value : (node as NodeOf<'name'>).name;
  return node.type !== 'pipe' && isIdentifier(name) ? name : undefined;
}

/** Writes the expressions of one attribute or text as TypeScript that has the same types. */
export class Translator {
  job: Job;
  /** The code of `$event`. */
  event = ANY;
  #scope: Scope;
  #source: Source;
  #element: Element | undefined;

  constructor(job: Job, scope: Scope, source: Source, element?: Element) {
    this.job = job;
    this.#scope = scope;
    this.#source = source;
    this.#element = element;
  }

  placeOf(node?: Node): Place {
    return { source: this.#source, at: node?.start ?? 0 };
  }

  mark(node: Node, meaning: Meaning & { needsProof?: boolean }): string {
    return this.job.output.mark({ ...meaning, place: this.placeOf(node) });
  }

  report(node: Node, code: string, message: string): void {
    this.job.output.report(this.placeOf(node), { code, message });
  }

  /** Runs a step of the runtime's own, and reports what that throws. */
  attempt<T>(step: (text: string) => T, node?: Node): T | undefined {
    try {
      return step(this.#source.text);
    } catch (error) {
      const { code, message, position = node?.start ?? 0 } = toFault(error);
      if (code === 'exception') throw error;
      const [, words, suggestion] = /^(.*?)(?: Did you mean `(.*)`\?)?$/s.exec(message)!;
      const finding = { code, message: words.replace(/,? at position \d+/, ''), suggestion };
      this.job.output.report({ source: this.#source, at: position }, finding);
    }
  }

  /** The level that a node's last name is looked up in: for `title` and `$parent.title`, but not `book.title`. */
  levelOf(node: Node): Level | undefined {
    if (node.type === 'name') return this.#scope.level;
    const outer = node.type === 'member' && lastName(node) ? this.levelOf(node.object) : undefined;
    return outer && this.#step(outer, lastName((node as NodeOf<'member'>).object));
  }

  #step(level: Level, name: string | undefined): Level | undefined {
    if (name === '$parent') return level.parent ?? unknownLevel;
    if (name === '$root') return levelsFrom(level).find(({ isRoot }) => isRoot) ?? unknownLevel;
  }

  /** Whether the runtime finds a place to write to. */
  isAssignable(node: Node): boolean {
    const level = this.levelOf(node);
    if (!level) return node.type === 'member';
    const name = lastName(node)!;
    if (name === '$item') return !!level.isRow || level.item === ANY || !!this.#scope.isDetached;
    return !READ_ONLY_NAMES.test(name);
  }

  /** A value that is handed to something, with a mark for its not fitting there. */
  value(node: Node, code: string, lead: string): string {
    return this.mark(node, { kind: 'value', code, lead }) + present(this.code(node));
  }

  code(node: Node, meaning: NameMeaning = {}): string {
    switch (node.type) {
      case 'literal':
        return typeof node.value === 'string' ? quote(node.value) : `(${String(node.value)})`;
      case 'name':
      case 'member':
        return this.#path(node, meaning);
      case 'call':
        return this.#call(node, this.code(node.callee, { lenient: node.optional }), node.args);
      case 'pipe':
        return this.#call(node, converterCode(this.job, node.name, this.placeOf(node)), [node.input, ...node.args]);
      case 'array':
        return `[${node.items.map((item) => this.#item(item)).join(', ')}]`;
      case 'object':
        return `({ ${node.entries.map(([key, value]) => this.#entry(key, value)).join(', ')} })`;
      case 'spread':
        return `...${present(this.code(node.operand))}`;
      case 'template':
        return `[${node.parts.map((part) => this.code(part)).join(', ')}].join("")`;
      case 'unary': {
        const code = `${node.operator} (${this.code(node.operand)})`;
        // In parentheses, `typeof` would not narrow.
        return node.operator === 'typeof' ? code : `(${code})`;
      }
      case 'binary':
        return this.#binary(node, meaning);
      case 'conditional':
        return `(${this.code(node.test)} ? ${this.code(node.then)} : ${this.code(node.otherwise)})`;
      case 'assign':
        return this.#assignment(node);
    }
  }

  #item(node: Node): string {
    return node.type === 'spread' ? this.code(node) : present(this.code(node));
  }

  #entry(key: Node | undefined, value: Node): string {
    if (!key) return `...${this.#item(value)}`;
    if (key.type !== 'literal') return `[${this.code(key)} as any]: ${this.#item(value)}`;
    const mark = this.mark(key, { kind: 'value', code: 'wrong-type', lead: '' });
    return `${mark}${quote(String(key.value))}: ${this.#item(value)}`;
  }

  #binary(node: NodeOf<'binary'>, meaning: NameMeaning): string {
    const { operator, left, right } = node;
    if (operator === '??') return `(${this.code(left, { lenient: true })} ?? ${this.code(right, meaning)})`;
    const [first, second] = [this.code(left), this.code(right)];
    if (!/^(&&|\|\||[=!]==?)$/.test(operator)) return `(${present(first)} ${operator} ${present(second)})`;
    const text = [left, right].find((side) => side.type === 'literal' && typeof side.value === 'string');
    const mark = text && operator.length === 3 ? this.mark(text, { kind: 'comparison' }) : '';
    return `(${mark}${first} ${operator} ${second})`;
  }

  #call(node: NodeOf<'call' | 'pipe'>, callee: string, args: Node[]): string {
    const isPipe = node.type === 'pipe';
    const name = isPipe ? node.name : lastName(node.callee);
    const called = name ? `"${name}"` : 'the function';
    const subject = isPipe ? `the converter ${called}` : called;
    const meaning: Meaning = { kind: 'callee', subject, hiddenArguments: isPipe ? 1 : 0 };
    const list = args.map((argument) =>
      argument.type === 'spread'
        ? this.code(argument)
        : this.mark(argument, meaning) + this.value(argument, 'wrong-arguments', `Wrong argument for ${subject}.`),
    );
    return `${this.mark(isPipe ? node : node.callee, meaning)}${present(callee)}(${list.join(', ')})`;
  }

  #assignment({ operator, target, value }: NodeOf<'assign'>): string {
    const assigned = value ? present(this.code(value)) : ANY;
    if (!this.isAssignable(target)) {
      this.report(target, 'not-assignable', `The target of "${operator}" cannot be assigned.`);
      return assigned;
    }
    const lead = `Wrong value for "${lastName(target) ?? 'the target'}".`;
    const mark = this.mark(value ?? target, { kind: 'value', code: 'wrong-type', lead });
    const place = this.code(target);
    // `$store.name`, for one, is written as a call, which the compiler cannot parse as a target.
    return place.endsWith(')') ? assigned : `(${mark}${place} ${value ? operator : '='} ${assigned})`;
  }

  #path(node: NodeOf<'name' | 'member'>, meaning: NameMeaning): string {
    const name = lastName(node);
    if (name && !this.attempt(() => checkKey(name), node)) return ANY;
    const level = this.levelOf(node);
    if (level) return this.#lookup(node, level, name!, meaning);
    const { object, key } = node as NodeOf<'member'>;
    const special = this.levelOf(object) && lastName(object);
    const literal = key.type === 'literal' ? String(key.value) : undefined;
    if (literal && special === '$store') return this.job.output.once(storeCode(this.job, literal, this.placeOf(node)));
    if (literal && special === '$refs') return refCode(this.job, literal, this.placeOf(node));
    const owner = this.code(object, { lenient: meaning.lenient });
    if (!name) return `${present(owner)}[${key.type === 'literal' ? this.code(key) : present(this.code(key))}]`;
    const lenient = meaning.lenient || /^\s*\?\./.test(this.#source.text.slice(node.start + name.length));
    return this.member(this.placeOf(node), [owner], name, { ...meaning, lenient });
  }

  #lookup(node: Node, level: Level, name: string, meaning: NameMeaning): string {
    const levels = levelsFrom(level);
    const { isDetached, host } = this.#scope;
    const outer = this.#step(level, name);
    if (outer) return outer.item;
    if (name === '$item') return level.item;
    if (name === '$el') return this.#element ? elementCode(this.#element) : ANY;
    if (name === '$event') return this.event;
    if (name === '$host') return host ?? ANY;
    if (name === '$store' || name === '$refs') return ANY;
    if (name === '$index' && levels.some(({ isRow }) => isRow)) return ofType('number');
    const named = levels.map(({ alias, item, locals }) => (alias === name ? item : name[0] === '$' && locals?.[name]));
    const found = named.find(Boolean) || (name[0] === '$' && isDetached && ANY);
    if (found) return found;
    const aliases = levels.flatMap(({ alias, locals, isRow }) => [
      ...(alias ? [alias] : []),
      ...(name[0] === '$' ? [...Object.keys(locals ?? {}), '$item', '$parent', '$root', '$store', '$refs'] : []),
      ...(name[0] === '$' ? ['$event', '$el', '$host', ...(isRow ? ['$index'] : [])] : []),
    ]);
    const { optional } = node as NodeOf<'name'>;
    const owners = levels.map(({ item }) => item);
    return this.member(this.placeOf(node), owners, name, { ...meaning, aliases, optional });
  }

  /** Reads a name from the first owner. The others are the levels around it, which may hold what was meant. */
  member(place: Place, owners: string[], name: string, meaning: NameMeaning): string {
    if (owners[0] === ANY) return ANY;
    const { output } = this.job;
    const mark = output.mark({ kind: 'name', name, place, ...meaning });
    output.probe(mark, `$.missing(${quote(name)}, ${owners.map(present).join(', ')})`);
    return `${present(owners[0])}.${mark}${identifier(name)}`;
  }
}
