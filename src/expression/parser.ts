import { fail } from '../store/diagnostics.js';
import type { Node, NodeOf, Options, Statement } from './ast.js';
import { hints } from './hints.part.js';
import {
  beginReading,
  expect,
  kind,
  next,
  position,
  syntaxError,
  take,
  takeCharacters,
  takeName,
  token,
  unexpected,
} from './tokenizer.js';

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
const UNARY = ['!', '+', '-', '++', '--', 'typeof'];
const KEYWORDS: Record<string, unknown> = { true: true, false: false, null: null, undefined, NaN, Infinity };
const VALUE_OPTIONS = ['oneTime', 'oneWay', 'twoWay', 'toSource', 'on', 'debounce'];
const HANDLER_OPTIONS = ['prevent', 'stop', 'self', 'once', 'window', 'debounce', 'key'];
const OPTION_TYPES: Record<string, string> = { on: 'string', key: 'string', debounce: 'number' };

let inHandler: boolean;
let depth: number;

const literal = (value: unknown, start: number): Node => ({ type: 'literal', value, start });

/** Marks the name that a path starts with as one that the context may lack. */
function markOptional(node: Node): void {
  if (node.type === 'name') node.optional = true;
  else if (node.type === 'member') markOptional(node.object);
  else if (node.type === 'call') markOptional(node.callee);
  else if (node.type === 'binary' && node.operator === '??') markOptional(node.right);
}

/** Parses something one level further in. */
function nested(parse: () => Node = piped): Node {
  depth++;
  if (depth > MAX_DEPTH) fail('too-complex', `An expression may have at most ${MAX_DEPTH} levels.`, position);
  const node = parse();
  depth--;
  return node;
}

function closedBy(closer: string): Node {
  const node = nested();
  expect(closer);
  return node;
}

function listClosedBy<T>(closer: string, parseItem: () => T): T[] {
  const items = [];
  while (!take(closer)) {
    items.push(parseItem());
    if (token !== closer && !take(',')) unexpected(`"," or "${closer}"`);
  }
  return items;
}

function statement(): Statement {
  const node = piped();
  const options: Record<string, unknown> = {};
  const known = inHandler ? HANDLER_OPTIONS : VALUE_OPTIONS;
  while (take('&')) {
    const start = position;
    const name = takeName();
    if (!known.includes(name)) {
      // Markup is parsed once, so this cannot wait for the hints.
      const hint = hints.isHere() ? hints.get()!.suggest(name, known) : ` The options are: ${known.join(', ')}.`;
      fail('unknown-option', `There is no option "${name}" here.${hint}`, start);
    }
    const type = OPTION_TYPES[name];
    if (type) {
      expect(':');
      options[name] = (primary() as NodeOf<'literal'>).value;
      if (typeof options[name] !== type) syntaxError(`Expected a ${type} for "${name}"`, start);
    } else options[name] = true;
  }
  return { node, options: options as Options };
}

function piped(input = assignment()): Node {
  if (!take('|')) return input;
  const start = position;
  const name = takeName();
  const args: Node[] = [];
  while (take(':')) args.push(binary(0));
  return nested(() => piped({ type: 'pipe', input, name, args, start }));
}

function assignment(): Node {
  const test = binary(0);
  if (take('?')) {
    const then = nested(assignment);
    expect(':');
    return { type: 'conditional', test, then, otherwise: nested(assignment), start: test.start };
  }
  // The comparisons, which end alike, have been taken by now.
  if (!token.endsWith('=')) return test;
  return { ...assignTo(test, position, next()), value: nested() };
}

function assignTo(target: Node, start: number, operator: string): NodeOf<'assign'> {
  if (!inHandler) syntaxError('Only an event handler may assign,', start);
  if (target.type !== 'name' && target.type !== 'member') syntaxError('Nothing to assign to', start);
  return { type: 'assign', operator, target, start };
}

/** The place of the token ahead in `BINARY`, or -1 if it is no binary operator. */
const levelAhead = (): number => BINARY.findIndex((operators) => operators.includes(token));

