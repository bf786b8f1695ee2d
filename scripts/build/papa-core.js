// Papa Parse is one function that no bundler can take apart. The loader needs only its core parser, and none of the
// streamers, workers and writer around it.
import { createRequire } from 'node:module';
import MagicString from 'magic-string';
import { edited, nodesOfType } from './syntax.js';

const papaFile = createRequire(import.meta.url).resolve('papaparse');

/** The core parser, and all that it refers to. */
const KEPT = [
  'Papa',
  'Papa.BYTE_ORDER_MARK',
  'Papa.BAD_DELIMITERS',
  'Papa.Parser',
  'Parser',
  'escapeRegExp',
  'isFunction',
  'stripBom',
];
/** Options that src/files/csv-rows.ts leaves off. Saying so lets the minifier drop their code. */
const OFF = ['config.header', 'config.fastMode'];

function misfit(reason) {
  throw new Error(`This version of Papa Parse does not fit scripts/build/papa-core.js: ${reason}.`);
}

const nameOf = (node) => (node.type === 'MemberExpression' ? `${node.object.name}.${node.property.name}` : node.name);

/** The function, variables or property that a statement defines. */
function definedBy({ id, declarations = [], expression }) {
  return [id, expression?.left, ...declarations.map((declaration) => declaration.id)].filter(Boolean).map(nameOf);
}

/** Rewrites Papa Parse as an ES module whose default export has only `Parser`. */
function extractCore(code, program) {
  const [factory] = nodesOfType('FunctionExpression', program).filter(({ id }) => id?.name === 'moduleFactory');
  const statements = factory?.body.body ?? misfit('it has no moduleFactory');
  const defined = statements.flatMap(definedBy);
  for (const name of KEPT) if (!defined.includes(name)) misfit(`it does not define ${name}`);

  const kept = statements.filter((statement) => definedBy(statement).some((name) => KEPT.includes(name)));
  const references = ['Identifier', 'MemberExpression'].flatMap((type) => nodesOfType(type, kept));
  const text = new MagicString(code);
  for (const reference of references) {
    const name = nameOf(reference);
    const isLeftOut = (defined.includes(name) || name.startsWith('Papa.')) && !KEPT.includes(name);
    if (isLeftOut) misfit(`its parser uses ${name}, which is left out`);
    if (OFF.includes(name)) text.update(reference.start, reference.end, 'false');
  }

  // The licence notice stands before the first statement.
  let from = program.body[0].start;
  for (const { start, end } of kept) {
    text.update(from, start, '\n');
    from = end;
  }
  return edited(text.update(from, code.length, '\nexport default Papa;\n'));
}

export const papaCore = () => ({
  name: 'papa-core',
  resolveId: (source) => (source === 'papaparse' ? papaFile : null),
  transform(code, id) {
    return id === papaFile ? extractCore(code, this.parse(code)) : null;
  },
});
