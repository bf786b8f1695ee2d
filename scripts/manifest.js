// Writes custom-elements.json from the elements' source and JSDoc. With --check, only says whether it is current.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { findFiles, root } from './lib/project.js';

const read = (file) => readFileSync(join(root, file), 'utf8');

/** The analyzer takes whatever a constructor assigns, or Lit's `properties` lists, for a public field. */
const declaredMembersOnly = {
  name: 'declared-members-only',
  analyzePhase({ node, moduleDoc }) {
    const found = ts.isClassDeclaration(node) && moduleDoc.declarations.find(({ name }) => name === node.name?.text);
    if (!found?.members) return;
    const isInternal = (member) => ts.getJSDocTags(member).some(({ tagName }) => tagName.text === 'internal');
    const namesOf = (members) => members.map((member) => member.name?.getText());
    const declared = namesOf(node.members);
    const internal = namesOf(node.members.filter(isInternal));
    found.members = found.members.filter(
      ({ name, description, attribute }) =>
        name && !internal.includes(name) && (declared.includes(name) || description || attribute),
    );
    found.attributes &&= found.attributes.filter(({ fieldName }) => !fieldName || !internal.includes(fieldName));
  },
};

const entryOf = (object, name) => object.properties?.find((entry) => entry.name?.getText() === name)?.initializer;

/** The events in an entry of `properties` such as `{ twoWay: 'change' }` or `{ twoWay: ['input', 'change'] }`. */
function twoWayEvents(declaration) {
  const value = entryOf(declaration, 'twoWay');
  if (!value) return [];
  const events = ts.isArrayLiteralExpression(value) ? [...value.elements] : [value];
  if (!events.every(ts.isStringLiteral)) throw new Error(`Write out the events in "twoWay: ${value.getText()}".`);
  return events.map(({ text }) => text);
}

/** Gives each two-way property its events as `twoWay`, for tools, and says so in its description, for people. */
const twoWayProperties = {
  name: 'two-way-properties',
  analyzePhase({ node, moduleDoc }) {
    if (!ts.isClassDeclaration(node)) return;
    const found = moduleDoc.declarations.find(({ name }) => name === node.name?.text);
    const properties = node.members.find((member) => member.name?.getText() === 'properties')?.initializer;
    for (const member of found?.members ?? []) {
      const declaration = properties && entryOf(properties, member.name);
      const events = declaration ? twoWayEvents(declaration) : [];
      if (!events.length) continue;
      member.twoWay = events;
      member.description = `${member.description} Two-way.`;
      const attribute = found.attributes?.find(({ fieldName }) => fieldName === member.name);
      if (attribute) attribute.description = member.description;
    }
  },
};

// The folders under src/ hold the base classes, whose members the elements inherit.
const files = ['elements', 'src/base', 'src/items'].flatMap((folder) => findFiles(folder, '.ts'));
const manifest = create({
  modules: files.map((file) => ts.createSourceFile(file, read(file), ts.ScriptTarget.ES2022, true)),
  plugins: [...litPlugin(), declaredMembersOnly, twoWayProperties],
});

const isPublic = ({ name, privacy = 'public', static: isStatic }) =>
  privacy === 'public' && !name.startsWith('#') && !isStatic;

// Keep the elements, the classes that they extend and the modules that define them.
const classes = manifest.modules.flatMap((module) => module.declarations).filter(({ kind }) => kind === 'class');
const kept = new Set(classes.filter(({ tagName }) => tagName));
for (const declaration of kept) {
  declaration.members &&= declaration.members.filter(isPublic);
  const base = classes.find(({ name }) => name === declaration.superclass?.name);
  if (base) kept.add(base);
}
const keptNames = new Set([...kept].map(({ name }) => name));
for (const module of manifest.modules) {
  module.declarations = module.declarations.filter((declaration) => kept.has(declaration));
  module.exports = module.exports.filter(({ declaration }) => keptNames.has(declaration.name));
}
manifest.modules = manifest.modules.filter(({ declarations, exports }) => declarations.length || exports.length);

const undocumented = findFiles('elements', 'index.ts')
  .map((file) => /^elements\/[^/]+\/(?=index\.ts)/.exec(file)?.[0])
  .filter(
    (folder) =>
      folder &&
      !manifest.modules.some(
        ({ path, declarations }) => path.startsWith(folder) && declarations.some(({ tagName }) => tagName),
      ),
  );
if (undocumented.length) {
  console.error(`No class in ${undocumented.join(', ')} names its tag. Add "@tag bw-..." to the class's JSDoc.`);
  process.exitCode = 1;
}

// Users have the built modules, not the source.
const builtPath = (key, value) =>
  key === 'path' || key === 'module' ? value.replace(/^\/?((?:elements|src)\/.*)\.[jt]s$/, 'dist/$1.js') : value;
const text = `${JSON.stringify(manifest, builtPath, 2)}\n`;

const output = 'custom-elements.json';
if (!process.argv.includes('--check')) {
  writeFileSync(join(root, output), text);
} else if (!existsSync(join(root, output)) || read(output) !== text) {
  console.error(`${output} is out of date. Run "npm run manifest".`);
  process.exitCode = 1;
}
