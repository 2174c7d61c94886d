import {
  analyse,
  baseName,
  generatedNotice,
  hasErrors,
  inSourceOrder,
  scriptFiles,
  type Diagnostic,
  type Generated,
  type ScriptExtension,
  type Source,
} from '@ellkit/core/internal';
import { checkActions } from './checks/actions.js';
import { checkBrackets } from './checks/brackets.js';
import { checkDefaultScanner } from './checks/default-scanner.js';
import { checkBackslashes, checkDesignators } from './checks/habits.js';
import { checkLL1, checkUseless } from './checks/ll1.js';
import { checkTags } from './checks/names.js';
import { checkUserCode } from './checks/user-code.js';
import { load } from './load.js';
import { readUserCode } from './notation/user-code.js';
import { intermediateFiles, writeModule } from './output/module.js';

export interface Options {
  /** A `.ns` file, which defines `nextsym`. Without one, the default scanner is used. */
  readonly scanner?: Source;
  /** A `.ud` file: declarations for the actions and the scanner. */
  readonly declarations?: Source;
  /** Strip the types: `.js` in place of `.ts`. */
  readonly javascript?: boolean;
  /** With `javascript`: `mjs` or `cjs` in place of `js`. These two come with declarations. */
  readonly extension?: ScriptExtension;
  /** Also return the `.syn.tb`, `.syn.fs`, `.syn.rs` and `.syn.co` files. */
  readonly intermediate?: boolean;
  readonly sourceMap?: boolean;
  /** The path of a source as the source map names it. The default is its base name. */
  readonly sourcePath?: (sourceName: string) => string;
}

/** The path of a grammar without `.syn`. The names of all its companion files start so. */
export function stemOf(path: string): string {
  return path.replace(/(?<=[^/\\])\.syn$/i, '');
}

/** Generates the parser for a `.syn` grammar. The files are named after `source`. */
export function generate(source: Source, options: Options = {}): Generated {
  const { language, diagnostics: loading } = load(source);
  if (!language) return { files: [], diagnostics: inSourceOrder(loading) };
  const { syn, grammar } = language;
  const analysis = analyse(grammar);
  const user = readUserCode(options.declarations, options.scanner);
  const faults = [
    ...loading,
    ...checkTags(syn),
    ...checkActions(syn),
    ...(options.scanner ? [] : checkDefaultScanner(syn.lexicals, grammar.terminals)),
    ...(options.scanner ? [] : checkBackslashes(grammar.terminals)),
    ...checkDesignators(syn, user),
    ...checkLL1(analysis),
  ];
  const useless = hasErrors(faults) ? [] : checkUseless(analysis);
  const diagnostics = [...inSourceOrder([...faults, ...useless]), ...checkUserCode(syn, user)];
  if (hasErrors(diagnostics)) return { files: [], diagnostics };

  const { javascript, extension = 'js', sourceMap, sourcePath } = options;
  const name = stemOf(baseName(source.name));
  const notice = generatedNotice('pgen', source.name);
  const script = scriptFiles(writeModule(syn, analysis, user, notice), {
    name,
    notice,
    grammar: source,
    javascript,
    extension,
    // Beside a .js file there may be declarations that the user wrote.
    declarations: extension !== 'js',
    sourceMap,
    sourcePath,
  });
  if (hasErrors(script.diagnostics)) {
    const brackets = checkBrackets(syn, user);
    const causes = brackets.length > 0 ? inSourceOrder(brackets) : script.diagnostics;
    return { files: [], diagnostics: [...diagnostics, ...causes] };
  }
  const extras = options.intermediate ? intermediateFiles(syn, analysis, name, notice) : [];
  // The compiler finds again what the checks have put in better words.
  const isNew = ({ file, offset }: Diagnostic): boolean =>
    !diagnostics.some((known) => known.file === file && known.offset === offset);
  return {
    files: [...script.files, ...extras],
    diagnostics: [...diagnostics, ...script.diagnostics.filter(isNew)],
  };
}
