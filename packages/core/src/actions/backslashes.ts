// A backslash in a literal is an ordinary character, so `'\n'` is no line end.
import { warning, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { Literal, Reference } from '../model/expression.js';
import { describesScanner, type Grammar } from '../model/grammar.js';
import { quoteLiteral } from '../model/quote.js';
import { descendants } from '../model/walk.js';

/** A letter after the escape shows a word, such as TeX's `\newline`. */
const ESCAPE =
  /\\(?:[nrtfv0](?![A-Za-z\d])|x[\da-fA-F]{2}|u[\da-fA-F]{4}|u\{[\da-fA-F]+\}|[\\'"])/g;
const ESCAPE_OR_OPERATOR = new RegExp(`${ESCAPE.source}|[$()*+./?[\\\\\\]^{|}]`, 'g');

/** Whether each backslash in the text starts one of the escapes that other languages have. */
export function looksEscaped(text: string): boolean {
  return text.includes('\\') && !text.replace(ESCAPE, '').includes('\\');
}

/** The pattern for what the author is likely to have meant. */
function patternFor(text: string): string {
  return text.replace(ESCAPE_OR_OPERATOR, (piece) =>
    piece.length === 1 ? `\\${piece}` : piece.replace(/\\(?=['"])/, ''),
  );
}

/** A scanner of the user's gives a literal whatever meaning it likes. */
export function checkBackslashes(grammar: Grammar): Diagnostic[] {
  if (!describesScanner(grammar)) return [];
  const found: { literal: Literal; cure: string }[] = [];
  const settled = new Set<string>();
  const addToken = (symbol: Reference | undefined): void => {
    if (symbol?.kind !== 'literal' || !symbol.text.includes('\\') || settled.has(symbol.text))
      return;
    settled.add(symbol.text);
    const cure = `declare a terminal with the pattern /${patternFor(symbol.text)}/`;
    found.push({ literal: symbol, cure });
  };
  for (const each of grammar.declarations) {
    if (each.kind === 'token') {
      for (const symbol of [each.symbol, each.spelling]) {
        if (each.pattern && symbol?.kind === 'literal') settled.add(symbol.text);
        addToken(symbol);
      }
    } else if (each.kind === 'comment' || each.kind === 'nested') {
      const [open, close] = [patternFor(each.open.text), patternFor(each.close.text)];
      const rest = /^(?:\\[nr])+$/.test(close) ? '[^\\r\\n]*' : `[^]*?${close}`;
      const cure = `write  %skip /${open}${rest}/`;
      found.push({ literal: each.open, cure }, { literal: each.close, cure });
    }
  }
  for (const { body } of grammar.rules) {
    for (const part of descendants<Reference>(body)) if (part.kind === 'literal') addToken(part);
  }
  // Whoever writes a lone backslash as a literal knows that two are two.
  const meant = settled.has('\\') ? '\\\\' : undefined;
  return found
    .filter(({ literal: { text } }) => looksEscaped(text) && text !== meant)
    .map(({ literal: { text, span }, cure }) =>
      warning(
        span,
        `a literal has no escapes, so ${quoteLiteral(text)} is ${[...text].length} characters`,
        {
          code: 'backslash-in-literal',
          hint: `for the escape, ${cure}; for the text as it stands, use the pattern /${text.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&')}/`,
        },
      ),
    );
}
