import type { Declaration, Literal, Name, Span } from '@ellkit/core/internal';
import { charactersOf, difference, membersOf, sizeOf } from '@ellkit/scanner/internal';
import { classPattern } from '../characters/alphabet.js';
import { itemsOf, sequenceOf } from '../terms/build.js';
import type { Alphabet } from '../terms/lower.js';
import { Refusal } from '../terms/refusal.js';

/** Each character of a range becomes a literal. */
const LARGEST_RANGE = 256;
const BLANKS = ' \t\r\n';

/** Makes a terminal of each string, with blanks allowed between them. */
export function wordAlphabet(top: Span): Alphabet {
  const literals = new Map<string, Literal>();
  const literal = (text: string, span: Span): Literal => {
    const made: Literal = { kind: 'literal', text, span };
    if (!literals.has(text)) literals.set(text, made);
    return made;
  };
  return {
    items(term) {
      const { span } = term;
      if (term.kind === 'text') return term.text === '' ? [] : [literal(term.text, span)];
      const texts =
        sizeOf(term.set) > LARGEST_RANGE
          ? []
          : membersOf(term.set).map((code) => String.fromCodePoint(code));
      if (texts.length === 0 || texts.some((text) => /[\p{Cc}\p{Cs}]/u.test(text))) {
        const message = `a set of strings has at most ${LARGEST_RANGE}, and no control character`;
        const hint =
          'write a class such as [#x100-#x2FF], which makes this a grammar of characters';
        throw new Refusal(span, message, hint, 'range-too-large');
      }
      return [
        ...itemsOf(
          texts.map((text) => sequenceOf([literal(text, span)], span)),
          span,
        ),
      ];
    },
    declarations: (unknown) =>
      unknown.length > 0
        ? forOwnScanner(unknown, [...literals.values()])
        : [skipBlanks([...literals.keys()], top)],
  };
}

/** A blank that a literal starts with means something, and is not skipped. */
function skipBlanks(literals: readonly string[], span: Span): Declaration {
  const meant = literals.map((text) => text[0]!).filter((first) => BLANKS.includes(first));
  const skipped = difference(charactersOf(BLANKS), charactersOf(meant.join('')));
  const body = meant.length > 0 ? `${classPattern(skipped)}+` : '\\s+';
  return { kind: 'skip', pattern: { body, flags: '', span }, span };
}

/** No scanner can be generated until the names have patterns, so all terminals are declared. */
function forOwnScanner(names: readonly Name[], literals: readonly Literal[]): Declaration[] {
  const named = names.map((symbol, index): Declaration => {
    const further = index === 0 ? '; then add %skip /\\s+/ for blanks' : '';
    const comments = [`(* its /pattern/ goes here${further} *)`];
    return { kind: 'token', symbol, comments, span: symbol.span };
  });
  return [
    ...named,
    ...literals.map((symbol): Declaration => ({ kind: 'token', symbol, span: symbol.span })),
  ];
}
