#!/usr/bin/env node
import { relative } from 'node:path';
import { parseArgs } from 'node:util';
import { didYouMean } from '../expression/suggest.js';
import { check, type Report } from './check.js';
import { CannotRun } from './fault.js';

const USAGE = `Usage: bindwell check [options] <files or folders>

Checks the bindings in HTML files before the page runs. Give an element
bw-context-type="./shop.ts#Shop" to have the names under it checked too.

Options:
  --format <text|json>   How to print the faults. Default: text.
  -p, --project <path>   The tsconfig.json to use. Default: the one nearest to the first page.
  --typescript <folder>  The TypeScript package to use. Default: the one installed in the project.
  --no-types             Check only what needs no TypeScript.
  -h, --help             Show this text.

Exit codes: 0 no faults, 1 faults, 2 could not run.`;

const counted = (count: number, noun: string): string => `${count || 'No'} ${noun}${count === 1 ? '' : 's'}`;

function describeReport({ pages, typescript, faults }: Report): string {
  const lines = faults.map(({ file, line, column, code, message, suggestion }) => {
    return `${file}:${line}:${column}: ${message}${didYouMean(suggestion)} [${code}]`;
  });
  const limit = typescript ? '' : ' Names and types were not checked, which takes TypeScript.';
  return [...lines, `${counted(faults.length, 'fault')} in ${counted(pages, 'page')}.${limit}`].join('\n');
}

/** Gives the exit code. */
function main(): number {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      format: { type: 'string', default: 'text' },
      project: { type: 'string', short: 'p' },
      typescript: { type: 'string' },
      'no-types': { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  const [command, ...paths] = positionals;
  if (values.help) {
    console.log(USAGE);
    return 0;
  }
  if (command && command !== 'check') throw new CannotRun(`There is no command "${command}".\n\n${USAGE}`);
  if (!paths.length) throw new CannotRun(`Name the files or folders to check.\n\n${USAGE}`);
  if (!/^(text|json)$/.test(values.format)) throw new CannotRun(`--format takes text or json, not "${values.format}".`);

  const report = check(paths, { ...values, noTypes: values['no-types'] });
  for (const fault of report.faults) fault.file = relative('', fault.file);
  console.log(values.format === 'json' ? JSON.stringify(report, null, 2) : describeReport(report));
  return report.faults.length ? 1 : 0;
}

try {
  process.exitCode = main();
} catch (error) {
  // Node's own errors, such as an unknown option or a file that cannot be read, have a code and a clear message.
  const { message, stack, code } = error as NodeJS.ErrnoException;
  console.error(`bindwell: ${error instanceof CannotRun || code ? message : stack}`);
  process.exitCode = 2;
}
