import fs from 'node:fs';
import path from 'node:path';
import type { OutputFile } from '@ellkit/core/internal';
import {
  addNotationFlags,
  addScriptFlags,
  checkOutputFolder,
  CommandFailure,
  noteCommonJsPackage,
  GRAMMAR_ARGUMENT,
  Option,
  pathFrom,
  printError,
  report,
  reportFailure,
  scriptExtension,
  withProgress,
  writeFiles,
  type Command,
  type ExitStatus,
  type NotationFlags,
  type ScriptFlags,
} from '@ellkit/core/node';
import { optionConflict } from '../checks/options.js';
import { generateFrom, loadFor } from '../generate.js';
import type { GenerateOptions, Part, RecoveryKind, Target } from '../options.js';
import { noteAst } from './notes.js';
import { ANALYSING, openGrammar } from './reading.js';
import { missingScannerNote, SCANNER_HELP } from './scanner-note.js';
import { checkSharedScanner } from './shared-scanner.js';

interface Flags extends ScriptFlags, NotationFlags {
  readonly language?: Target;
  readonly p?: boolean;
  readonly d?: boolean;
  readonly i?: boolean;
  readonly e?: boolean;
  readonly g?: boolean;
  readonly j?: boolean;
  readonly w?: boolean;
  readonly o?: string;
  readonly tokenPrefix?: string;
  readonly recovery?: RecoveryKind;
  readonly tree?: boolean;
  readonly reentrant?: boolean;
}

const ATTACHED_HELP = `
Also, with no blank before the value:
  -f[prefix]  declare a constant for each token (default prefix: t_)
  -l<dir>     ignored: ell has no data files`;

/** `-f` and `-l` take the rest of their word and never the next one, which commander cannot express. */
export function expandAttachedFlags(args: readonly string[]): string[] {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  return args.flatMap((argument, index) => {
    const match =
      index < end && args[index - 1] !== '-o' && /^(-[cmdipegjwh]*)([fl])(.*)$/s.exec(argument);
    if (!match) return argument;
    const [, cluster, flag, value] = match;
    return [
      ...(cluster === '-' ? [] : [cluster!]),
      ...(flag === 'f' ? [`--token-prefix=${value || 't_'}`] : []),
    ];
  });
}

export function defineGenerate(program: Command, finish: (status: ExitStatus) => void): void {
  addNotationFlags(addScriptFlags(program, ['c', 'm']))
    .usage('[options] [file]\n       ell <command> [options] [file]')
    .argument('[file...]', GRAMMAR_ARGUMENT)
    .option('-c', 'C99')
    .option('-m', 'Modula-2')
    .option('-p', 'also a driver that parses standard input')
    .option(
      '-d',
      'the header or definition module; with -d or -i, nothing unasked is written, and -m is the default',
    )
    .option('-i', 'the implementation')
    .option('-e', 'the prototype Errors module')
    .option('-g', '#line directives in C; a source map in TypeScript and JavaScript')
    .option('-j', 'take undeclared symbols for terminals')
    .addOption(new Option('--token-prefix <prefix>').hideHelp())
    .option('-o <dir>', 'the output folder (default: the current one)')
    .addOption(
      new Option(
        '--recovery <kind>',
        'search is the default where it works, but in C only with --reentrant',
      ).choices(['classic', 'search']),
    )
    .option('--tree', 'the result also has a syntax tree')
    .option('--reentrant', 'with -c: no static data, errors as data, and the search')
    .option('-w', 'generate again whenever the grammar changes')
    .addHelpText('after', `${ATTACHED_HELP}\n${SCANNER_HELP}`)
    // As in Cocktail, the later of the two wins.
    .on('option:c', () => program.setOptionValue('language', 'c'))
    .on('option:m', () => program.setOptionValue('language', 'modula2'))
    .action(async (files: string[], flags: Flags) => {
      const paths = files.length === 1 && files[0] === '-' ? [] : files;
      if (flags.w) await watch(paths, flags);
      else finish((await run(paths, flags)).status);
    });
}

