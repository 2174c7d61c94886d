import { error, type Analysis, type Diagnostic } from '@ellkit/core/internal';

/** `%test` and `%check` share ell's notation, but only floyd can run them. */
export function checkConditions({ grammar, nodesOf }: Analysis): Diagnostic[] {
  const hint = 'generate this parser with floyd, or check the condition in an ordinary action';
  return grammar.nonterminals
    .flatMap((rule) => nodesOf(rule).filter((node) => node.kind === 'action'))
    .flatMap(({ role, span }) =>
      role ? error(span, `ell has no %${role}`, { code: 'unsupported-condition', hint }) : [],
    );
}
