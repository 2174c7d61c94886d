import type {
  Declaration,
  Diagnostic,
  Grammar,
  Reference,
  ResolvedGrammar,
} from '@ellkit/core/internal';

/** Declares the terminals that were implicit. Their codes follow first use, which flattening alters. */
export function withDeclaredTerminals({
  written,
  terminals,
  terminalOf,
}: ResolvedGrammar): Grammar {
  const declared = new Set(
    written.declarations.map((each) => each.kind === 'token' && terminalOf(each.symbol)),
  );
  const implicit = terminals
    .filter((terminal) => terminal.index > 0 && !declared.has(terminal))
    .map(({ name, spelling, span }): Declaration => {
      const symbol: Reference =
        name === undefined
          ? { kind: 'literal', text: spelling!, span }
          : { kind: 'name', name, span };
      return { kind: 'token', symbol, span };
    });
  return { ...written, declarations: [...written.declarations, ...implicit] };
}

/** Cocktail's grammars often leave their terminals undeclared. */
export function offerImplicit(diagnostic: Diagnostic): Diagnostic {
  const { code, hint = '' } = diagnostic;
  if (code !== 'undeclared-symbol' || hint.includes('-j')) return diagnostic;
  const offer = '-j takes undeclared symbols for terminals';
  return {
    ...diagnostic,
    hint: hint.endsWith('?') ? `${hint} If not, ${offer}` : `${hint}; ${offer}`,
  };
}
