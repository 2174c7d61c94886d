import { tokenNames, wrapWords } from '@ellkit/core/internal';
import type { Language } from '../language.js';

export interface RuleSets {
  readonly nullable: boolean;
  readonly first: string[];
  readonly follow: string[];
}

const COLUMNS = 68;
const LABEL_WIDTH = 12;

function setsInOrder({ analysis }: Language): [string, RuleSets][] {
  const { grammar, facts } = analysis;
  return grammar.nonterminals.map(({ name, body }) => {
    const { nullable, first, follow } = facts(body);
    return [
      name,
      { nullable, first: tokenNames(grammar, first), follow: tokenNames(grammar, follow) },
    ];
  });
}

/** Nullable, FIRST and FOLLOW by rule name. Tokens are named as in messages. */
export function sets(language: Language): Record<string, RuleSets> {
  // Unlike assignment, this makes an ordinary property of `__proto__`.
  return Object.fromEntries(setsInOrder(language));
}

/** The sets as text for a terminal, a paragraph for each rule. */
export function printSets(language: Language): string {
  const field = (label: string, words: readonly string[]): string =>
    wrapWords(words.length > 0 ? words : ['(none)'], COLUMNS)
      .map((line, index) => `${(index === 0 ? `  ${label}` : '').padEnd(LABEL_WIDTH)}${line}\n`)
      .join('');
  return setsInOrder(language)
    .map(
      ([name, { nullable, first, follow }]) =>
        `${name}\n` +
        field('nullable', [nullable ? 'yes' : 'no']) +
        field('first', first) +
        field('follow', follow),
    )
    .join('\n');
}
