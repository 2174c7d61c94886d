import {
  error,
  LIMITS,
  plainCode,
  type Diagnostic,
  type Source,
  type Span,
} from '@ellkit/core/internal';
import type { Punctuation, Token } from './tokens.js';

const IDENT = /^[a-z][a-z0-9-]*$/;
const IDENT_HINT = 'a name has lower-case letters, digits and -, and starts with a letter';

// Old DOS editors end a file with Ctrl-Z.
// eslint-disable-next-line no-control-regex
const BLANKS = /\s*(?:\x1a$)?/y;
// Names are matched loosely, so that a misspelt one gets a message of its own.
const WORD = /[\p{L}\p{N}_][\p{L}\p{N}_-]*/uy;
const BRACKETED = /<[ \t]*([\p{L}\p{N}_-]+)[ \t]*>|\/[ \t]*([\p{L}\p{N}_-]+)[ \t]*\//uy;
const PUNCTUATION = /::=|[:|.,*+()[\]{}]/y;
const CLASS = /\[(?:\^[^\]\r\n]{1,200}|(?:\w-\w|_){1,50})\][*+?]?/y;
const SLASH = /(?<=\s)\/(?=\s)/y;
const COLON = /\s*:(?!:=)/y;
const STRAY = /"[^"\r\n]*"|[^][^\s\w#'<:/|.,*+()[\]{}]*/uy;
const END_OF_CODE =
  /[\r\n][ \t]*(?:EXIT(?![\w$])|#\s|\/[ \t]*[a-z][a-z\d-]*[ \t]*\/[ \t]*:|<[ \t]*[\w-]+[ \t]*>\s*::=)/g;

const CLASS_HINT = 'list ident or simple-integer after LEXICAL, or write a scanner and use -n';
const QUOTE_HINT = "a literal stands in plain single quotes, as in ':='";
const STRAY_HINTS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(Array.from('"`´‘’“”', (quote) => [quote, QUOTE_HINT])),
  '=': 'a rule is written  <name> ::= body .',
  ';': 'a rule ends with a dot, and a literal needs quotes',
  '?': 'an optional part is written [ part ]',
  '<': 'a rule is named as in <name>',
  '/': 'a label is written /name/, and a comment runs from # to #',
};

/** The tokens of a grammar, the last being the `end`. Misspelt names go to `diagnostics`. */
export function tokenize(source: Source, diagnostics: Diagnostic[]): Token[] {
  const { text } = source;
  const tokens: Token[] = [];
  let at = 0;

  const match = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    return pattern.exec(text);
  };
  const take = (length: number): Span => ({ source, start: at, end: (at += length) });
  const add = (kind: Token['kind'], span: Span, value = ''): void =>
    void tokens.push({ kind, value, span });
  const fault = (span: Span, message: string, hint?: string): void =>
    void tokens.push({ kind: 'faulty', value: '', span, fault: { message, hint } });

  function comment(): void {
    const close = text.indexOf('#', at + 1);
    if (close < 0) fault(take(1), 'this comment is not closed', 'a comment runs from # to #');
    at = close < 0 ? text.length : close + 1;
  }

  function string(): void {
    let value = '';
    let end = at + 1;
    for (; end < text.length && text[end] !== '\n' && text[end] !== '\r'; end++) {
      if (text.startsWith("''", end) || text.startsWith('\\\\', end)) end++;
      else if (text[end] === "'") break;
      value += text[end];
    }
    const hint = "within a literal, a quote is written ''";
    if (text[end] !== "'") fault(take(end - at), 'this literal is not closed on its line', hint);
    else if (value === '') fault(take(2), 'a literal cannot be empty', hint);
    else add('string', take(end + 1 - at), value);
  }

  function definition(span: Span, value: string): boolean {
    const colon = match(COLON);
    if (!colon) return false;
    take(colon[0].length);
    const code = plainCode(take((match(END_OF_CODE)?.index ?? text.length) - at));
    tokens.push({ kind: 'definition', value, span, code });
    return true;
  }

  function word(value: string): void {
    const span = take(value.length);
    if (value === 'LEXICAL') add(value, span);
    else if (value === 'INIT' || value === 'EXIT') {
      const hint = `it is reserved; as a terminal, write '${value.toLowerCase()}'`;
      if (!definition(span, value)) fault(span, `expected ':' after ${value}`, hint);
    } else if (/^[A-Z]+$/.test(value)) add('keyword', span, value);
    else if (IDENT.test(value)) add('ident', span, value);
    else {
      const hint = `a keyword has only the capitals A to Z; ${IDENT_HINT}`;
      fault(span, `${value.slice(0, 60)} is neither a keyword nor a name`, hint);
    }
  }

  function bracketed([whole, name, label]: RegExpExecArray): void {
    const value = (name ?? label)!;
    const span = take(whole.length);
    if (!IDENT.test(value) && diagnostics.length < LIMITS.syntaxErrors) {
      diagnostics.push(
        error(span, `${value.slice(0, 60)} is not a name`, {
          code: 'invalid-name',
          hint: IDENT_HINT,
        }),
      );
    }
    if (name !== undefined) add('name', span, value);
    else if (!definition(span, value)) add('label', span, value);
  }

  function stray(run: string): void {
    const first = String.fromCodePoint(run.codePointAt(0)!);
    const code = first.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
    const shown = /\p{C}/u.test(first) ? `U+${code}` : first;
    fault(take(run.length), `unexpected character ${shown}`, STRAY_HINTS[first]);
  }

  while ((at += match(BLANKS)![0].length) < text.length) {
    let found;
    if (text[at] === '#') comment();
    else if (text[at] === "'") string();
    else if ((found = match(WORD))) word(found[0]);
    else if ((found = match(BRACKETED))) bracketed(found);
    else if ((found = match(CLASS))) {
      const message = `${found[0]} is a character class, which pgen does not have`;
      fault(take(found[0].length), message, CLASS_HINT);
    } else if (match(SLASH))
      fault(take(1), "alternatives are separated by '|', not by '/'", STRAY_HINTS['/']);
    else if ((found = match(PUNCTUATION))) add(found[0] as Punctuation, take(found[0].length));
    else stray(match(STRAY)![0]);
  }
  at = text.trimEnd().length;
  add('end', take(0));
  return tokens;
}
