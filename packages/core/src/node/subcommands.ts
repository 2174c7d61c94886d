import fs from 'node:fs';
import type { Command } from 'commander';
import { nearestName } from '../diagnostics/wording.js';
import { CommandFailure } from './failure.js';

/** Options before a subcommand go to the program, which would drop them without a word. */
export function handOverOptions(program: Command, subcommand: Command): void {
  for (const option of program.options) {
    const name = option.attributeName();
    if (program.getOptionValueSource(name) !== 'cli') continue;
    if (!subcommand.options.some((own) => own.attributeName() === name)) {
      const flag = option.long ?? option.short;
      throw new CommandFailure(`${program.name()} ${subcommand.name()} has no option ${flag}`);
    }
    subcommand.setOptionValueWithSource(name, program.getOptionValue(name), 'cli');
  }
}

/** A misspelt subcommand would pass for the name of a file. */
export function refuseMisspeltCommand(program: Command, first: string | undefined): void {
  const names = program.commands.map((command) => command.name());
  if (!first || !/^[a-z]+$/i.test(first) || names.includes(first) || fs.existsSync(first)) return;
  const meant = nearestName(first, names);
  if (meant) throw new CommandFailure(`${first} is no command or file; did you mean ${meant}?`);
}
