import { error, type Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Source } from '../../text/source.js';
import { commentEnd, matchEnd } from '../code/tokens.js';

/** Blanks, the comments of all the notations, and the number that the W3C gives a rule. */
const FILLER = /[\s\u200b]+|\/\*[^]*?\*\/|(?:\/\/|--|;).*|\[\d+[a-z]?\]/y;
const HEAD =
  /(?:[<⟨][^<>⟩\r\n]{1,200}[>⟩]|[\p{L}_][\p{L}\p{N}_ '′-]{0,200}?)(?=\s*(?:[:=→⟶⩴]|->))/uy;
const ANTLR_HEAD = /(?:(?:lexer|parser)\s+)?grammar(?=\s+\w+\s*;)/y;
const ABNF_SIGNS =
  /=\/|%[xd][\dA-F]|^[ \t]*;[ \t]*\w|[\w")\]] \/ [\w"([]|[ =(]\d{0,9}\*\d{0,9}[a-z"(]/im;

/** The first words of a grammar in another notation. */
interface Opening {
  readonly notation: 'antlr' | 'abnf' | 'ebnf';
  readonly start: number;
  readonly end: number;
  /** What else the text may be, for a hint. */
  readonly otherwise?: string;
}

function foreignOpening(text: string): Opening | undefined {
  let start = 0;
  for (let end; (end = fillerEnd(text, start)) > start;) start = end;

  const antlrEnd = matchEnd(ANTLR_HEAD, text, start);
  if (antlrEnd > start) return { notation: 'antlr', start, end: antlrEnd };
  const end = matchEnd(HEAD, text, start);
  const head = text.slice(start, end);
  const hasKeywords = /\bRULE\s+\w+\s*[:<]/.test(text) || /\b(?:TOKEN|RULE) +\w/.test(head);
  if (end === start || hasKeywords) return undefined;
  const sign = text.slice(end, end + 200).trimStart();
  if (sign.startsWith('=') && ABNF_SIGNS.test(text) && !/ \| /.test(text)) {
    return { notation: 'abnf', start, end, otherwise: ', or with --from ebnf if it is EBNF' };
  }
  const inEll = "; in ell's notation a grammar has TOKEN, even if it declares none, and then RULE";
  return { notation: 'ebnf', start, end, otherwise: /^:(?![:=])/.test(sign) ? inEll : '' };
}

/** For a text with no file name to go by. */
export function guessNotation({ text }: Source): Opening['notation'] | 'ell' {
  return foreignOpening(text)?.notation ?? 'ell';
}

/** The one error for a file that opens as a grammar in another notation does. */
export function checkOtherNotation(source: Source): Diagnostic | undefined {
  const opening = foreignOpening(source.text);
  if (!opening) return undefined;
  const { notation, start, end, otherwise = '' } = opening;
  return error(
    { source, start, end },
    `expected TOKEN but found ${source.text.slice(start, end)}: this looks like ${notation.toUpperCase()}`,
    { code: 'other-notation', hint: `read it with --from ${notation}${otherwise}` },
  );
}

function fillerEnd(text: string, at: number): number {
  if (!text.startsWith('(*', at)) return matchEnd(FILLER, text, at);
  return commentEnd(text, at, { open: '(*', close: '*)', nests: true }) ?? at;
}
