import {
  placeComments,
  type Grammar,
  type ResolvedGrammar,
  type Sequence,
} from '@ellkit/core/internal';
import { alternativeOf, symbolsOf } from '../plain-rule.js';
import { operatorTest } from '../precedence.js';
import { cComments, inBraces } from './c-code.js';
import { filled } from './layout.js';
import type { BisonSymbols } from './symbols.js';

/** The lines of each run of rules with one name. */
export function printRules(
  original: ResolvedGrammar,
  flat: Grammar,
  symbols: BisonSymbols,
): string[][] {
  const isOperator = operatorTest(original);

  // A rule has the precedence of its last operator, but Bison looks only at its last terminal.
  const precedenceClause = (alternative: Sequence): string[] => {
    const terminals = symbolsOf(alternative).filter((symbol) => original.terminalOf(symbol));
    const operator = alternative.precedence ?? terminals.findLast(isOperator);
    const isNeeded = operator && isOperator(operator) && operator !== terminals.at(-1);
    return isNeeded ? [`%prec ${symbols.reference(operator)}`] : [];
  };
  const wordsOf = (alternative: Sequence): string[] => {
    const body = symbolsOf(alternative).flatMap((symbol) => [
      symbols.reference(symbol),
      ...cComments(symbol.comments),
    ]);
    const action = alternative.items.at(-1);
    return [
      ...cComments(alternative.comments),
      ...(body.length > 0 ? body : ['%empty']),
      ...precedenceClause(alternative),
      ...cComments(alternative.precedence?.comments),
      ...(action?.kind === 'action'
        ? [inBraces(action.code.text), ...cComments(action.comments)]
        : []),
    ];
  };

  const { parts, below } = placeComments(flat.rules, flat.comments.RULE);
  const paragraphs: string[][] = [];
  parts.forEach(({ part: rule, above, beside }, index) => {
    const isFirst = rule.name.name !== flat.rules[index - 1]?.name.name;
    const isLast = rule.name.name !== flat.rules[index + 1]?.name.name;
    if (isFirst) paragraphs.push([]);
    const lines = paragraphs.at(-1)!;
    for (const comment of cComments(above)) lines.push(isFirst ? comment : `  ${comment}`);
    if (isFirst) lines.push(symbols.reference(rule.name));
    lines.push(
      filled(isFirst ? '  :' : '  |', [...wordsOf(alternativeOf(rule)), ...cComments(beside)]),
    );
    if (isLast) lines.push('  ;');
  });
  return [...paragraphs, cComments(below)];
}
