import { error, note, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { LIMITS } from '../../limits.js';
import type { Code, Mention } from '../../model/expression.js';
import { withLineFeeds, type Source, type Span } from '../../text/source.js';
import { codeTokens, significantTokens, type CodeToken } from './tokens.js';
import type { CodeLanguage, Dialect } from './dialects.js';

export interface ScannedAction {
  /** Missing if the action never ends. */
  readonly code?: Code;
  readonly diagnostics: Diagnostic[];
}

/** By its first character. A brace resumes a template after a substitution. */
const UNCLOSED: Readonly<Record<string, string>> = {
  '"': 'string',
  "'": 'string',
  '`': 'template',
  '}': 'template',
};

/** Reads the action whose opening brace is at `open`. */
export function scanAction(source: Source, open: number, dialect: Dialect): ScannedAction {
  const tokens: CodeToken[] = [];
  const diagnostics: Diagnostic[] = [];
  const spanAt = (start: number): Span => ({ source, start, end: start + 1 });
  let depth = 1;
  for (const token of codeTokens(source.text, open + 1, dialect)) {
    const character = source.text[token.start];
    if (token.kind === 'mark' && character === '{') depth++;
    if (token.kind === 'mark' && character === '}' && --depth === 0) {
      return {
        code: codeOf({ source, start: open + 1, end: token.start }, tokens, dialect),
        diagnostics,
      };
    }
    if (token.kind === 'unclosed') {
      const what = UNCLOSED[character!] ?? 'comment';
      const fault = error(spanAt(token.start), `a ${what} in an action is not closed`, {
        code: 'unclosed-in-action',
        notes: [note(spanAt(open), 'the action starts here')],
        hint: what === 'string' ? 'outside a string, write a lone quote as \\\' or \\"' : undefined,
      });
      diagnostics.push(fault);
      // A string ends with its line, so the action's end may still be found.
      const goesOn = what === 'string' && diagnostics.length < LIMITS.syntaxErrors;
      if (!goesOn) return { diagnostics };
    }
    tokens.push(token);
  }
  // The rest of the grammar was read as code, so faults found in it mean nothing.
  const hint = 'braces must pair up outside strings and comments; write a lone one as \\{ or \\}';
  return {
    diagnostics: [
      error(spanAt(open), 'this action is not closed', { code: 'unclosed-action', hint }),
    ],
  };
}

function codeOf(span: Span, tokens: readonly CodeToken[], dialect: Dialect): Code {
  const { text } = span.source;
  let unescaped = '';
  let from = span.start;
  for (const { kind, start } of tokens) {
    // A backslash that ends a line of C continues a macro, and is of no use as an escape.
    const continuesLine = dialect.language === 'c' && /[\r\n]/.test(text[start + 1] ?? '');
    if (kind !== 'escape' || continuesLine) continue;
    unescaped += text.slice(from, start);
    from = start + 1;
  }
  const resolved = withLineFeeds(unescaped + text.slice(from, span.end));
  const raw = withLineFeeds(text.slice(span.start, span.end));
  // An escape can split a word or open a string, so the tokens hold only where there is none.
  const mentions =
    from === span.start ? mentionsIn(text, tokens) : mentionsOf(resolved, dialect.language);
  return { text: resolved, raw, span, mentions };
}

/** The text of `span` as code, for notations that have no escapes. */
export function plainCode(span: Span, language: CodeLanguage = 'typescript'): Code {
  const text = withLineFeeds(span.source.text.slice(span.start, span.end));
  return { text, raw: text, span, mentions: mentionsOf(text, language) };
}

function mentionsOf(text: string, language: CodeLanguage): Mention[] {
  return mentionsIn(text, significantTokens(text, language));
}

/** The offset of the `>` that ends the type whose `<` is at `open`. */
export function typeEnd(text: string, open: number, dialect: Dialect): number | undefined {
  const reach = text.slice(open, open + LIMITS.typeSize + 2);
  let depth = 0;
  for (const { kind, start } of codeTokens(reach, 0, dialect)) {
    if (kind === 'unclosed') break;
    if (reach[start] === '<') depth++;
    if (reach[start] === '>' && reach[start - 1] !== '=' && --depth === 0) return open + start;
  }
  return undefined;
}

function mentionsIn(text: string, allTokens: readonly CodeToken[]): Mention[] {
  const tokens = allTokens.filter(({ kind }) => kind !== 'comment');
  const spelling = (index: number): string =>
    text.slice(tokens[index]?.start ?? 0, tokens[index]?.end ?? 0);
  return tokens.flatMap(({ kind }, index) => {
    const isMember =
      (spelling(index - 1) === '.' && spelling(index - 2) !== '.') ||
      (spelling(index - 2) + spelling(index - 1) === '->' && spelling(index - 3) !== '-');
    if (kind !== 'word' || isMember) return [];
    const dot = ['?', '!'].includes(spelling(index + 1)) ? index + 2 : index + 1;
    const selects = spelling(dot) === '.' && tokens[dot + 1]?.kind === 'word';
    return [{ name: spelling(index), member: selects ? spelling(dot + 1) : undefined }];
  });
}
