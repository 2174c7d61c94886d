import { Command, CommanderError, InvalidArgumentError } from 'commander';
import { CommandFailure } from './failure.js';
import { terminalPaint, type ExitStatus } from './report.js';
import { ClosedPipe, print, printError } from './streams.js';
import { handOverOptions, refuseMisspeltCommand } from './subcommands.js';

export interface CommandDefinition {
  readonly name: string;
  readonly version: string;
  readonly description: string;
  /** Command lines for the help, each with what it does. */
  readonly examples: readonly (readonly [commandLine: string, purpose: string])[];
  /** Adds the options, subcommands and actions. An action hands its outcome to `finish`. */
  define(program: Command, finish: (status: ExitStatus) => void): void;
}

/** Runs a command with the help, messages and exit statuses that all Ellkit commands share. */
export async function runCommand(
  definition: CommandDefinition,
  args: readonly string[] = process.argv.slice(2),
): Promise<void> {
  const { name, version, description, examples } = definition;
  const width = Math.max(...examples.map(([commandLine]) => commandLine.length));
  const exampleLines = examples.map(([line, purpose]) => `  ${line.padEnd(width)}  ${purpose}`);
  const program = new Command(name)
    .description(description)
    .version(version, '--version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .helpCommand(false)
    .enablePositionalOptions()
    .hook('preSubcommand', handOverOptions)
    .exitOverride()
    .showHelpAfterError(`Run ${name} --help for the options.`)
    .configureOutput({
      writeOut: print,
      writeErr: printError,
      outputError: (text) => reportFailure(name, text.replace(/^error: /, '').trimEnd()),
    })
    .addHelpText('after', `\nExamples:\n${exampleLines.join('\n')}`);
  try {
    definition.define(program, (status) => (process.exitCode = status));
    refuseMisspeltCommand(program, args[0]);
    await program.parseAsync(args, { from: 'user' });
  } catch (failure) {
    if (failure instanceof ClosedPipe) return;
    if (failure instanceof CommanderError) process.exitCode = failure.exitCode === 0 ? 0 : 2;
    else {
      const prefix = failure instanceof CommandFailure ? '' : 'internal fault: ';
      reportFailure(name, prefix + (failure as Error).message);
      process.exitCode = 2;
    }
  }
}

/** Prints a message that has no place in a file. */
export function reportFailure(command: string, message: string): void {
  printError(`${command}: ${terminalPaint()('error', 'error:')} ${message}\n`);
}

/** A parser for an option whose value is a whole number. */
export function wholeNumber(
  least: number,
  most = Number.MAX_SAFE_INTEGER,
): (text: string) => number {
  return (text) => {
    const value = /^\d+$/.test(text) ? Number(text) : NaN;
    if (value >= least && value <= most) return value;
    const range =
      most === Number.MAX_SAFE_INTEGER ? `${least} or more` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`It must be a whole number, ${range}.`);
  };
}
