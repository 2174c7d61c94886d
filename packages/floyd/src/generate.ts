import {
  generatedNotice,
  linkGrammar,
  scriptFiles,
  type Generated,
  type GrammarInput,
  type ImportOptions,
  type ScriptExtension,
} from '@ellkit/core/internal';
import { build } from './load.js';
import { writeModule } from './script/module.js';

export interface GenerateOptions extends ImportOptions {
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
  const notice = generatedNotice('floyd', source.name);
  const output = scriptFiles(writeModule(language, notice), {
    name: reading.grammar.parser?.name ?? 'Parser',
    notice,
    grammar: source,
    javascript: options.target === 'javascript',
    extension: options.extension,
    declarations: true,
  });
  return { files: output.files, diagnostics: [...diagnostics, ...output.diagnostics] };
}
