import {
  displayReference,
  error,
  findLoopRules,
  hasFlag,
  listOf,
  note,
  selfCallAt,
  tokenNames,
  warning,
  type Analysis,
  type Diagnostic,
  type Reference,
  type TokenSet,
} from '@ellkit/core/internal';
import { Precedence } from '../graph/precedence.js';

/** `OPER` and `PREC` that have no effect, contradict themselves, or leave an operator out. */
export function checkPrecedence(analysis: Analysis): Diagnostic[] {
  const { written, nonterminals } = analysis.grammar;
  const clauses = nonterminals
    .flatMap(({ body }) => body.alternatives)
    .flatMap(({ precedence }) => precedence ?? []);
  if (!hasFlag(written, 'leftrec')) {
    const hint = 'add %leftrec after TOKEN to let it decide among left-recursive operators';
    return [
      ...written.precedence
        .slice(0, 1)
        .map(({ span }) => warning(span, 'OPER is ignored', { code: 'ignored-precedence', hint })),
      ...clauses.map(({ span }) =>
        warning(span, 'PREC is ignored', { code: 'ignored-precedence', hint }),
      ),
    ];
  }
  const precedence = new Precedence(analysis.grammar);
  return [
    ...repeatedOperators(written.precedence.flatMap(({ operators }) => operators)),
    ...clauses
      .filter((operator) => !precedence.ofReference(operator))
      .map((operator) =>
        warning(operator.span, `OPER gives ${displayReference(operator)} no precedence`, {
          code: 'missing-precedence',
          hint: 'list it after LEFT, RIGHT or NONE; until then it binds lowest and to the left',
        }),
      ),
    ...unrankedOperators(analysis, precedence),
  ];
}

function repeatedOperators(operators: readonly Reference[]): Diagnostic[] {
  const seen = new Map<string, Reference>();
  return operators.flatMap((operator) => {
    const name = displayReference(operator);
    const earlier = seen.get(name);
    seen.set(name, operator);
    if (!earlier) return [];
    return error(operator.span, `${name} is given a precedence twice`, {
      code: 'duplicate-precedence',
      notes: [note(earlier.span, 'the other place')],
      hint: "for a second meaning, such as a prefix '-', list a new name and use it with PREC",
    });
  });
}

function unrankedOperators(analysis: Analysis, precedence: Precedence): Diagnostic[] {
  const looksAhead = hasFlag(analysis.grammar.written, 'lookahead');
  return [...findLoopRules(analysis)].flatMap(([rule, { extensions }]) => {
    const { alternatives } = rule.body;
    // Only an operand at the right end can be claimed by two operators.
    if (!alternatives.some((alternative) => selfCallAt('right', alternative, rule))) return [];
    const firsts = new Map(extensions.map(({ alternative, first }) => [alternative, first]));
    return alternatives.flatMap((alternative) => {
      // With %lookahead an alternative's level also counts for the tokens that OPER does not list.
      if (looksAhead && alternative.precedence) return [];
      const isPrefix = selfCallAt('right', alternative, rule) && !precedence.ofRule(alternative);
      const operators: TokenSet =
        firsts.get(alternative) ?? (isPrefix ? analysis.facts(alternative).first : 0n);
      const names = tokenNames(analysis.grammar, operators & ~precedence.ranked);
      if (names.length === 0) return [];
      return warning(
        alternative.span,
        `OPER gives no precedence to ${listOf(names, 'or')}, which therefore binds lowest and to the left`,
        { code: 'default-precedence', hint: `list it before RULE, as in  OPER LEFT ${names[0]}` },
      );
    });
  });
}
