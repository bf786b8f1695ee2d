import { fail } from '../store/diagnostics.js';
import type { Node, Options, Statement } from './ast.js';
import { suggest } from './suggest.js';
import { Tokenizer } from './tokenizer.js';

const MAX_LENGTH = 10_000;
const MAX_DEPTH = 100;

/** From the loosest binding to the tightest. */
const BINARY = [
  ['??', '||'],
  ['&&'],
  ['==', '!=', '===', '!=='],
  ['<', '>', '<=', '>='],
  ['+', '-'],
  ['*', '/', '%'],
  ['**'],
];
const KEYWORDS: Record<string, unknown> = { true: true, false: false, null: null, undefined, NaN, Infinity };
const VALUE_OPTIONS = ['oneTime', 'oneWay', 'twoWay', 'toSource', 'on', 'debounce'];
const HANDLER_OPTIONS = ['prevent', 'stop', 'self', 'once', 'window', 'debounce', 'key'];
const OPTION_TYPES: Record<string, string> = { on: 'string', key: 'string', debounce: 'number' };

const literal = (value: unknown, start: number): Node => ({ type: 'literal', value, start });

/** Marks the name that a path starts with as one that the context may lack. */
function markOptional(node: Node): void {
  if (node.type === 'name') node.optional = true;
  else if (node.type === 'member') markOptional(node.object);
  else if (node.type === 'call') markOptional(node.callee);
  else if (node.type === 'binary' && node.operator === '??') markOptional(node.right);
}

class Parser extends Tokenizer {
  #inHandler: boolean;
  #limit: number;
  #depth = 0;

  constructor(text: string, offset: number, inHandler: boolean) {
    super(text, offset);
    this.#inHandler = inHandler;
    this.#limit = offset + MAX_LENGTH;
  }

  statement(): Statement {
    const node = this.#piped();
    const options: Record<string, unknown> = {};
    const known = this.#inHandler ? HANDLER_OPTIONS : VALUE_OPTIONS;
    while (this.take('&')) {
      const { start } = this;
      const name = this.name();
      if (!known.includes(name)) fail('unknown-option', `"${name}" is no option here.${suggest(name, known)}`, start);
      const type = OPTION_TYPES[name];
      const value = type ? this.take(':') && (this.#primary() as { value?: unknown }).value : true;
      if (type && typeof value !== type) fail('syntax', `The option "${name}" takes a ${type}, after a colon.`, start);
      options[name] = value;
    }
    this.#checkSize();
    return { node, options: options as Options };
  }

  #checkSize(): void {
    if (this.start <= this.#limit && this.#depth <= MAX_DEPTH) return;
    fail('too-complex', `An expression may have ${MAX_LENGTH} characters and ${MAX_DEPTH} levels at most.`, this.start);
  }

  #nested(parse: () => Node): Node {
    this.#depth++;
    const node = parse();
    this.#depth--;
    return node;
  }

  #inner = (): Node => this.#nested(() => this.#piped());

  #piped(): Node {
    let input = this.#assignment();
    while (this.take('|')) {
      const { start } = this;
      const name = this.name();
      const args = [];
      while (this.take(':')) args.push(this.#binary(0));
      input = { type: 'pipe', input, name, args, start };
    }
    return input;
  }

  #assignment(): Node {
    const test = this.#binary(0);
    const { start } = test;
    const branch = (): Node => this.#nested(() => this.#assignment());
    if (this.take('?')) {
      const then = branch();
      this.expect(':');
      return { type: 'conditional', test, then, otherwise: branch(), start };
    }
    if (!/^([-+*/%]|\*\*|&&|\|\||\?\?)?=$/.test(this.token)) return test;
    return { ...this.#assign(test, this.start, this.next()), value: this.#inner() };
  }

  #assign(target: Node, start: number, operator: string): Node & { type: 'assign' } {
    if (!this.#inHandler) fail('syntax', `Only an event handler may assign, at position ${start}.`, start);
    if (target.type !== 'name' && target.type !== 'member') {
      fail('syntax', `"${operator}" at position ${start} has nothing to assign to.`, start);
    }
    return { type: 'assign', operator, target, start };
  }

