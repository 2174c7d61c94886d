import {
  generatedNotice,
  readGrammar,
  scriptFiles,
  type Generated,
  type ScriptExtension,
  type Source,
} from '@ellkit/core/internal';
import { build } from './load.js';
import { writeModule } from './script/module.js';

export interface GenerateOptions {
  /** TypeScript, the default, gives `<Parser>.ts`; JavaScript `<Parser>.js` and `<Parser>.d.ts`. */
  readonly target?: 'typescript' | 'javascript';
  /** For JavaScript: `js`, the default, or `mjs` for an ES module, and `cjs` for CommonJS. */
  readonly extension?: ScriptExtension;
}

/** Generates the parser of a grammar, as one module that imports nothing of Ellkit. */
export function generate(source: Source, options: GenerateOptions = {}): Generated {
  const reading = readGrammar(source, { language: 'typescript' });
  if (!reading.grammar) return { files: [], diagnostics: reading.diagnostics };
  const { language, diagnostics } = build(reading.grammar, true);
  if (!language) return { files: [], diagnostics };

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
