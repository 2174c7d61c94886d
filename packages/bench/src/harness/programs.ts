import { spawnSync } from 'node:child_process';

/** Ends a group that cannot run on this machine. The message says why. */
export class Skipped extends Error {}

export const isInstalled = (program: string): boolean => !spawnSync(program, ['--version']).error;

export function requirePrograms(...programs: string[]): void {
  const missing = programs.filter((program) => !isInstalled(program));
  if (missing.length > 0) throw new Skipped(`not installed: ${missing.join(', ')}`);
}

export interface Outcome {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export function attempt(command: readonly string[], cwd?: string): Outcome {
  const [program = '', ...args] = command;
  const outcome = spawnSync(program, args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (outcome.error) throw outcome.error;
  return outcome;
}

/** Runs a command that must succeed, and returns its output. */
export function run(command: readonly string[], cwd?: string): string {
  const { status, stdout, stderr } = attempt(command, cwd);
  if (status !== 0) throw new Error(`${command.join(' ')} failed\n${stderr.slice(0, 2000)}`);
  return stdout;
}