  #binary(loosest: number): Node {
    let left = this.#unary();
    for (let level; (level = BINARY.findIndex((operators) => operators.includes(this.token))) >= loosest; ) {
      const operator = this.next();
      if (operator === '??') markOptional(left);
      const right = operator === '**' ? this.#nested(() => this.#binary(level)) : this.#binary(level + 1);
      left = { type: 'binary', operator, left, right, start: left.start };
    }
    return left;
  }

  #unary(): Node {
    const { start } = this;
    this.#checkSize();
    if (!/^(!|\+\+?|--?|typeof)$/.test(this.token)) return this.#postfix();
    const operator = this.next();
    const operand = this.#nested(() => this.#unary());
    return operator.length === 2 ? this.#assign(operand, start, operator) : { type: 'unary', operator, operand, start };
  }

  #postfix(): Node {
    for (let node = this.#primary(); ; ) {
      this.#checkSize();
      const optional = this.take('?.');
      if (optional) markOptional(node);
      if (this.take('(')) {
        node = { type: 'call', callee: node, args: this.#list(')', this.#element), optional, start: node.start };
      } else if (this.take('[')) {
        const key = this.#closed(']');
        node = { type: 'member', object: node, key, start: key.start };
      } else if (optional || this.take('.')) {
        const { start } = this;
        node = { type: 'member', object: node, key: literal(this.name(), start), start };
      } else if (this.token === '++' || this.token === '--') {
        return { ...this.#assign(node, this.start, this.next()), postfix: true };
      } else return node;
    }
  }

  #closed(closer: string): Node {
    const node = this.#inner();
    this.expect(closer);
    return node;
  }

  #list<T>(closer: string, parseItem: () => T): T[] {
    const items = [];
    while (!this.take(closer)) {
      items.push(parseItem());
      if (this.token !== closer && !this.take(',')) this.unexpected(`"," or "${closer}"`);
    }
    return items;
  }

  #element = (): Node => {
    const { start } = this;
    return this.take('...') ? { type: 'spread', operand: this.#inner(), start } : this.#inner();
  };

  #entry = (): [Node | undefined, Node] => {
    const { start, token, kind } = this;
    if (this.take('...')) return [undefined, this.#inner()];
    const key = this.take('[') ? this.#closed(']') : kind === 'name' ? literal(this.next(), start) : this.#primary();
    if (kind === 'name' && this.token !== ':') return [key, { type: 'name', name: token, start }];
    this.expect(':');
    return [key, this.#inner()];
  };

  #primary(): Node {
    const { start, token, kind } = this;
    if (kind === 'number') return literal(+this.next().replaceAll('_', ''), start);
    if (kind === 'name') {
      this.next();
      return Object.hasOwn(KEYWORDS, token) ? literal(KEYWORDS[token], start) : { type: 'name', name: token, start };
    }
    if (token === '"' || token === "'") return literal(this.characters(token)[0], start);
    if (token === '`') return this.#template();
    if (this.take('(')) return this.#closed(')');
    if (this.take('[')) return { type: 'array', items: this.#list(']', this.#element), start };
    if (this.take('{')) return { type: 'object', entries: this.#list('}', this.#entry), start };
    return this.unexpected('a value');
  }

  #template(): Node {
    const { start } = this;
    for (const parts: Node[] = []; ; ) {
      const [text, interrupted] = this.characters('`');
      parts.push(literal(text, start));
      if (!interrupted) return { type: 'template', parts, start };
      parts.push(this.#inner());
      if (this.token !== '}') this.unexpected('"}"');
    }
  }
}

/** Parses the value of a binding attribute. */
export function parseBinding(text: string): Statement {
  const parser = new Parser(text, 0, false);
  const statement = parser.statement();
  return parser.token ? parser.unexpected('an operator') : statement;
}

/** Parses an event handler, whose statements may assign. */
export function parseHandler(text: string): Statement[] {
  const parser = new Parser(text, 0, true);
  const statements = [];
  do statements.push(parser.statement());
  while (parser.take(';') && parser.token);
  return parser.token ? parser.unexpected('an operator or ";"') : statements;
}

/** Splits text with `{{ }}` into its literal pieces and its expressions. Empty pieces are left out. */
export function parseInterpolation(text: string): (string | Statement)[] {
  const parts = [];
  let done = 0;
  for (let open; (open = text.indexOf('{{', done)) >= 0; ) {
    const parser = new Parser(text, open + 2, false);
    parts.push(text.slice(done, open), parser.statement());
    if (!text.startsWith('}}', parser.start)) parser.unexpected('"}}"');
    done = parser.start + 2;
  }
  return [...parts, text.slice(done)].filter(Boolean);
}