function binary(loosest: number): Node {
  let left = unary();
  for (let level = levelAhead(); level >= loosest; level = levelAhead()) {
    const operator = next();
    if (operator === '??') markOptional(left);
    const right = operator === '**' ? nested(() => binary(level)) : binary(level + 1);
    left = { type: 'binary', operator, left, right, start: left.start };
  }
  return left;
}

const isIncrement = (operator: string): boolean => operator === '++' || operator === '--';

function unary(): Node {
  if (!UNARY.includes(token)) return postfix(primary());
  const start = position;
  const operator = next();
  const operand = nested(unary);
  return isIncrement(operator) ? assignTo(operand, start, operator) : { type: 'unary', operator, operand, start };
}

function postfix(object: Node): Node {
  const optional = take('?.');
  let node: Node;
  if (optional) markOptional(object);
  if (take('(')) {
    node = { type: 'call', callee: object, args: listClosedBy(')', element), optional, start: object.start };
  } else if (take('[')) {
    const key = closedBy(']');
    node = { type: 'member', object, key, start: key.start };
  } else if (optional || take('.')) {
    const start = position;
    node = { type: 'member', object, key: literal(takeName(), start), start };
  } else if (isIncrement(token)) return { ...assignTo(object, position, next()), postfix: true };
  else return object;
  return nested(() => postfix(node));
}

function element(): Node {
  const start = position;
  return take('...') ? { type: 'spread', operand: nested(), start } : nested();
}

function entry(): [Node | undefined, Node] {
  if (take('...')) return [undefined, nested()];
  const start = position;
  let key: Node;
  if (kind === 'name') {
    const name = next();
    key = literal(name, start);
    // `{ name }` is short for `{ name: name }`.
    if (token !== ':') return [key, { type: 'name', name, start }];
  } else key = take('[') ? closedBy(']') : primary();
  expect(':');
  return [key, nested()];
}

function primary(): Node {
  const start = position;
  if (kind === 'number') return literal(Number(next()), start);
  if (kind === 'name') {
    const name = next();
    return Object.hasOwn(KEYWORDS, name) ? literal(KEYWORDS[name], start) : { type: 'name', name, start };
  }
  if (token === '"' || token === "'") return literal(takeCharacters(token)[0], start);
  if (token === '`') return template(start);
  if (take('(')) return closedBy(')');
  if (take('[')) return { type: 'array', items: listClosedBy(']', element), start };
  if (take('{')) return { type: 'object', entries: listClosedBy('}', entry), start };
  return unexpected('a value');
}

function template(start: number): Node {
  const parts: Node[] = [];
  while (true) {
    const [text, interrupted] = takeCharacters('`');
    parts.push(literal(text, start));
    if (!interrupted) return { type: 'template', parts, start };
    parts.push(nested());
    if (token !== '}') unexpected('"}"');
  }
}

function firstStatement(text: string, offset: number, isHandler: boolean): Statement {
  inHandler = isHandler;
  depth = 0;
  beginReading(text, offset);
  return statement();
}

/** Parses the value of a binding attribute. */
export function parseBinding(text: string): Statement {
  const only = firstStatement(text, 0, false);
  return token ? unexpected('an operator') : only;
}

/** Parses an event handler, whose statements may assign. */
export function parseHandler(text: string): Statement[] {
  const statements = [firstStatement(text, 0, true)];
  while (take(';') && token) statements.push(statement());
  return token ? unexpected('an operator or ";"') : statements;
}

/** Splits text with `{{ }}` into its literal pieces and its expressions. Empty pieces are left out. */
export function parseInterpolation(text: string): (string | Statement)[] {
  const parts = [];
  let done = 0;
  for (let open = text.indexOf('{{'); open >= 0; open = text.indexOf('{{', done)) {
    parts.push(text.slice(done, open), firstStatement(text, open + 2, false));
    if (!text.startsWith('}}', position)) unexpected('"}}"');
    done = position + 2;
  }
  return [...parts, text.slice(done)].filter(Boolean);
}
