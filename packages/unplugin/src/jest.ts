import { createHash } from 'node:crypto';
import { formatDiagnostic } from '@ellkit/core/internal';
import { printError } from '@ellkit/core/node';
import { loadGrammar } from './load-grammar.js';
import { checkOptions, type Options } from './options.js';
import { absoluteMap, errorOf, errorText } from './plain-result.js';

export type { Options };

interface JestOptions {
  readonly supportsStaticESM?: boolean;
  readonly instrument?: boolean;
}

interface Transformed {
  readonly code: string;
  readonly map: object;
}

interface Transformer {
  getCacheKey(text: string, file: string, jest: JestOptions): string;
  process(text: string, file: string, jest: JestOptions): Transformed;
}

function createTransformer(options: Options = {}): Transformer {
  checkOptions(options);
  const load = (file: string, jest: JestOptions): ReturnType<typeof loadGrammar> =>
    loadGrammar(file, options, jest.supportsStaticESM ? 'js' : 'cjs');
  return {
    // The parser also depends on imported grammars and on ell's version, so it is its own key.
    getCacheKey(_text, file, jest) {
      const { parser, diagnostics } = load(file, jest);
      const all = JSON.stringify([file, jest.instrument, parser, diagnostics]);
      return createHash('sha256').update(all).digest('hex').slice(0, 32);
    },
    process(_text, file, jest) {
      const { parser, diagnostics } = load(file, jest);
      if (!parser) throw errorOf(errorText(diagnostics));
      for (const each of diagnostics) printError(formatDiagnostic(each));
      return { code: parser.code, map: absoluteMap(parser, file) };
    },
  };
}

/** Lets Jest require or import a grammar as its parser. */
export default { createTransformer };
