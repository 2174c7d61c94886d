import { descendants, type Node, type ResolvedGrammar, type Terminal } from '@ellkit/core/internal';
import {
  ROLE_CLOSER,
  ROLE_KEYWORD,
  ROLE_LAYOUT,
  ROLE_COMMA,
  ROLE_LITERAL,
  ROLE_OPENER,
  ROLE_SEPARATOR,
} from '@ellkit/runtime';

/** Also `#include`, `end-if` and `set!`. One letter is no word: any other would be a slip away from it. */
const KEYWORD = /^[#@$%\\.:]?[\p{L}_][\p{L}\d_]+(-[\p{L}\d_]+)*[!?]?$/u;
/** What separates in prose does so in a language too, in whatever form its rules are written. */
const PUNCTUATION = /^[,;:]$/;
const BRACKETS = ['()', '[]', '{}', '<>'];

/** By terminal index, what each token is for, as the bits that a repair reads. */
export function rolesOf({ terminals, nonterminals }: ResolvedGrammar): number[] {
  const roles = terminals.map(({ spelling, layout }): number => {
    if (layout) return ROLE_LAYOUT;
    if (spelling === undefined) return 0;
    if (!PUNCTUATION.test(spelling))
      return ROLE_LITERAL | (KEYWORD.test(spelling) ? ROLE_KEYWORD : 0);
    return ROLE_LITERAL | ROLE_SEPARATOR | (spelling === ',' ? ROLE_COMMA : 0);
  });
  const isKeyword = ({ index }: Terminal): boolean => (roles[index]! & ROLE_KEYWORD) !== 0;
  for (const rule of nonterminals) {
    for (const node of descendants(rule.body)) {
      if (node.kind !== 'sequence') continue;
      const items = node.items.filter(({ kind }) => kind !== 'action');
      const literals = items.map(literalOf);
      literals.forEach((literal, at) => {
        if (!literal || at === 0) return;
        const opener = literals.slice(0, at).find((each) => each && areMirrored(each, literal));
        if (opener) {
          roles[opener.index]! |= ROLE_OPENER;
          roles[literal.index]! |= ROLE_CLOSER;
        }
        // A keyword that stands after a phrase ends it, if another keyword has begun it.
        if (!isKeyword(literal) || (items[at - 1]!.kind === 'terminal' && literals[at - 1])) return;
        const earlier = items.slice(0, at).flatMap((item) => descendants(item));
        if (!earlier.some(literalOf)) return;
        const isLast = items.slice(at + 1).every(({ kind }) => kind === 'terminal');
        const encloses = earlier.some(
          ({ kind }) => kind === 'call' || kind === 'repetition' || kind === 'list',
        );
        roles[literal.index]! |= isLast && encloses ? ROLE_CLOSER : ROLE_SEPARATOR;
      });
    }
  }
  return roles.map((role) => (role & ROLE_CLOSER ? role & ~ROLE_SEPARATOR : role));
}

function literalOf(node: Node): Terminal | undefined {
  return node.kind === 'terminal' && node.terminal.spelling !== undefined
    ? node.terminal
    : undefined;
}

function areMirrored({ spelling: left }: Terminal, { spelling: right }: Terminal): boolean {
  const isPair = ([open, close]: string): boolean =>
    left!.includes(open!) &&
    !left!.includes(close!) &&
    right!.includes(close!) &&
    !right!.includes(open!);
  // `->` and `=>` are arrows, whatever stands before them.
  return BRACKETS.some(isPair) && !/^[-=]+>$/.test(right!);
}
