import { dirname, join, relative } from 'node:path';
import { Compiler, type CompilerError } from './compiler.js';
import { ContextTypes } from './context-types.js';
import { explainErrors } from './explain.js';
import { CannotRun, type Fault } from './fault.js';
import { findInputs, isScript, resolveAddress } from './files.js';
import { readKitElements } from './manifest.js';
import { Markup } from './markup.js';
import { Output } from './output.js';
import { Page, valueOf } from './page.js';
import { CANARY_LINE, globalDeclaration, PRELUDE } from './prelude.js';
import { configFor, findConfig, readProject, type Project } from './project.js';
import { Scripts } from './scripts.js';
import { Workspace } from './workspace.js';

export interface CheckOptions {
  project?: string;
  typescript?: string;
  noTypes?: boolean;
}

export interface Report {
  pages: number;
  /** The version that checked the types, or null if none did. */
  typescript: string | null;
  faults: Fault[];
}

const TOO_LARGE = 2563;

const typeReferences = (page: Page): string[] =>
  page.elements.map((element) => valueOf(element, 'bw-context-type')?.trim() ?? 'any').filter((type) => type !== 'any');

function chooseCompiler(pages: Page[], options: CheckOptions): Compiler | undefined {
  if (options.noTypes) return;
  if (options.typescript) return new Compiler(options.typescript);
  const compiler = Compiler.find([dirname(pages[0].file), process.cwd()]);
  if (compiler || !pages.some((page) => typeReferences(page).length)) return compiler;
  throw new CannotRun('bw-context-type needs TypeScript. Run "npm install -D typescript", or pass --no-types.');
}

function cannotCompile(compiler: Compiler, errors: CompilerError[], { origins }: Workspace): CannotRun {
  const lines = errors.slice(0, 10).map(({ file, line, column, message }) => {
    const where = origins.has(file)
      ? `${relative('', origins.get(file)!)}: `
      : `${relative('', file)}:${line}:${column}: `;
    return `\n  ${file ? where : ''}${message}`;
  });
  return new CannotRun(`TypeScript ${compiler.version} could not check the types.${lines.join('')}`);
}

/** Runs the compiler once over all pages. Errors in the user's own code are left to their own build. */
function checkTypes(compiler: Compiler, workspace: Workspace, outputs: Output[], files: string[], project?: Project) {
  const home = project?.config ?? join(dirname(outputs[0].page.file), 'tsconfig.json');
  const [prelude, global, config] = ['.ts', '.d.ts', '.json'].map((extension) => workspace.reserve(home, extension));
  const generated = new Map(outputs.map((output) => [workspace.reserve(output.page.file, '.ts'), output]));
  for (const [file, output] of generated) workspace.write(file, output.text(prelude));
  workspace.write(prelude, PRELUDE);
  workspace.write(global, globalDeclaration());
  workspace.write(config, configFor([prelude, global, ...files, ...generated.keys()], project));

  const errors = compiler.check(config);
  const canary = errors.find(({ file, line }) => file === prelude && line === CANARY_LINE);
  if (!canary) throw cannotCompile(compiler, errors, workspace);
  const fatal = errors.filter((error) => (error.file === prelude ? error !== canary : error.code === TOO_LARGE));
  if (fatal.length) throw cannotCompile(compiler, fatal, workspace);
  for (const [file, output] of generated) {
    explainErrors(
      output,
      errors.filter((error) => error.file === file),
    );
  }
}

/** In the order of the page. A template that is used in several places has each of its faults once. */
function faultsOf({ faults }: Output): Fault[] {
  const byPlace = new Map<string, Fault>();
  for (const fault of faults) {
    const key = `${fault.line}:${fault.column}:${fault.code}`;
    if (!byPlace.has(key)) byPlace.set(key, fault);
  }
  return [...byPlace.values()].sort((a, b) => a.line - b.line || a.column - b.column);
}

/** Checks the bindings in these files and folders. */
export function check(paths: string[], options: CheckOptions): Report {
  const inputs = findInputs(paths);
  const pages = inputs.pages.map((file) => new Page(file));
  const compiler = chooseCompiler(pages, options);
  const config = options.project ?? findConfig(dirname(pages[0].file));
  const project = compiler && config ? readProject(compiler, config) : undefined;

  const scripts = new Scripts();
  const viewModels = pages.flatMap((page) => typeReferences(page).map((type) => resolveAddress(type, page.file) ?? ''));
  const searched = [...inputs.scripts, ...viewModels, ...(project?.files ?? [])].filter(isScript);
  const declarations = scripts.declarations(pages, searched);
  const kit = readKitElements();
  const workspace = new Workspace();
  try {
    const types = new ContextTypes(scripts, workspace);
    const outputs = pages.map((page) => new Output(page));
    for (const output of outputs) new Markup({ output, declarations, types, kit }).check();
    if (compiler) checkTypes(compiler, workspace, outputs, [...declarations.ambient, ...types.writeCopies()], project);
    return { pages: pages.length, typescript: compiler?.version ?? null, faults: outputs.flatMap(faultsOf) };
  } finally {
    workspace.dispose();
  }
}
