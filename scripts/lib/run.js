// Uses only Node itself, so that it works before `npm ci`.
import { spawnSync } from 'node:child_process';

const minutes = 15;

/** Runs a program with its output on show, and tells whether it succeeded. It throws if the program does not end. */
export function runInView(program, args, options) {
  const { status, error } = spawnSync(program, args, {
    stdio: 'inherit',
    timeout: minutes * 60_000,
    killSignal: 'SIGKILL',
    ...options,
  });
  if (error?.code === 'ETIMEDOUT')
    throw new Error(`"${program} ${args.join(' ')}" did not end within ${minutes} minutes.`);
  return status === 0;
}
