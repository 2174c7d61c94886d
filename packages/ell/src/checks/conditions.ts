import { error, openingTest, type Analysis, type Diagnostic } from '@ellkit/core/internal';

/** ell runs a `%test` only where it guards a way, and leaves `%check` to floyd. */
export function checkConditions({ grammar, nodesOf, facts }: Analysis): Diagnostic[] {
  return grammar.nonterminals
    .flatMap((rule) => nodesOf(rule).filter((node) => node.kind === 'action'))
    .flatMap((action) => {
      const { role, span } = action;
      if (role === 'check') {
        const hint =
          'generate this parser with floyd, or check the condition in an ordinary action';
        return error(span, 'ell has no %check', { code: 'unsupported-condition', hint });
      }
      const { parent } = facts(action);
      if (!role || (parent?.kind === 'sequence' && openingTest(parent) === action)) return [];
      return error(
        span,
        '%test must open an alternative, an option or the body of a repetition or list',
        {
          code: 'misplaced-condition',
          hint: 'put it first, and look at the tokens with ahead(1); only floyd tests at the end of a rule',
        },
      );
    });
}
