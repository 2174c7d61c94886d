import {
  error,
  hasFlag,
  note,
  quoteLiteral,
  type Diagnostic,
  type Pattern,
  type ResolvedGrammar,
  type Span,
  type Terminal,
} from '@ellkit/core/internal';
import { SCANNER_LIMITS } from './limits.js';
import { single } from './patterns/char-set.js';
import { readPattern } from './patterns/read-pattern.js';
import {
  expandedSize,
  fromPhrase,
  shortestPhrase,
  type Branch,
  type Phrase,
} from './patterns/regular.js';
import { anyCaseOf } from './patterns/unicode.js';

export interface TokenAction {
  readonly kind: 'token';
  readonly terminal: Terminal;
}

export interface CommentAction {
  readonly kind: 'comment';
  readonly display: string;
  readonly close: Phrase;
  /** Set if the comment nests. */
  readonly open?: Phrase;
}

/** What a match means. Rules that mean the same share one object. */
export type Action = TokenAction | CommentAction | { readonly kind: 'skip' };

/** A literal, a comment's opening bracket or a pattern. Of equal matches the earlier rule wins. */
export interface Rule {
  readonly action: Action;
  readonly branches: readonly Branch[];
  readonly span: Span;
  /** How messages name it. */
  readonly display: string;
  /** Missing for a pattern. */
  readonly literal?: { readonly text: string; readonly phrase: Phrase };
}

/** The rules of a grammar's scanner, in order of priority. */
export function collectRules(grammar: ResolvedGrammar, diagnostics: Diagnostic[]): Rule[] {
  const { declarations } = grammar.written;
  const ignoreCase = hasFlag(grammar.written, 'ignorecase');
  const excess = excessLiteral(grammar);
  if (excess) {
    const limit = `more than ${SCANNER_LIMITS.literalText} characters, the limit`;
    diagnostics.push(
      error(excess, `with this one, the literals have ${limit}`, { code: 'literals-too-long' }),
    );
    return [];
  }
  const phraseOf = (text: string): Phrase =>
    Array.from(text, (character) => (ignoreCase ? anyCaseOf : single)(character.codePointAt(0)!));
  const literalRule = (text: string, span: Span, action: Action): Rule => {
    const phrase = phraseOf(text);
    const branches = [{ body: fromPhrase(phrase) }];
    return { action, branches, span, display: quoteLiteral(text), literal: { text, phrase } };
  };

  const comments: Rule[] = [];
  const literals: Rule[] = [];
  const patterns: { pattern: Pattern; action: Action }[] = [];
  const skip: Action = { kind: 'skip' };
  for (const declaration of declarations) {
    if (declaration.kind === 'skip') patterns.push({ pattern: declaration.pattern, action: skip });
    if (declaration.kind !== 'comment' && declaration.kind !== 'nested') continue;
    const { kind, open, close } = declaration;
    for (const { span } of [open, close].filter(({ text }) => text === '')) {
      const hint = 'for a comment that ends with its line, write %skip /#.*/';
      diagnostics.push(
        error(span, 'a comment bracket cannot be empty', { code: 'empty-comment-bracket', hint }),
      );
    }
    const action: Action = {
      kind: 'comment',
      display: `${open.text} ${close.text}`,
      close: phraseOf(close.text),
      open: kind === 'nested' ? phraseOf(open.text) : undefined,
    };
    if (open.text !== '') comments.push(literalRule(open.text, open.span, action));
  }
  for (const terminal of grammar.terminals.slice(1)) {
    const { name, spelling, pattern, span } = terminal;
    const action: Action = { kind: 'token', terminal };
    if (pattern) patterns.push({ pattern, action });
    if (spelling) literals.push(literalRule(spelling, span, action));
    else if (spelling === '') {
      const hint = 'leave it out; for a part that may be missing, write [ ] around it';
      diagnostics.push(
        error(span, 'an empty literal cannot be scanned', { code: 'empty-literal', hint }),
      );
    } else if (!pattern) {
      const hint = `after TOKEN, write  ${name} /pattern/  or  ${name} = , 'spelling'`;
      diagnostics.push(
        error(span, `${name} has neither a pattern nor a spelling`, {
          code: 'missing-pattern',
          hint,
        }),
      );
    }
  }
  checkDistinct(comments, diagnostics);
  checkDistinct(literals, diagnostics);
  patterns.sort((a, b) => a.pattern.span.start - b.pattern.span.start);
  return [...comments, ...literals, ...patternRules(patterns, diagnostics)];
}

function excessLiteral({ terminals, written }: ResolvedGrammar): Span | undefined {
  const literals = [
    ...terminals.map(({ spelling = '', span }) => ({ text: spelling, span })),
    ...written.declarations.flatMap((each) =>
      each.kind === 'comment' || each.kind === 'nested' ? [each.open, each.close] : [],
    ),
  ];
  let total = 0;
  return literals.find(({ text }) => (total += text.length) > SCANNER_LIMITS.literalText)?.span;
}

function checkDistinct(rules: readonly Rule[], diagnostics: Diagnostic[]): void {
  const seen = new Map<string, Rule>();
  for (const rule of rules.toSorted((a, b) => a.span.start - b.span.start)) {
    const key = rule.literal!.phrase.join(' ');
    const first = seen.get(key);
    if (!first) seen.set(key, rule);
    else {
      const isComment = rule.action.kind === 'comment';
      const message = isComment
        ? `${rule.display} opens two kinds of comment`
        : `${rule.display} and ${first.display} are the same under %ignorecase`;
      const hint = isComment ? 'remove one of the two' : 'spell it one way throughout';
      diagnostics.push(
        error(rule.span, message, {
          code: 'duplicate-spelling',
          notes: [note(first.span, 'the other')],
          hint,
        }),
      );
    }
  }
}

function patternRules(
  patterns: readonly { pattern: Pattern; action: Action }[],
  diagnostics: Diagnostic[],
): Rule[] {
  const rules: Rule[] = [];
  let room: number = SCANNER_LIMITS.size;
  for (const { pattern, action } of patterns) {
    const { span } = pattern;
    const branches = readPattern(pattern, diagnostics);
    if (!branches) continue;
    const display =
      action.kind === 'token' ? `the pattern of ${action.terminal.display}` : 'the %skip pattern';
    const refuse = (fault: string, hint: string): void => {
      diagnostics.push(error(span, `${display} ${fault}`, { code: 'unusable-pattern', hint }));
    };
    const size = branches.reduce((sum, { body }) => sum + expandedSize(body), 0);
    if (size > room) {
      refuse(
        `is too large: written out, the patterns have more than ${SCANNER_LIMITS.size} parts`,
        'write + or * in place of large counts, and check the length in an action',
      );
      continue;
    }
    room -= size;
    const possible = branches.filter(canMatch);
    if (possible.length === 0) {
      refuse('matches no text', 'the class [] is empty; for any character, write [^]');
    } else if (possible.some(({ body }) => shortestPhrase(body)!.length === 0)) {
      refuse(
        'matches the empty string',
        'make it take at least one character, as with + in place of *',
      );
    } else rules.push({ action, branches: possible, span, display });
  }
  return rules;
}

function canMatch({ body, lookahead }: Branch): boolean {
  const isBlocked = lookahead?.negated === false && !shortestPhrase(fromPhrase(lookahead.phrase));
  return !isBlocked && shortestPhrase(body) !== undefined;
}
