import fs from 'node:fs';
import path from 'node:path';
import { formatDiagnostic } from '@ellkit/core/internal';
import {
  addScriptFlags,
  checkOutputFolder,
  CommandFailure,
  noteCommonJsPackage,
  Option,
  pathFrom,
  print,
  readSource,
  report,
  runCommand,
  scriptExtension,
  writeFiles,
  type ExitStatus,
  type ScriptFlags,
} from '@ellkit/core/node';
import { generate, stemOf } from './generate.js';
import { toEll } from './to-ell.js';

interface Flags extends ScriptFlags {
  readonly n?: boolean;
  readonly u?: boolean;
  readonly i?: boolean;
  readonly g?: boolean;
  readonly o?: string;
  readonly ell?: boolean;
}

function printAsEll(file: string): ExitStatus {
  const { text, diagnostics } = toEll(readSource(file));
  const status = report(diagnostics);
  if (text !== undefined) print(text);
  return status;
}

function writeParser(file: string, flags: Flags): ExitStatus {
  if (file === '-') throw new CommandFailure('name a file: the parser is named after its grammar');
  checkOutputFolder(flags.o);
  const extension = scriptExtension(flags);
  const stem = stemOf(file);
  const folder = flags.o ?? path.dirname(file);
  const source = readSource(file);
  const scanner = flags.n ? readSource(`${stem}.ns`) : undefined;
  const declarations = flags.u ? readSource(`${stem}.ud`) : undefined;
  const { files, diagnostics } = generate(source, {
    scanner,
    declarations,
    javascript: extension !== undefined,
    extension,
    intermediate: flags.i,
    sourceMap: flags.g,
    sourcePath: (name) => pathFrom(folder, name),
  });
  const status = report(diagnostics);
  const name = `${path.basename(stem)}.syn.er`;
  const text = diagnostics.map((diagnostic) => formatDiagnostic(diagnostic)).join('');
  const messages = text ? [{ name, text, replace: 'always' as const }] : [];
  writeFiles([...files, ...messages], folder, [file, `${stem}.ns`, `${stem}.ud`]);
  if (!text) removeOldMessages(path.join(folder, name));
  if (status === 0) noteCommonJsPackage('pgen', flags, folder);
  return status;
}

/** The messages of an earlier run would mislead. */
function removeOldMessages(file: string): void {
  if (fs.statSync(file, { throwIfNoEntry: false })?.isFile()) fs.rmSync(file);
}

await runCommand({
  name: 'pgen',
  version: PACKAGE_VERSION,
  description:
    'Generates a TypeScript parser with error recovery from a grammar with labelled actions.',
  examples: [
    ['pgen calc.syn', 'write calc.ts'],
    ['pgen --mjs calc.syn && node calc.mjs < input', 'generate a parser and run it'],
    ['pgen -n -u -o build sl.syn', 'with the scanner in sl.ns and the declarations in sl.ud'],
    ['pgen --ell calc.syn | ell diagram - > calc.html', 'draw syntax diagrams'],
  ],
  define(program, finish) {
    const ell = new Option('--ell', "print the grammar in ell's notation, and generate nothing");
    addScriptFlags(program, ['ell'])
      .argument('<file.syn>', 'the grammar')
      .option('-n', 'take function nextsym() from file.ns')
      .option('-u', 'take declarations from file.ud')
      .option('-i', 'also write file.syn.tb, .fs, .rs and .co')
      .option('-g', 'add a source map')
      .option('-o <dir>', 'the output folder (default: that of the grammar)')
      .addOption(ell.conflicts(['i', 'g', 'o']))
      .action((file: string, flags: Flags) =>
        finish(flags.ell ? printAsEll(file) : writeParser(file, flags)),
      );
  },
});
