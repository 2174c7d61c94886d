import {
  generatedNotice,
  linkGrammar,
  scriptFiles,
  warning,
  type Generated,
  type GrammarInput,
  type ImportOptions,
  type ScriptExtension,
} from '@ellkit/core/internal';
import { build } from './load.js';
import { obstacleToSearch, searchHintsFor, type RecoveryOptions } from './recovery-kind.js';
import { writeModule } from './script/module.js';

export interface GenerateOptions extends ImportOptions, RecoveryOptions {
  /** TypeScript, the default, gives `<Parser>.ts`; JavaScript `<Parser>.js` and `<Parser>.d.ts`. */
  readonly target?: 'typescript' | 'javascript';
  /** For JavaScript: `js`, the default, or `mjs` for an ES module, and `cjs` for CommonJS. */
  readonly extension?: ScriptExtension;
}

/** Generates the parser of a grammar, as one module that imports nothing of Ellkit. */
export function generate(input: GrammarInput, options: GenerateOptions = {}): Generated {
  const reading = linkGrammar(input, { language: 'typescript', readFile: options.readFile });
  if (!reading.grammar) return { files: [], diagnostics: reading.diagnostics };
  const { language, diagnostics } = build(reading, true);
  if (!language) return { files: [], diagnostics };

  const { source } = reading.grammar;
  const obstacle = options.recovery === 'search' && obstacleToSearch(language);
  if (obstacle) {
    const hint = 'the parser has classic recovery';
    diagnostics.push(
      warning(language.grammar.starts[0]!.span, obstacle, { code: 'search-unavailable', hint }),
    );
  }
  const notice = generatedNotice('floyd', source.name);
  const output = scriptFiles(writeModule(language, notice, searchHintsFor(language, options)), {
    name: reading.grammar.parser?.name ?? 'Parser',
    notice,
    grammar: source,
    javascript: options.target === 'javascript',
    extension: options.extension,
    declarations: true,
  });
  return { files: output.files, diagnostics: [...diagnostics, ...output.diagnostics] };
}
