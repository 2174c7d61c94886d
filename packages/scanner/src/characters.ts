import {
  error,
  hasFlag,
  type Diagnostic,
  type ResolvedGrammar,
  type Terminal,
} from '@ellkit/core/internal';
import { difference, union, type CharSet } from './patterns/char-set.js';
import type { Rule } from './rules/rule.js';

/** Under `%characters`, the characters that are scanned as each terminal, by its index. */
export function characterSets({
  terminals,
  rules,
}: {
  readonly terminals: readonly Terminal[];
  readonly rules: readonly Rule[];
}): CharSet[] {
  const sets = terminals.map((): CharSet => []);
  let taken: CharSet = [];
  for (const { action, phrase } of rules) {
    if (action.kind !== 'token') continue;
    const { index } = action.terminal;
    sets[index] = union([sets[index]!, difference(phrase![0]!, taken)]);
    taken = union([taken, phrase![0]!]);
  }
  return sets;
}

/** `%characters` promises that each token is one character, and that nothing lies between two. */
export function checkCharacters(
  { written }: ResolvedGrammar,
  rules: readonly Rule[],
): Diagnostic[] {
  if (!hasFlag(written, 'characters')) return [];
  const isCharacter = ({ action, phrase }: Rule): boolean =>
    action.kind === 'token' &&
    phrase?.length === 1 &&
    action.commands.length === 0 &&
    !action.contextual;
  const others = written.declarations.filter(
    (each) => each.kind === 'indent' || (each.kind === 'token' && each.soft),
  );
  return [...rules.filter((rule) => !isCharacter(rule)), ...others].map(({ span }) =>
    error(span, 'under %characters the scanner has only plain terminals of one character each', {
      code: 'not-a-character',
      hint: "write  'i' 'f'  for 'if', and rules for all else; or remove %characters",
    }),
  );
}
