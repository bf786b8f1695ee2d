import { fail } from '../store/diagnostics.js';
import type { Node, NodeOf } from './ast.js';
import type { Environment, Evaluate } from './context.js';
import { converterNamed, prefetchConverter } from './converters.js';
import { checkKey, checkValue } from './guard.js';
import { asLookup, compileLookup } from './names.js';
import { compileNamePlace, propertyPlace, type Locate } from './place.js';

type Fields = Record<PropertyKey, unknown> | undefined;

// Typed as numbers for the compiler's sake. At run time these are JavaScript's own operators, on any values.
const UNARY: Record<string, (value: number) => unknown> = {
  '!': (value) => !value,
  '-': (value) => -value,
  // eslint-disable-next-line no-implicit-coercion -- This is the operator itself, which unlike Number refuses a BigInt.
  '+': (value) => +value,
  typeof: (value) => typeof value,
};

const BINARY: Record<string, (left: number, right: number) => unknown> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a == b,
  '!=': (a, b) => a != b,
  '===': (a, b) => a === b,
  '!==': (a, b) => a !== b,
};

/** For each operator that may skip its right side: whether the left side is the result. */
const SETTLES: Record<string, ((left: unknown) => unknown) | undefined> = {
  '&&': (left) => !left,
  '||': (left) => left,
  '??': (left) => left != null,
};

function compileKey(node: Node): Evaluate<PropertyKey> {
  if (node.type === 'literal') {
    const key = checkKey(node.value);
    return () => key;
  }
  const read = compile(node);
  return (environment) => checkKey(read(environment));
}

export function compileList(nodes: Node[]): Evaluate<unknown[]> {
  const reads = nodes.map(compile);
  return (environment) => {
    const values = [];
    for (let index = 0; index < reads.length; index++) {
      const value = reads[index](environment);
      if (nodes[index].type !== 'spread') values.push(value);
      else for (const item of (value ?? []) as unknown[]) values.push(item);
    }
    return values;
  };
}

/** Compiles the object that a function is read from, which is the `this` of a call to it. */
export function compileOwner(node: Node): Evaluate {
  const lookup = asLookup(node);
  if (lookup) return (environment) => lookup.level(environment)?.item;
  return node.type === 'member' ? compile(node.object) : () => undefined;
}

/** Compiles a name or a member as something to assign to. Undefined for any other expression. */
export function compilePlace(node: Node): Locate | undefined {
  const lookup = asLookup(node);
  if (lookup) return compileNamePlace(lookup);
  if (node.type !== 'member') return;
  const owner = compile(node.object);
  const key = compileKey(node.key);
  return (environment) => propertyPlace(owner(environment), key(environment), environment);
}

function compileCall({ callee, args, optional, start }: NodeOf<'call'>): Evaluate {
  const readOwner = compileOwner(callee);
  // A method is read from the owner that is at hand, so that `a().b()` calls `a` once.
  const readKey = callee.type === 'member' && !asLookup(callee) ? compileKey(callee.key) : undefined;
  const readCallee = readKey ? undefined : compile(callee);
  const readArguments = compileList(args);
  return (environment) => {
    const self = readOwner(environment) as Fields;
    const key = readKey?.(environment);
    const method = readCallee ? readCallee(environment) : self?.[key!];
    if (typeof method === 'function') return checkValue(method.apply(self, readArguments(environment)), environment);
    // A missing name has had its own report, and a null along the path is no fault.
    const isMissingMethod = readKey && self != null && !optional && method === undefined;
    if (method != null || isMissingMethod) {
      fail('not-a-function', `${readKey ? `"${String(key)}"` : 'What is called'} is not a function.`, start);
    }
  };
}

function compileAssignment({ operator, target, value, postfix, start }: NodeOf<'assign'>): Evaluate {
  const refuse = (): never => fail('not-assignable', 'This cannot be assigned.', start);
  const locate = compilePlace(target) ?? refuse();
  // `++` and `--` have no value, and count as `+= 1` and `-= 1` on a number.
  const read = (value ? compile(value) : () => 1) as Evaluate<number>;
  // The `+` of `+=` and `++`, and empty for a plain `=`.
  const operation = operator.slice(0, -1);
  return (environment) => {
    const reference = locate(environment);
    if (!reference) return;
    let before = (operation ? reference.get() : undefined) as number;
    if (SETTLES[operation]?.(before)) return before;
    if (!value) before = UNARY['+'](before) as number;
    const after = BINARY[operation] ? BINARY[operation](before, read(environment)) : read(environment);
    if (!reference.set(after)) refuse();
    return postfix ? before : after;
  };
}

/** A run such as `a + b + c` is a loop, so that its length costs no stack. */
function compileOperators(node: Node): Evaluate {
  const steps: ((left: number, environment: Environment) => unknown)[] = [];
  for (; node.type === 'binary'; node = node.left) {
    const right = compile(node.right) as Evaluate<number>;
    const settles = SETTLES[node.operator];
    const apply = BINARY[node.operator];
    if (settles) steps.push((left, environment) => (settles(left) ? left : right(environment)));
    else steps.push((left, environment) => apply(left, right(environment)));
  }
  const first = compile(node);
  return (environment) => {
    let value = first(environment);
    for (let index = steps.length - 1; index >= 0; index--) value = steps[index](value as number, environment);
    return value;
  };
}

/** Turns a syntax tree into closures, once. Running them involves no parsing and no dispatch on node types. */
export function compile(node: Node): Evaluate {
  const lookup = asLookup(node);
  if (lookup) return compileLookup(lookup);
  switch (node.type) {
    case 'member': {
      const object = compile(node.object) as Evaluate<Fields>;
      const key = compileKey(node.key);
      return (environment) => checkValue(object(environment)?.[key(environment)], environment);
    }
    case 'call':
      return compileCall(node);
    case 'assign':
      return compileAssignment(node);
    case 'array':
      return compileList(node.items);
    case 'spread':
      return compile(node.operand);
    case 'object': {
      const entries = node.entries.map(([key, value]) => [key && compileKey(key), compile(value)] as const);
      return (environment) => {
        let result: Fields = {};
        for (const [key, value] of entries) {
          if (key) result[key(environment)] = value(environment);
          else result = { ...result, ...(value(environment) as Fields) };
        }
        return result;
      };
    }
    case 'template': {
      const parts = node.parts.map(compile);
      return (environment) => parts.map((part) => `${part(environment)}`).join('');
    }
    case 'unary': {
      const operand = compile(node.operand) as Evaluate<number>;
      const apply = UNARY[node.operator];
      return (environment) => apply(operand(environment));
    }
    case 'binary':
      return compileOperators(node);
    case 'conditional': {
      const [test, then, otherwise] = [node.test, node.then, node.otherwise].map(compile);
      return (environment) => (test(environment) ? then : otherwise)(environment);
    }
    case 'pipe': {
      prefetchConverter(node.name);
      const input = compile(node.input);
      const args = compileList(node.args);
      return (environment) => converterNamed(node).to.call(environment, input(environment), ...args(environment));
    }
    default: {
      const { value } = node as NodeOf<'literal'>;
      return () => value;
    }
  }
}
