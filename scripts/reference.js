// Fills each `<!-- reference: bw-name -->` ... `<!-- /reference -->` in docs/ with tables from custom-elements.json.
// Usage: node scripts/reference.js [pages] [--manifest file] [--check]. --check writes nothing.
import { readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { findFiles, root } from './lib/project.js';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { check: { type: 'boolean' }, manifest: { type: 'string', default: join(root, 'custom-elements.json') } },
});
const declarations = JSON.parse(readFileSync(options.manifest, 'utf8')).modules.flatMap(
  (module) => module.declarations,
);

/** A class's entries of one kind, then those of its ancestors. What an override leaves unsaid, it inherits. */
function entriesOf(declaration, kind) {
  if (!declaration) return [];
  const parent = declarations.find(({ name }) => name === declaration.superclass?.name);
  const entries = new Map();
  for (const entry of [...(declaration[kind] ?? []), ...entriesOf(parent, kind)]) {
    // An event without a name is the analyzer's guess at a call of dispatchEvent.
    if (entry.name !== undefined) entries.set(entry.name, { ...entry, ...entries.get(entry.name) });
  }
  return [...entries.values()];
}

const code = (text) => (text ? `\`${text}\`` : '');
/** Outside backticks, a tag's name would be read as HTML. */
const prose = (text = '') => text.replace(/(`[^`]*`)|</g, (_, quoted) => quoted ?? '&lt;');
const row = (cells) => `| ${cells.map((cell) => cell.replace(/\s+/g, ' ').replaceAll('|', '\\|')).join(' | ')} |`;

/** A table with a column for each heading, apart from those that would be empty. */
function table(title, entries, columns) {
  if (!entries.length) return [];
  const filled = Object.entries({ ...columns, Description: ({ description }) => prose(description) }).filter(
    ([, cell]) => entries.some(cell),
  );
  const rows = entries.map((entry) => filled.map(([, cell]) => cell(entry)));
  return [`### ${title}`, [filled.map(([heading]) => heading), filled.map(() => '---'), ...rows].map(row).join('\n')];
}

function referenceOf(element) {
  const members = entriesOf(element, 'members');
  const attributes = entriesOf(element, 'attributes');
  const fields = members.filter(({ kind }) => kind === 'field');
  const methods = members.filter(({ kind }) => kind === 'method');
  const fieldOf = (attribute) => attribute.fieldName ?? attribute.name;
  const attributeOf = (field) => attributes.find((attribute) => fieldOf(attribute) === field.name);
  const name = (entry) => code(entry.name);
  const type = (entry) => code(entry.type?.text);
  // The name of a constant in the source tells a reader nothing.
  const initial = (entry) => (/^[A-Z][A-Z_]+$/.test(entry.default) ? '' : code(entry.default));
  const signature = ({ name, parameters = [] }) =>
    code(`${name}(${parameters.map((parameter) => parameter.name + (parameter.optional ? '?' : '')).join(', ')})`);
  // The analyzer lists Lit's private state among the attributes, with a field that the manifest leaves out.
  const bareAttributes = attributes.filter(
    (attribute) => !attribute.fieldName && !fields.some((field) => field.name === attribute.name),
  );
  return [
    table('Properties', fields, {
      Property: (field) => name(field) + (field.readonly ? ' (read-only)' : ''),
      Attribute: (field) => code(attributeOf(field)?.name),
      Type: type,
      Default: initial,
    }),
    table('Attributes', bareAttributes, { Attribute: name, Type: type }),
    table('Methods', methods, { Method: signature }),
    table('Events', entriesOf(element, 'events'), { Event: name, Type: type }),
    table('Slots', entriesOf(element, 'slots'), { Slot: (slot) => name(slot) || '(default)' }),
    table('Parts', entriesOf(element, 'cssParts'), { Part: name }),
    table('CSS properties', entriesOf(element, 'cssProperties'), { Property: name, Default: initial }),
  ].flat();
}

function fill(text) {
  return text.replace(/^<!-- reference: (\S+) -->([^]*?)(<!-- \/reference -->|(?![^]))/gm, (_, tag, inside, end) => {
    if (!end || inside.includes('<!-- reference:')) throw new Error(`The reference of ${tag} has no end marker.`);
    const element = declarations.find(({ tagName }) => tagName === tag);
    if (!element) throw new Error(`The manifest has no ${tag}. Run "npm run manifest", or correct the name.`);
    return [`<!-- reference: ${tag} -->`, ...referenceOf(element), end].join('\n\n');
  });
}

for (const page of positionals.length ? positionals : findFiles('docs', '.md').map((file) => join(root, file))) {
  try {
    const before = readFileSync(page, 'utf8');
    const after = fill(before);
    if (after === before) continue;
    if (options.check) throw new Error('The reference is out of date. Run "node scripts/reference.js".');
    writeFileSync(page, after);
  } catch (error) {
    console.error(`${relative('.', page)}: ${error.message}`);
    process.exitCode = 1;
  }
}
