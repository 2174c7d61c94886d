import {
  descendants,
  displayReference,
  warning,
  type Diagnostic,
  type Expression,
  type Reference,
  type ResolvedGrammar,
} from '@ellkit/core/internal';

/** The same for a terminal's name and its spelling. */
export function symbolKey(grammar: ResolvedGrammar, symbol: Reference): number | string {
  return grammar.terminalOf(symbol)?.index ?? displayReference(symbol);
}

/** A test of whether `OPER` gives a part of a rule a precedence. */
export function operatorTest(grammar: ResolvedGrammar): (part: Expression) => part is Reference {
  const keys = new Set(
    grammar.written.precedence
      .flatMap((level) => level.operators)
      .map((operator) => symbolKey(grammar, operator)),
  );
  return (part): part is Reference =>
    (part.kind === 'name' || part.kind === 'literal') && keys.has(symbolKey(grammar, part));
}

/** In `e : e ( '+' | '-' ) e` the operators move out, and the rule no longer has their precedence. */
export function checkLostPrecedence(grammar: ResolvedGrammar): Diagnostic[] {
  const isOperator = operatorTest(grammar);
  return grammar.written.rules.flatMap(({ name, body }) =>
    body.alternatives.flatMap((alternative) => {
      const { items, precedence } = alternative;
      const last = items.findLast((item) => item.kind !== 'action');
      const needsPrecedence = last?.kind === 'name' && last.name === name.name;
      if (!needsPrecedence || precedence || items.some(isOperator)) return [];
      const operator = descendants<Reference>(alternative).findLast(isOperator);
      if (!operator) return [];
      return warning(
        operator.span,
        `${displayReference(operator)} moves to another rule, so this alternative loses its precedence`,
        { code: 'lost-precedence', hint: 'write an alternative for each operator, or add PREC' },
      );
    }),
  );
}
