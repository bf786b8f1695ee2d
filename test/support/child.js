// Runs programs for *.node.js tests, as a user's shell would, and never for ever.
import { execFile } from 'node:child_process';

// `npm test` passes its own settings down, and a user's shell has none of them.
const isOurs = (name) => /^(npm_(package|lifecycle|config_local_prefix)|NODE_TEST|GIT_)/.test(name);

const failure = (command, cwd, what, { stdout, stderr }) =>
  new Error([`"${command.join(' ')}" ${what}, in ${cwd}`, stdout, stderr].filter(Boolean).join('\n'));

/**
 * Gives the `status`, `stdout` and `stderr` of `[program, ...args]`. If the program does not start, is killed or takes
 * more than `seconds`, it rejects with the command and its output so far.
 */
export function execute(cwd, command, { seconds = 240 } = {}) {
  const [program, ...args] = command;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isOurs(name)));
  const options = { cwd, env, maxBuffer: Infinity, timeout: seconds * 1000, killSignal: 'SIGKILL' };
  return new Promise((resolve, reject) => {
    const child = execFile(program, args, options, (error, stdout, stderr) => {
      const result = { status: error ? error.code : 0, stdout, stderr };
      if (error?.killed) reject(failure(command, cwd, `did not end within ${seconds} s`, result));
      else if (typeof result.status === 'number') resolve(result);
      else reject(failure(command, cwd, `failed with ${error.signal ?? error.code}`, result));
    });
    // A program that asks a question gets the end of its input, and does not wait.
    child.stdin.end();
  });
}

/** Gives what a command prints. It rejects as `execute` does, and for any status but 0. */
export async function outputOf(cwd, command, options) {
  const result = await execute(cwd, command, options);
  if (result.status !== 0) throw failure(command, cwd, `ended with status ${result.status}`, result);
  return result.stdout;
}

export const run = (cwd, ...command) => outputOf(cwd, command);
