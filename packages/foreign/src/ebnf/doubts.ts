// Forms that have a meaning in EBNF, but that their author most likely meant otherwise.
import { joinSpans, warning, type Diagnostic } from '@ellkit/core/internal';
import type { Token } from '../terms/reader.js';
import { isMark } from './tokens.js';

const ARROW = /^(?:->|→|⟶)$/;
const SAYS_EMPTY = /empty|nothing|none|null|epsilon|lambda|[εϵλ]|^\s*$/i;

export function doubtfulForms(all: readonly Token[]): Diagnostic[] {
  return [...unquotedMarks(all.filter(({ kind }) => kind !== 'comment')), ...wordedRules(all)];
}

/** Textbooks write `E → E + T | ( E )`, and mean terminals. */
function unquotedMarks(tokens: readonly Token[]): Diagnostic[] {
  const hasQuotes = tokens.some(({ kind }) => ['string', 'class', 'code'].includes(kind));
  const isUse = (at: number): boolean =>
    tokens[at]?.kind === 'name' && tokens[at + 1]?.kind !== 'defines';
  const code = 'unquoted-operator';
  let rule = { name: '', hasArrow: false };
  return tokens.flatMap((token, at) => {
    const { kind, text, span } = token;
    const [before, after, next] = [tokens[at - 1], tokens[at + 1], tokens[at + 2]];
    if (kind === 'defines') rule = { name: before?.text ?? '', hasArrow: ARROW.test(text) };
    if (!isUse(at + 1)) return [];
    if (isMark(token, '(') && isMark(next, ')')) {
      if (hasQuotes || isMark(tokens[at + 3], '?', '*', '+')) return [];
      return warning(joinSpans(span, next!.span), 'these brackets only group, and match no text', {
        code,
        hint: 'for terminals, write "(" and ")"',
      });
    }
    const around = span.source.text.slice(span.start - 2, span.end + 2);
    if (!isMark(token, '?', '*', '+') || !isUse(at - 1) || !/^\S . \S$/.test(around)) return [];
    const isOperand = rule.hasArrow || rule.name === before!.text || rule.name === after!.text;
    if (!/^>.*<$/.test(around) && (hasQuotes || !isOperand)) return [];
    return warning(span, `this ${text} is read as an operator on the name before it`, {
      code,
      hint: `for a terminal, write "${text}"; for the operator, leave out the blank before it`,
    });
  });
}

/** Some manuals say in a comment what a rule matches. */
function wordedRules(tokens: readonly Token[]): Diagnostic[] {
  return tokens.flatMap(({ kind, text, span }, at) => {
    if (kind !== 'comment' || tokens[at - 1]?.kind !== 'defines' || SAYS_EMPTY.test(text))
      return [];
    const next = tokens[at + 1];
    if (next && !isMark(next, '.', ';') && tokens[at + 2]?.kind !== 'defines') return [];
    return warning(span, 'this rule has only a comment, so it matches the empty text', {
      code: 'rule-in-words',
      hint: 'write out what it matches, or remove the rule, which makes its name a terminal',
    });
  });
}