function optionsFor(file: string | undefined, flags: Flags): GenerateOptions {
  const isSelective = flags.d || flags.i;
  const extension = scriptExtension(flags);
  const asked: Record<Part, boolean | undefined> = {
    header: flags.d || !isSelective,
    body: flags.i || !isSelective,
    driver: flags.p,
    errors: flags.e,
  };
  return {
    extension,
    target: extension ? 'javascript' : (flags.language ?? (isSelective ? 'modula2' : 'typescript')),
    recovery: flags.recovery,
    tree: flags.tree,
    reentrant: flags.reentrant,
    driver: flags.p,
    parts:
      isSelective || flags.e
        ? (Object.keys(asked) as Part[]).filter((part) => asked[part])
        : undefined,
    sourceMap: flags.g,
    sourcePath: file && pathFrom(flags.o ?? '.', file),
    implicitTerminals: flags.j,
    tokenPrefix: flags.tokenPrefix,
  };
}

/** `imports` gets the paths of the imported files, even if they cannot be read. */
async function run(
  paths: readonly string[],
  flags: Flags,
  imports = new Set<string>(),
): Promise<{ status: ExitStatus; written: string[] }> {
  const options = optionsFor(paths[0], flags);
  const refuse = (reason: string | undefined): void => {
    if (reason) throw new CommandFailure(reason);
  };
  refuse(optionConflict(options));
  checkOutputFolder(flags.o);
  const { input, readFile } = await openGrammar(paths, { ...flags, asked: imports });
  const { grammar, files, diagnostics } = withProgress(
    'ell',
    [ANALYSING, 'writing the parser'],
    (nextStep) => {
      const loaded = loadFor(input, { ...options, readFile });
      const written = loaded.draft?.analysis.grammar.written;
      refuse(optionConflict(options, written));
      nextStep();
      return { grammar: written, ...generateFrom(loaded, options) };
    },
  );
  const status = report(diagnostics);
  if (status !== 0 || !grammar) return { status, written: [] };

  noteAst(grammar, options);
  const folder = flags.o ?? '.';
  const isSelective = flags.d || flags.i;
  const scannerFile = `${grammar.scanner?.name ?? 'Scanner'}.`;
  // A Makefile's parser may still be Cocktail's. A scanner of that age is the user's.
  const toWrite = files
    .filter((each) => !hasTwin(each, folder))
    .map((each): OutputFile =>
      isSelective && !each.name.startsWith(scannerFile) ? { replace: 'always', ...each } : each,
    );
  report(checkSharedScanner(grammar, files, folder));
  const written = writeFiles(toWrite, folder, [...paths, ...imports]);
  if (!isSelective) printError(missingScannerNote(grammar, options.target!, folder));
  noteCommonJsPackage('ell', flags, folder);
  return { status, written };
}

/** Whether the user has a prototype's module under gm2's own extension. */
function hasTwin({ name, replace }: OutputFile, folder: string): boolean {
  const twin = name.replace(/\.md$/, '.def').replace(/\.mi$/, '.mod');
  return replace === 'never' && fs.existsSync(path.join(folder, twin));
}

async function watch(paths: readonly string[], flags: Flags): Promise<void> {
  if (paths.length === 0) throw new CommandFailure('-w needs a grammar file to watch');
  const watched = new Set<string>();
  const again = async (): Promise<void> => {
    const files = new Set(paths);
    try {
      const { written } = await run(paths, flags, files);
      printError(
        `ell: wrote ${written.join(', ') || 'nothing'}; watching ${[...files].join(', ')}\n`,
      );
    } catch (failure) {
      // What fails on the first run is wrong usage. Later, a file may just be away for a moment.
      if (watched.size === 0) throw failure;
      reportFailure('ell', (failure as Error).message);
    }
    // Polling survives the editors that save by renaming a new file onto the old.
    for (const each of files)
      if (!watched.has(each)) fs.watchFile(each, { interval: 100 }, () => void again());
    for (const each of files) watched.add(each);
  };
  await again();
}
