import { DEFAULT_MODE } from '@ellkit/core/internal';
import type { Declaration, Diagnostic, Grammar, ResolvedGrammar } from '@ellkit/core/internal';

/** Declares the terminals that were implicit. Their codes follow first use, which flattening alters. */
export function withDeclaredTerminals({ written, terminals, modes }: ResolvedGrammar): Grammar {
  const own = new Set(written.declarations);
  const implicit: Declaration[] = terminals
    .flatMap(({ layout, declarations }) => (layout ? [] : declarations))
    .filter((declaration) => !own.has(declaration));
  const span = implicit[0]?.span;
  if (span && modes.length > 1) {
    implicit.unshift({ kind: 'mode', names: [{ kind: 'name', name: DEFAULT_MODE, span }], span });
  }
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
