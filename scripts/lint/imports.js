// Reads what source files import. Paths are relative to the root, with forward slashes.
import { readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';
import { root } from '../lib/project.js';

/**
 * The module that a node imports, and when: `static` as the file loads, `dynamic` later, or `type` never.
 * Only `import type` and `export type` are dropped by the compiler. `import { type A }` still loads the module.
 */
function importOf(node) {
  if (ts.isImportDeclaration(node)) {
    return { literal: node.moduleSpecifier, kind: node.importClause?.isTypeOnly ? 'type' : 'static' };
  }
  if (ts.isExportDeclaration(node)) return { literal: node.moduleSpecifier, kind: node.isTypeOnly ? 'type' : 'static' };
  if (ts.isImportTypeNode(node)) return { literal: node.argument.literal, kind: 'type' };
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) {
    return { literal: node.arguments[0], kind: 'dynamic' };
  }
  return {};
}

/** The imports in the text of a file. `target` is the imported source file, and undefined for a package. */
export function parseImports(file, text) {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
  const imports = [];
  function visit(node) {
    const { literal, kind } = importOf(node);
    if (literal && ts.isStringLiteralLike(literal)) {
      const specifier = literal.text;
      const isOurs = specifier.startsWith('.');
      const target = isOurs ? posix.join(posix.dirname(file), specifier).replace(/\.js$/, '.ts') : undefined;
      imports.push({ specifier, target, kind, range: [literal.getStart(source), literal.end] });
    }
    ts.forEachChild(node, visit);
  }
  visit(source);
  return imports;
}

// An editor keeps the linter running, so an entry counts only while its file is unchanged.
const parsed = new Map();

/** The source files that load when a file on disk loads. */
export function staticImportsOf(file) {
  const path = join(root, file);
  const changed = statSync(path, { throwIfNoEntry: false })?.mtimeMs;
  if (changed === undefined) return [];
  if (parsed.get(file)?.changed !== changed) {
    const imports = parseImports(file, readFileSync(path, 'utf8'));
    const targets = imports.filter(({ kind, target }) => kind === 'static' && target).map(({ target }) => target);
    parsed.set(file, { changed, targets });
  }
  return parsed.get(file).targets;
}
