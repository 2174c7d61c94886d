import { error, type Analysis, type Diagnostic } from '@ellkit/core';

/** `%test` and `%check` share ell's notation, but only floyd can run them. */
export function checkConditions({ grammar, nodesOf }: Analysis): Diagnostic[] {
  return grammar.nonterminals.flatMap(nodesOf).flatMap((node) =>
    node.kind === 'action' && node.role
      ? error(node.span, `ell has no %${node.role}`, {
          hint: 'generate this parser with floyd, or check the condition in an ordinary action',
        })
      : [],
  );
}
