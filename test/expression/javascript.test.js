import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { snapshot } from 'bindwell';
import { codesOf, expectDiagnostics } from '../binding/support.js';
import { evaluate, handle } from './support.js';

const createContext = () => ({ n: 7, zero: 0, s: 'ab', none: null, yes: true, list: [1, 2, 3], größe: { x: 2.5 } });

/** Runs code as the browser's own engine does, with the context's properties as variables. */
function runNatively(code, context) {
  return new Function('context', `with (context) { ${code} }`)(context);
}

function isLegal(source) {
  try {
    runNatively(`return () => (${source})`, {});
    return true;
  } catch {
    return false;
  }
}

const leaf = fc.oneof(
  fc.constantFrom('n', 'zero', 's', 'none', 'yes', 'list', 'größe.x', 'list[1]', 'list.length', 'none?.x', 's[0]'),
  fc.constantFrom('true', 'false', 'null', 'undefined', 'NaN', '1.5', '.5', '2.', '1e3', '1E-2', "''", "'3'"),
  fc.constantFrom(String.raw`'\u00e9\x41\u{1F600}\n\'\\'`, 's.toUpperCase()', "list.join('-')"),
  fc.nat(9).map(String),
  fc.string({ unit: 'grapheme', maxLength: 3 }).map((text) => JSON.stringify(text)),
);
const operator = fc.constantFrom(...'+ - * / % ** < > <= >= == != === !== && || ??'.split(' '));

// Mostly without parentheses, so that precedence and associativity decide.
const { expression } = fc.letrec((tie) => {
  const part = tie('expression');
  const binary = fc.tuple(part, operator, part).map((pieces) => pieces.join(' '));
  return {
    expression: fc.oneof(
      { maxDepth: 4, depthSize: 'medium' },
      leaf,
      { arbitrary: binary, weight: 6 },
      fc.tuple(fc.constantFrom('!', '-', '+', 'typeof'), part).map((pieces) => pieces.join(' ')),
      fc.tuple(part, part, part).map(([a, b, c]) => `${a} ? ${b} : ${c}`),
      part.map((a) => `(${a})`),
      fc.tuple(part, part).map(([a, b]) => `[${a}, ...list, ${b}]`),
      fc.tuple(part, part).map(([a, b]) => `({ a: ${a}, ...größe, n, [s]: ${b} }).ab`),
      fc.tuple(part, part).map(([a, b]) => `\`<\${${a}}|\${${b}}>\``),
      part.map((a) => `list.includes(${a})`),
    ),
  };
});

describe('expressions beside JavaScript', () => {
  it('give the same results', async () => {
    const agree = fc.asyncProperty(expression.filter(isLegal), async (source) => {
      const [result] = await evaluate(`[${source}]`, createContext());
      expect(snapshot(result)).to.eql(runNatively(`return (${source})`, createContext()));
    });
    await fc.assert(agree, { seed: 1, numRuns: 1000 });
  });

  it('assign the same values', async () => {
    const target = fc.constantFrom('n', 'zero', 'none', 'größe.x', 'list[1]');
    const assignment = fc.constantFrom(...'= += -= *= /= %= **= &&= ||= ??='.split(' '));
    const value = fc.constantFrom('2', "'x'", 'n++', '--zero', 's++', 'yes = 3', 'n + 1');
    const statement = fc.tuple(target, assignment, value).map((pieces) => pieces.join(' '));
    const agree = fc.asyncProperty(fc.array(statement, { minLength: 1, maxLength: 3 }), async (statements) => {
      const expected = createContext();
      runNatively(statements.join('; '), expected);
      expect(snapshot(await handle(statements.join('; '), createContext()))).to.eql(expected);
    });
    await fc.assert(agree, { seed: 2, numRuns: 200 });
  });

  it('meet any jumble of tokens with a value or a diagnostic of their own', async () => {
    const diagnostics = expectDiagnostics();
    const token = fc.constantFrom(..."n s . ?. ( ) [ ] { } , : ? | & ' ` ${ \\ \\u = ... 1 + not".split(' '));
    const survives = fc.asyncProperty(fc.array(token, { maxLength: 8 }), async (tokens) => {
      await evaluate(tokens.join(''), createContext());
      expect(codesOf(diagnostics.splice(0))).not.to.include('exception');
    });
    await fc.assert(survives, { seed: 3, numRuns: 500 });
  });
});
