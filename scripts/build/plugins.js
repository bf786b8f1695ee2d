// Rollup plugins.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { transform } from 'esbuild';
import MagicString from 'magic-string';
import { minify } from 'terser';
import { stripTypes, target } from '../lib/source.js';
import { edited, nodesOfType } from './syntax.js';

/** Resolves our own imports too, so that `sideEffects`, which describes dist/, is never applied to the source. */
export const typescript = () => ({
  name: 'typescript',
  resolveId(source, importer) {
    if (!source.startsWith('.') || !importer?.endsWith('.ts')) return null;
    const file = join(dirname(importer), source.replace(/\.js$/, '.ts'));
    return existsSync(file) ? file : null;
  },
  transform: (code, id) => (id.endsWith('.ts') ? stripTypes(code, id, true) : null),
});

/** Makes `code` available as the module `id`. */
export const virtualModule = (id, code) => ({
  name: 'virtual-module',
  resolveId: (source) => (source === id ? id : null),
  load: (source) => (source === id ? code : null),
});

// What Lit's browser build touches as it loads. Its Node build would add kilobytes of DOM shim to every page.
const litStandIns = {
  '/@lit/reactive-element/reactive-element.js': 'HTMLElement = class {}',
  '/lit-html/lit-html.js': 'document = { createTreeWalker() {} }',
};

/** Lets the full script load where there is no DOM: in Node and in workers. */
export const litWithoutDom = () => ({
  name: 'lit-without-dom',
  transform(code, id) {
    const standIn = Object.entries(litStandIns).find(([file]) => id.replaceAll('\\', '/').endsWith(file))?.[1];
    return standIn ? edited(new MagicString(code).prepend(`const { ${standIn} } = globalThis;`)) : null;
  },
});

const papaFile = createRequire(import.meta.url).resolve('papaparse/papaparse.min.js');

/** Papa Parse has no ES module. It is given a `module` to fill, and is kept from seeing a page's AMD loader. */
export const papaParse = () => ({
  name: 'papa-parse',
  resolveId: (source) => (source === 'papaparse' ? papaFile : null),
  transform(code, id) {
    if (id !== papaFile) return null;
    const before = 'export default /* @__PURE__ */ (function (module, exports, define) {\n';
    return edited(new MagicString(code).prepend(before).append('\nreturn module.exports;\n})({}, {});\n'));
  },
});

/**
 * Drops `const`, which the compiler has already checked, since one keyword compresses better than two. In a classic
 * script the outermost names become `var`: each use of a `let` from a function is compiled with a check that it is set.
 */
export const plainDeclarations = () => ({
  name: 'plain-declarations',
  renderChunk(code, _chunk, { format }) {
    const text = new MagicString(code);
    const program = this.parse(code);
    const outermost = format === 'iife' ? nodesOfType('BlockStatement', program)[0].body : [];
    for (const node of nodesOfType('VariableDeclaration', program)) {
      const { kind, start } = node;
      if (kind !== 'var') text.update(start, start + kind.length, outermost.includes(node) ? 'var' : 'let');
    }
    return edited(text);
  },
});

/** Terser gives each private name its own short one. esbuild starts again in each class, which compresses better. */
export const reusePrivateNames = () => ({
  name: 'reuse-private-names',
  renderChunk: (code) => transform(code, { minifyIdentifiers: true, target, sourcemap: true }),
});

// A line break becomes a space, never nothing, because white space between inline elements shows.
const joinLines = (text) => text.replace(/\s*\n\s*/g, ' ');

async function minifyStyles(parts) {
  // Only a whole stylesheet can be parsed. A fragment, or one with holes, just loses its comments and indentation.
  if (parts.length === 1 && parts[0].includes('{')) {
    const { code, warnings } = await transform(parts[0], { loader: 'css', minify: true });
    if (!warnings.length) return [code.trim()];
  }
  const stringOrComment = /("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')|\/\*[^]*?\*\//g;
  return parts.map((part) => joinLines(part.replace(stringOrComment, '$1').replace(/([{};])\s*\n\s*/g, '$1')));
}

const minifyMarkup = (parts) => (/<(pre|textarea)\b/i.test(parts.join()) ? parts : parts.map(joinLines));
const minifiers = new Map([
  ['css', minifyStyles],
  ['html', minifyMarkup],
  ['svg', minifyMarkup],
]);

/** Terser leaves a tagged template as it is, so what is beyond ASCII is escaped here. */
const toTemplateText = (text) =>
  text
    .replace(/\\|`|\$\{/g, '\\$&')
    .replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** Minifies the text of css``, html`` and svg`` literals in our source. */
export const minifyLiterals = () => ({
  name: 'minify-literals',
  async transform(code, id) {
    if (!id.endsWith('.ts') || !/\b(css|html|svg)`/.test(code)) return null;
    const text = new MagicString(code);
    for (const { tag, quasi } of nodesOfType('TaggedTemplateExpression', this.parse(code))) {
      const { quasis } = quasi;
      const parts = await minifiers.get(tag.name)?.(quasis.map(({ value }) => value.cooked));
      parts?.forEach((part, index) => {
        const { start, end } = quasis[index];
        if (start < end) text.update(start, end, toTemplateText(part));
      });
    }
    return edited(text);
  },
});

/** Names of few different letters compress better than the shortest ones. The commonest letters come first. */
const LETTERS = 'etnrisoaclufhdpmgvbywxkjqz';
const lowerCaseNames = {
  get(number) {
    const rest = Math.floor(number / LETTERS.length);
    return LETTERS[number % LETTERS.length] + (rest ? this.get(rest - 1) : '');
  },
};

/** Property names stay as they are, because two copies of the kit on a page share objects. */
export const terser = ({ preamble, isModule = false }) => ({
  name: 'terser',
  renderChunk: (code, { isEntry }) =>
    minify(code, {
      ecma: 2022,
      module: isModule,
      mangle: { nth_identifier: lowerCaseNames },
      sourceMap: true,
      // Reading a property subscribes to it, so a read whose value is unused must stay.
      compress: { passes: 3, pure_getters: false, keep_fargs: false },
      // A classic script is read in its page's encoding, whichever that is.
      format: { comments: false, preamble: isEntry ? preamble : '', wrap_func_args: false, ascii_only: !isModule },
    }),
});
