import { error, note, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { Code, Mention } from '../model/expression.js';
import { withLineFeeds, type Source, type Span } from '../text/source.js';
import { codeTokens, type CodeToken } from './code-tokens.js';
import { DIALECTS, type CodeLanguage, type Dialect } from './dialects.js';

export interface ScannedAction {
  /** Missing if the action never ends. */
  readonly code?: Code;
  readonly diagnostics: Diagnostic[];
}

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
      const isString = character === '"' || character === "'";
      if (isString && diagnostics.length > 0) continue;
      const what = isString
        ? 'string'
        : token.start > open && '`}'.includes(character!)
          ? 'template'
          : 'comment';
      diagnostics.push(
        error(spanAt(token.start), `a ${what} in an action is not closed`, {
          notes: [note(spanAt(open), 'the action starts here')],
        }),
      );
      if (!isString) return { diagnostics };
    }
    tokens.push(token);
  }
  const hint = 'braces must pair up outside strings and comments; write a lone one as \\{ or \\}';
  return {
    diagnostics: [error(spanAt(open), 'this action is not closed', { hint }), ...diagnostics],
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
  return {
    text: withLineFeeds(unescaped + text.slice(from, span.end)),
    raw: withLineFeeds(text.slice(span.start, span.end)),
    span,
    mentions: mentionsIn(text, tokens),
  };
}

/** The text of `span` as code, for notations that have no escapes. */
export function plainCode(span: Span, language: CodeLanguage = 'typescript'): Code {
  const text = withLineFeeds(span.source.text.slice(span.start, span.end));
  const tokens = [...codeTokens(text, 0, DIALECTS[language])];
  return { text, raw: text, span, mentions: mentionsIn(text, tokens) };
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
