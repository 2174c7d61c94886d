import {
  components,
  descendants,
  error,
  significantTokens,
  warning,
  type Diagnostic,
  type Grammar,
  type Reference,
} from '@ellkit/core/internal';
import type { Bnf, NonterminalSymbol, Production } from './productions.js';

export function checkPrecedence({ precedence, rules }: Grammar): Diagnostic[] {
  const hint = 'write one rule for each level of precedence, or let a %test decide';
  const clause = rules.flatMap(({ body }) => body.alternatives).find((each) => each.precedence);
  if (precedence[0])
    return [
      warning(precedence[0].span, 'OPER and PREC are ignored', {
        code: 'ignored-precedence',
        hint,
      }),
    ];
  return clause
    ? [warning(clause.precedence!.span, 'PREC is ignored', { code: 'ignored-precedence', hint })]
    : [];
}

/** A condition decides whether its rule's action runs, so it cannot come after it. */
export function checkConditionPlaces({ rules }: Grammar): Diagnostic[] {
  return rules
    .flatMap(({ body }) => descendants<Reference>(body))
    .flatMap((part) => {
      if (part.kind !== 'sequence') return [];
      const last = part.items.findLastIndex((item) => item.kind !== 'action' || !item.role);
      const isAction = part.items[last]?.kind === 'action';
      const stray = isAction ? part.items[last + 1] : undefined;
      if (stray?.kind !== 'action') return [];
      return error(stray.span, `%${stray.role} must stand before the action of its rule`, {
        code: 'misplaced-condition',
      });
    });
}

/** A condition is put between brackets, where nothing but an expression can stand. */
export function checkConditionCode({ rules }: Grammar): Diagnostic[] {
  return rules
    .flatMap(({ body }) => descendants<Reference>(body))
    .flatMap((part) => {
      if (part.kind !== 'action' || !part.role) return [];
      const { text } = part.code;
      const words = significantTokens(text, 'typescript').map(({ start, end }) =>
        text.slice(start, end),
      );
      if (words.length > 0 && words[0] !== 'return' && words.at(-1) !== ';') return [];
      return error(part.span, `%${part.role} needs an expression`, {
        code: 'invalid-condition',
        hint: `write it without return or a semicolon, as in  %${part.role} { size1 > 0 }`,
      });
    });
}

/**
 * Rules that lead back to themselves without a token. They preclude each other's statements, so
 * only a grammar with tests gets this far, and a test that kept holding would never let it end.
 */
export function checkEndlessReductions({ nonterminals, productions }: Bnf): Diagnostic[] {
  const edges = nonterminals.map(({ productions: own }) => own.flatMap(leadingUses));
  const inCycle = (follows: (use: Use) => boolean): Use[] => {
    const usesOf = ({ index }: NonterminalSymbol): Use[] => edges[index]!.filter(follows);
    const cycles = components(nonterminals, (symbol) => usesOf(symbol).map((use) => use.symbol));
    return cycles.flatMap((members) => {
      const inside = new Set(members);
      return members.flatMap(usesOf).filter(({ symbol }) => inside.has(symbol));
    });
  };
  const faulty = new Set(
    [
      ...inCycle(({ isAlone }) => isAlone),
      ...inCycle(() => true).filter(({ position }) => position > 0),
    ].map(({ production }) => production),
  );
  return productions
    .filter((production) => production.origin && faulty.has(production))
    .map(({ span, left }) =>
      error(span, `${left.name} leads back to itself without a token, so parsing might never end`, {
        code: 'empty-cycle',
        hint: 'a test cannot make up for this; let the rule take a token, or move the empty part',
      }),
    );
}

/** A nonterminal with nothing before it in its production but what can be empty. */
interface Use {
  readonly production: Production;
  readonly symbol: NonterminalSymbol;
  readonly position: number;
  /** What comes after it can be empty too. */
  readonly isAlone: boolean;
}

function leadingUses(production: Production): Use[] {
  const uses: Use[] = [];
  for (const [position, symbol] of production.right.entries()) {
    if (symbol.kind === 'terminal') break;
    const isAlone = production.descriptors[position + 1]!.nullable;
    uses.push({ production, symbol, position, isAlone });
    if (!symbol.nullable) break;
  }
  return uses;
}
